package remote

import (
	"context"
	"errors"
	"io"
	"slices"

	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/genproto/googleapis/bytestream"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/cityc/cityc/cache"
)

// Fetch returns the checked bytes of a blob from any server that has it.
func (c *Client) Fetch(digest cache.Digest) ([]byte, bool) {
	for _, s := range c.servers {
		if !s.usable() {
			continue
		}
		data, err := s.download(digest)
		if err == nil {
			return data, true
		}
		if status.Code(err) != codes.NotFound {
			s.giveUp("download", err)
		}
	}
	return nil, false
}

var errEvicted = status.Error(codes.NotFound, "a blob is gone")

func (s *server) download(digest cache.Digest) ([]byte, error) {
	if digest.Size == 0 {
		return nil, nil
	}
	if !s.batched(digest) {
		return s.readStream(digest)
	}
	blobs, err := s.reads.ask([]cache.Digest{digest}, s.batchLimit)
	if err != nil {
		return nil, err
	}
	if blobs[0] == nil {
		return nil, errEvicted
	}
	return blobs[0], nil
}

// readBatch returns nil for each blob that the server lacks.
func (s *server) readBatch(digests []cache.Digest) ([][]byte, error) {
	request := &api.BatchReadBlobsRequest{InstanceName: s.client.options.Instance, Digests: allToAPI(distinct(digests))}
	return call(s, func(ctx context.Context) ([][]byte, error) {
		reply, err := api.NewContentAddressableStorageClient(s.conn).BatchReadBlobs(ctx, request)
		if err != nil {
			return nil, err
		}
		received := map[cache.Digest][]byte{}
		for _, blob := range reply.GetResponses() {
			if err := status.ErrorProto(blob.GetStatus()); status.Code(err) == codes.NotFound {
				continue
			} else if err != nil {
				return nil, err
			}
			digest, _ := fromAPI(blob.GetDigest())
			if received[digest] = blob.GetData(); cache.Sum(blob.GetData()) != digest {
				return nil, errCorrupt
			}
		}
		blobs := make([][]byte, len(digests))
		for i, digest := range digests {
			blobs[i] = received[digest]
		}
		return blobs, nil
	})
}

// readStream takes up a dropped stream where it broke off.
func (s *server) readStream(digest cache.Digest) ([]byte, error) {
	defer s.downloads.enter()()
	const mostOnTrust = 64 << 20 // the size too came from a server
	data := make([]byte, 0, min(digest.Size, mostOnTrust))
	return stream(s, func(ctx context.Context, moved func(int)) ([]byte, error) {
		request := &bytestream.ReadRequest{ResourceName: s.resourceName("", digest), ReadOffset: int64(len(data))}
		chunks, err := bytestream.NewByteStreamClient(s.conn).Read(ctx, request)
		for err == nil && int64(len(data)) < digest.Size {
			var chunk *bytestream.ReadResponse
			chunk, err = chunks.Recv()
			data = append(data, chunk.GetData()...)
			moved(len(chunk.GetData()))
		}
		if err != nil && !errors.Is(err, io.EOF) {
			return nil, err
		}
		if cache.Sum(data) != digest {
			data = data[:0]
			return nil, errCorrupt
		}
		return data, nil
	})
}

func distinct(digests []cache.Digest) []cache.Digest {
	seen := make(map[cache.Digest]bool, len(digests))
	return slices.DeleteFunc(slices.Clone(digests), func(d cache.Digest) bool {
		repeated := seen[d]
		seen[d] = true
		return repeated
	})
}
