package remote

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"time"

	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/genproto/googleapis/bytestream"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/cityc/cityc/cache"
)

const chunkBytes = 256 << 10

// errUnloadable is no fault of a server's: a blob to upload could not be read here.
var errUnloadable = errors.New("a blob to upload is lost")

// has reports for each digest whether the server holds its blob.
func (s *server) has(digests []cache.Digest) ([]bool, error) {
	return s.presence.ask(digests, s.batchLimit)
}

func (s *server) findBatch(digests []cache.Digest) ([]bool, error) {
	defer s.timeLookup(time.Now())
	request := &api.FindMissingBlobsRequest{InstanceName: s.client.options.Instance, BlobDigests: allToAPI(distinct(digests))}
	reply, err := call(s, func(ctx context.Context) (*api.FindMissingBlobsResponse, error) {
		return api.NewContentAddressableStorageClient(s.conn).FindMissingBlobs(ctx, request)
	})
	missing := map[cache.Digest]bool{}
	for _, d := range reply.GetMissingBlobDigests() {
		digest, _ := fromAPI(d)
		missing[digest] = true
	}
	present := make([]bool, len(digests))
	for i, digest := range digests {
		present[i] = !missing[digest] || digest.Size == 0 // the API has every server hold the empty blob
	}
	return present, err
}

// upload sends the blobs that the server lacks, holding few in memory at a time.
func (s *server) upload(sources []Source) error {
	asked := time.Now()
	digests := make([]cache.Digest, len(sources))
	for i, source := range sources {
		digests[i] = source.Digest
	}
	present, err := s.has(digests)
	var small []cache.Blob
	var held int64
	for i := 0; i < len(sources) && err == nil; i++ {
		switch source := sources[i]; {
		case present[i]:
		case !s.batched(source.Digest):
			err = s.writeOnce(source, asked)
		default:
			data, lost := source.Load()
			if lost != nil {
				return errUnloadable
			}
			small, held = append(small, cache.Blob{Digest: source.Digest, Data: data}), held+source.Digest.Size
			if held >= s.batchLimit/2 {
				_, err = s.writes.ask(small, s.batchLimit)
				small, held = nil, 0
			}
		}
	}
	if err == nil {
		_, err = s.writes.ask(small, s.batchLimit)
	}
	return err
}

func (s *server) writeBatch(blobs []cache.Blob) ([]struct{}, error) {
	request := &api.BatchUpdateBlobsRequest{InstanceName: s.client.options.Instance}
	listed := map[cache.Digest]bool{}
	for _, blob := range blobs {
		if !listed[blob.Digest] {
			request.Requests = append(request.Requests, &api.BatchUpdateBlobsRequest_Request{Digest: toAPI(blob.Digest), Data: blob.Data})
		}
		listed[blob.Digest] = true
	}
	return call(s, func(ctx context.Context) ([]struct{}, error) {
		reply, err := api.NewContentAddressableStorageClient(s.conn).BatchUpdateBlobs(ctx, request)
		for _, blob := range reply.GetResponses() {
			if err == nil {
				err = status.ErrorProto(blob.GetStatus())
			}
		}
		return make([]struct{}, len(blobs)), err
	})
}

// transfer is the upload of a large blob, which others that need the blob wait for.
type transfer struct {
	done  chan struct{}
	ended time.Time // guarded by the server's lock
	err   error
}

// writeOnce uploads a blob that was found missing at some time, unless another goroutine has since.
func (s *server) writeOnce(source Source, missingAt time.Time) error {
	s.mu.Lock()
	t := s.sent[source.Digest]
	if t != nil && (t.ended.IsZero() || t.ended.After(missingAt)) {
		s.mu.Unlock()
		<-t.done
		return t.err
	}
	t = &transfer{done: make(chan struct{})}
	s.sent[source.Digest] = t
	s.mu.Unlock()

	defer close(t.done)
	t.err = s.writeStream(source)
	s.mu.Lock()
	defer s.mu.Unlock()
	t.ended = time.Now()
	return t.err
}

func (s *server) writeStream(source Source) error {
	defer s.uploads.enter()()
	data, err := source.Load()
	if err != nil {
		return errUnloadable
	}
	_, err = stream(s, func(ctx context.Context, moved func(int)) (*bytestream.WriteResponse, error) {
		chunks, err := bytestream.NewByteStreamClient(s.conn).Write(ctx)
		name := s.resourceName("uploads/"+newUUID(), source.Digest)
		for offset := 0; offset < len(data) && err == nil; offset += chunkBytes {
			end := min(offset+chunkBytes, len(data))
			err = chunks.Send(&bytestream.WriteRequest{
				ResourceName: name, WriteOffset: int64(offset), Data: data[offset:end], FinishWrite: end == len(data),
			})
			moved(end - offset)
		}
		if err != nil && !errors.Is(err, io.EOF) { // a server that has the blob by now ends the stream early
			return nil, err
		}
		reply, err := chunks.CloseAndRecv()
		if status.Code(err) == codes.AlreadyExists {
			return nil, nil
		}
		if err == nil && reply.GetCommittedSize() != source.Digest.Size {
			err = status.Error(codes.DataLoss, "it kept only part of a blob")
		}
		return reply, err
	})
	return err
}

// newUUID returns a random UUID, of version 4.
func newUUID() string {
	var b [16]byte
	_, _ = rand.Read(b[:]) // never fails
	b[6], b[8] = b[6]&0x0f|0x40, b[8]&0x3f|0x80
	return fmt.Sprintf("%x-%x-%x-%x-%x", b[:4], b[4:6], b[6:8], b[8:10], b[10:])
}
