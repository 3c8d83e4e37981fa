// Package fakeremote is a Remote Execution API server in memory, for tests. It
// holds a client to the API's rules, and misbehaves on request.
package fakeremote

import (
	"context"
	"maps"
	"net"
	"path"
	"sync"
	"testing"

	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/genproto/googleapis/bytestream"
	"google.golang.org/grpc"
)

// BatchLimit is the size of the largest batch that the server takes: small, so that small tests stream too.
const BatchLimit = 64 << 10

// Faults are the ways in which the server misbehaves. Each may be nil.
type Faults struct {
	// Call runs before the nth call of a method, counted from 1. It may wait, and its error is the answer.
	Call func(ctx context.Context, method string, nth int) error
	// Send may change a copy of a blob on its way to the client.
	Send func(data []byte) []byte
	// Drop says whether the nth stream of a method breaks after its first message.
	Drop func(method string, nth int) bool
	// Result may change a copy of an action's result on its way to the client.
	Result func(*api.ActionResult)
}

// Server listens on loopback until the test ends.
type Server struct {
	api.UnimplementedActionCacheServer
	api.UnimplementedContentAddressableStorageServer
	api.UnimplementedExecutionServer
	bytestream.UnimplementedByteStreamServer

	Address string // host:port
	// Run stands in for a job's command, in its folder. An error becomes exit status 1.
	Run func(dir string) error

	server *grpc.Server

	mu         sync.Mutex
	faults     Faults
	blobs      map[string][]byte // by hash
	results    map[string]*api.ActionResult
	operations map[string]*api.ExecuteResponse
	calls      map[string]int
	uploads    map[string]int // by hash
	sent       int            // bytes of blobs
}

// Start starts a server.
func Start(t testing.TB, options ...grpc.ServerOption) *Server {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	s := &Server{
		Address: listener.Addr().String(), blobs: map[string][]byte{}, results: map[string]*api.ActionResult{},
		operations: map[string]*api.ExecuteResponse{}, calls: map[string]int{}, uploads: map[string]int{},
	}
	s.server = grpc.NewServer(append(options, grpc.WaitForHandlers(true),
		grpc.UnaryInterceptor(func(ctx context.Context, request any, info *grpc.UnaryServerInfo, next grpc.UnaryHandler) (any, error) {
			if err := s.enter(ctx, info.FullMethod); err != nil {
				return nil, err
			}
			return next(ctx, request)
		}),
		grpc.StreamInterceptor(func(service any, stream grpc.ServerStream, info *grpc.StreamServerInfo, next grpc.StreamHandler) error {
			if err := s.enter(stream.Context(), info.FullMethod); err != nil {
				return err
			}
			return next(service, stream)
		}))...)
	api.RegisterCapabilitiesServer(s.server, s)
	api.RegisterActionCacheServer(s.server, s)
	api.RegisterContentAddressableStorageServer(s.server, s)
	api.RegisterExecutionServer(s.server, s)
	bytestream.RegisterByteStreamServer(s.server, s)
	go func() { _ = s.server.Serve(listener) }()
	t.Cleanup(s.Stop)
	return s
}

// URL returns the server's address as a remote without TLS.
func (s *Server) URL() string { return "grpc://" + s.Address }

// Stop closes every connection at once.
func (s *Server) Stop() { s.server.Stop() }

// Misbehave sets the server's faults, and starts its counts again.
func (s *Server) Misbehave(faults Faults) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.faults, s.sent = faults, 0
	clear(s.calls)
}

// Calls returns how often a method has been called.
func (s *Server) Calls(method string) int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.calls[method]
}

// Uploads returns how often the blob of a hash has been uploaded.
func (s *Server) Uploads(hash string) int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.uploads[hash]
}

// Sent returns how many bytes of blobs have been downloaded.
func (s *Server) Sent() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.sent
}

// Evict forgets blobs, but not the results that list them.
func (s *Server) Evict(which func(data []byte) bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	maps.DeleteFunc(s.blobs, func(_ string, data []byte) bool { return which(data) })
}

func (s *Server) enter(ctx context.Context, fullMethod string) error {
	method := path.Base(fullMethod)
	s.mu.Lock()
	s.calls[method]++
	nth, fault := s.calls[method], s.faults.Call
	s.mu.Unlock()
	if fault == nil {
		return nil
	}
	return fault(ctx, method, nth)
}

// drops reports whether the stream that has just begun is to break.
func (s *Server) drops(method string) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.calls["streams of "+method]++
	return s.faults.Drop != nil && s.faults.Drop(method, s.calls["streams of "+method])
}

// GetCapabilities states the server's limits.
func (s *Server) GetCapabilities(context.Context, *api.GetCapabilitiesRequest) (*api.ServerCapabilities, error) {
	return &api.ServerCapabilities{CacheCapabilities: &api.CacheCapabilities{
		DigestFunctions: []api.DigestFunction_Value{api.DigestFunction_SHA256}, MaxBatchTotalSizeBytes: BatchLimit,
		ActionCacheUpdateCapabilities: &api.ActionCacheUpdateCapabilities{UpdateEnabled: true},
	}}, nil
}
