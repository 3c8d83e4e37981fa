package fakeremote

import (
	"context"
	"crypto/sha256"
	"fmt"
	"regexp"
	"slices"

	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/genproto/googleapis/bytestream"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
)

var (
	errNotFound = status.Error(codes.NotFound, "no such entry")
	errDropped  = status.Error(codes.Unavailable, "the stream broke")
	errInvalid  = status.Error(codes.InvalidArgument, "the request breaks the API's rules")

	readName  = regexp.MustCompile(`^(?:\w+/)?blobs/([0-9a-f]{64})/\d+$`)
	writeName = regexp.MustCompile(`^(?:\w+/)?uploads/[0-9a-f-]{36}/blobs/([0-9a-f]{64})/\d+$`)
)

func (s *Server) get(hash string) ([]byte, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	data, found := s.blobs[hash]
	return data, found
}

func (s *Server) put(data []byte) *api.Digest {
	digest := &api.Digest{Hash: fmt.Sprintf("%x", sha256.Sum256(data)), SizeBytes: int64(len(data))}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.blobs[digest.GetHash()] = data
	return digest
}

func (s *Server) receive(hash string, data []byte) error {
	if s.put(data).GetHash() != hash {
		return errInvalid
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.uploads[hash]++
	return nil
}

func (s *Server) send(hash string) ([]byte, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	data, found := s.blobs[hash]
	if !found {
		return nil, errNotFound
	}
	if s.sent += len(data); s.faults.Send != nil {
		data = s.faults.Send(slices.Clone(data))
	}
	return data, nil
}

// FindMissingBlobs lists the blobs that the server lacks.
func (s *Server) FindMissingBlobs(_ context.Context, request *api.FindMissingBlobsRequest) (*api.FindMissingBlobsResponse, error) {
	return &api.FindMissingBlobsResponse{MissingBlobDigests: slices.DeleteFunc(request.GetBlobDigests(), func(d *api.Digest) bool {
		_, found := s.get(d.GetHash())
		return found
	})}, nil
}

// BatchUpdateBlobs stores small blobs.
func (s *Server) BatchUpdateBlobs(_ context.Context, request *api.BatchUpdateBlobsRequest) (*api.BatchUpdateBlobsResponse, error) {
	reply, size := &api.BatchUpdateBlobsResponse{}, 0
	for _, blob := range request.GetRequests() {
		if size += len(blob.GetData()); size > BatchLimit {
			return nil, errInvalid
		}
		outcome := status.Convert(s.receive(blob.GetDigest().GetHash(), blob.GetData())).Proto()
		reply.Responses = append(reply.Responses, &api.BatchUpdateBlobsResponse_Response{Digest: blob.GetDigest(), Status: outcome})
	}
	return reply, nil
}

// BatchReadBlobs returns small blobs, in reverse, since the API promises no order.
func (s *Server) BatchReadBlobs(_ context.Context, request *api.BatchReadBlobsRequest) (*api.BatchReadBlobsResponse, error) {
	reply, size := &api.BatchReadBlobsResponse{}, int64(0)
	for _, digest := range slices.Backward(request.GetDigests()) {
		if size += digest.GetSizeBytes(); size > BatchLimit {
			return nil, errInvalid
		}
		data, err := s.send(digest.GetHash())
		reply.Responses = append(reply.Responses, &api.BatchReadBlobsResponse_Response{Digest: digest, Data: data, Status: status.Convert(err).Proto()})
	}
	return reply, nil
}

// Read streams a large blob.
func (s *Server) Read(request *bytestream.ReadRequest, stream bytestream.ByteStream_ReadServer) error {
	name, drops := readName.FindStringSubmatch(request.GetResourceName()), s.drops("Read")
	if name == nil {
		return errInvalid
	}
	data, err := s.send(name[1])
	for chunk := range slices.Chunk(data[min(request.GetReadOffset(), int64(len(data))):], BatchLimit/4) {
		if err := stream.Send(&bytestream.ReadResponse{Data: chunk}); err != nil || drops {
			return errDropped
		}
	}
	return err
}

// Write receives a large blob.
func (s *Server) Write(stream bytestream.ByteStream_WriteServer) error {
	var name []string
	var data []byte
	for drops := s.drops("Write"); ; {
		chunk, err := stream.Recv()
		if err != nil || drops {
			return errDropped
		}
		if name == nil {
			name = writeName.FindStringSubmatch(chunk.GetResourceName())
		}
		if name == nil || chunk.GetWriteOffset() != int64(len(data)) {
			return errInvalid
		}
		if data = append(data, chunk.GetData()...); chunk.GetFinishWrite() {
			break
		}
	}
	if err := s.receive(name[1], data); err != nil {
		return err
	}
	return stream.SendAndClose(&bytestream.WriteResponse{CommittedSize: int64(len(data))})
}
