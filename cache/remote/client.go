// Package remote shares a cache and runs jobs through the Remote Execution API, version 2.
//
// No server is trusted to be up, quick or right. Every call has a deadline and
// a few retries, and every blob is checked against its digest. After that, a
// failure is reported and the server is left alone, so to callers it looks like
// a cache that misses and an executor that declines.
package remote

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"github.com/cityc/cityc/cache"
)

// Client talks to the servers of one build. Its methods may be called from many goroutines.
type Client struct {
	options  Options
	ctx      context.Context
	stop     context.CancelFunc
	failed   func(error)
	redactor *strings.Replacer
	platform *api.Platform

	servers  []*server // the cache first
	readOnly atomic.Bool

	mu        sync.Mutex
	executors []*executor // those still in use
}

// Source is a blob that is read only if a server lacks it.
type Source struct {
	Name   string
	Digest cache.Digest
	Load   func() ([]byte, error)
}

// Dial starts to connect, and fails only on bad options. Later, failed is
// called when a server is given up on, from any goroutine.
func Dial(ctx context.Context, options Options, failed func(error)) (*Client, error) {
	if !options.Enabled() {
		return nil, errors.New("no remote is named")
	}
	if options.Timeout < 0 || options.ActionTimeout < 0 || options.Jobs < 0 {
		return nil, errors.New("a remote's timeouts and jobs cannot be negative")
	}
	options.Timeout = cmp.Or(options.Timeout, DefaultTimeout)
	options.ActionTimeout = cmp.Or(options.ActionTimeout, DefaultActionTimeout)
	options.Jobs = cmp.Or(options.Jobs, DefaultJobs)
	headers, err := options.Headers.pairs()
	if err != nil {
		return nil, err
	}
	c := &Client{options: options, failed: failed, redactor: redactor(headers)}
	if c.platform, err = platformOf(options.Platform); err != nil {
		return nil, err
	}
	c.ctx, c.stop = context.WithCancel(metadata.NewOutgoingContext(ctx, metadata.Pairs(headers...)))
	c.readOnly.Store(options.ReadOnly)
	if err := c.connectAll(); err != nil {
		return nil, errors.Join(err, c.Close())
	}
	for _, s := range c.servers {
		go s.greet()
	}
	return c, nil
}

func (c *Client) connectAll() error {
	if c.options.Cache != "" {
		if _, err := c.serverAt(c.options.Cache); err != nil {
			return err
		}
	}
	for _, url := range c.options.Executors {
		s, err := c.serverAt(url)
		if err != nil {
			return err
		}
		s.executes = true
		c.executors = append(c.executors, &executor{server: s})
	}
	return nil
}

// serverAt connects once to each address.
func (c *Client) serverAt(url string) (*server, error) {
	address, err := parseAddress(url)
	if err != nil {
		return nil, err
	}
	if i := slices.IndexFunc(c.servers, func(s *server) bool { return s.address == address }); i >= 0 {
		return c.servers[i], nil
	}
	s, err := connect(c, address)
	if err == nil {
		c.servers = append(c.servers, s)
	}
	return s, err
}

// Greet waits until every server has answered once, or has been given up on.
func (c *Client) Greet() {
	for _, s := range c.servers {
		<-s.greeted
	}
}

// Close ends all calls.
func (c *Client) Close() error {
	c.stop()
	var err error
	for _, s := range c.servers {
		err = errors.Join(err, s.conn.Close())
	}
	return err
}

// report tells of a failure in one short line, without secrets.
func (c *Client) report(s *server, doing string, err error) {
	if c.ctx.Err() != nil {
		return
	}
	const longest = 300
	text := err.Error()
	if st, fromServer := status.FromError(err); fromServer {
		text = fmt.Sprintf("%s (%s)", st.Message(), st.Code())
	}
	text = strings.Join(strings.Fields(c.redactor.Replace(text)), " ")
	c.failed(fmt.Errorf("%s: cannot %s: %.*s", s.address, doing, longest, text))
}
