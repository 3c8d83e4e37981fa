package remote

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync"
	"time"

	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/grpc"
	"google.golang.org/grpc/backoff"

	"github.com/cityc/cityc/cache"
)

const (
	// Half of gRPC's usual limit on a message, which holds even where a server states none.
	batchBytes = 2 << 20
	// What naming a blob adds to a batch, at most.
	blobOverhead = 128
	// Calls in flight to one server, of each kind.
	concurrentLookups = 64
	concurrentStreams = 4
)

// server is one address.
type server struct {
	client   *Client
	address  string
	conn     *grpc.ClientConn
	executes bool
	ctx      context.Context // ends when the server is given up on
	stop     context.CancelFunc
	givingUp sync.Once

	greeted      chan struct{} // closed once the next fields are set
	batchLimit   int64
	takesResults bool

	presence  batcher[cache.Digest, bool]
	reads     batcher[cache.Digest, []byte]
	writes    batcher[cache.Blob, struct{}]
	lookups   gate
	uploads   gate
	downloads gate

	mu        sync.Mutex
	sent      map[cache.Digest]*transfer
	slowSince time.Time
}

// gate bounds how many goroutines do something at once.
type gate chan struct{}

func (g gate) enter() (leave func()) {
	g <- struct{}{}
	return func() { <-g }
}

func connect(c *Client, address string) (*server, error) {
	scheme, hostPort, _ := strings.Cut(address, "://")
	credentials, err := c.options.credentials(scheme)
	if err != nil {
		return nil, err
	}
	reconnect := backoff.Config{BaseDelay: c.firstPause(), Multiplier: 2, MaxDelay: time.Second}
	conn, err := grpc.NewClient("passthrough:///"+hostPort,
		grpc.WithTransportCredentials(credentials), grpc.WithUserAgent("cityc"),
		grpc.WithConnectParams(grpc.ConnectParams{Backoff: reconnect, MinConnectTimeout: c.options.Timeout}),
		grpc.WithDefaultCallOptions(grpc.MaxCallRecvMsgSize(64<<20)))
	if err != nil {
		return nil, err
	}
	s := &server{
		client: c, address: address, conn: conn, greeted: make(chan struct{}), sent: map[cache.Digest]*transfer{},
		lookups: make(gate, concurrentLookups), uploads: make(gate, concurrentStreams), downloads: make(gate, concurrentStreams),
	}
	s.ctx, s.stop = context.WithCancel(c.ctx)
	s.presence.send, s.presence.weigh = s.findBatch, func(cache.Digest) int64 { return blobOverhead }
	s.reads.send, s.reads.weigh = s.readBatch, func(d cache.Digest) int64 { return d.Size + blobOverhead }
	s.writes.send, s.writes.weigh = s.writeBatch, func(b cache.Blob) int64 { return b.Digest.Size + blobOverhead }
	return s, nil
}

func (s *server) capabilities() (*api.ServerCapabilities, error) {
	return call(s, func(ctx context.Context) (*api.ServerCapabilities, error) {
		return api.NewCapabilitiesClient(s.conn).GetCapabilities(ctx, &api.GetCapabilitiesRequest{InstanceName: s.client.options.Instance})
	})
}

// greet learns the server's limits.
func (s *server) greet() {
	defer close(s.greeted)
	capabilities, err := s.capabilities()
	store := capabilities.GetCacheCapabilities()
	if hashes := store.GetDigestFunctions(); len(hashes) > 0 && !slices.Contains(hashes, api.DigestFunction_SHA256) {
		err = errors.New("it does not name blobs by SHA-256")
	}
	if err != nil {
		s.giveUp("connect", err)
	}
	s.batchLimit, s.takesResults = batchBytes, store.GetActionCacheUpdateCapabilities().GetUpdateEnabled()
	if stated := store.GetMaxBatchTotalSizeBytes(); stated > 0 {
		s.batchLimit = min(stated, batchBytes)
	}
}

// usable waits for the greeting, and reports whether the server is still in use.
func (s *server) usable() bool {
	<-s.greeted
	return s.ctx.Err() == nil
}

// giveUp ends every call to the server, for the rest of the build.
func (s *server) giveUp(doing string, err error) {
	s.givingUp.Do(func() {
		s.client.report(s, doing, err)
		s.stop()
	})
}

// batched reports whether a blob travels with others, rather than in a stream of its own.
func (s *server) batched(d cache.Digest) bool { return d.Size+blobOverhead <= s.batchLimit/4 }
