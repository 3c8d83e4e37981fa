package remote

import (
	"context"
	"errors"
	"fmt"
	"time"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
)

const (
	mostAttempts = 4
	mostTimeouts = 2 // of those attempts, since each takes long
	pauseGrowth  = 3
)

var errCorrupt = status.Error(codes.DataLoss, "it sent a blob that does not match its digest")

// firstPause is 50 ms by default. Who allows a slow link more time gets longer pauses too.
func (c *Client) firstPause() time.Duration { return min(c.options.Timeout/200, time.Second) }

// transient reports whether another attempt may fare better.
func transient(err error) bool {
	switch status.Code(err) {
	case codes.Unavailable, codes.DeadlineExceeded, codes.Aborted, codes.Internal,
		codes.ResourceExhausted, codes.Unknown, codes.DataLoss, codes.Canceled:
		return true
	default:
		return false
	}
}

// unreachable reports a failure of the whole server, rather than of one of its services.
func unreachable(err error) bool {
	code := status.Code(err)
	return code == codes.Unavailable || code == codes.DeadlineExceeded || code == codes.Unauthenticated
}

// retry repeats an attempt that fails in a way that may pass, with growing pauses.
func retry[T any](s *server, attempt func() (T, error)) (T, error) {
	pause, timeouts := s.client.firstPause(), 0
	for attempts := 1; ; attempts++ {
		value, err := attempt()
		if status.Code(err) == codes.DeadlineExceeded {
			timeouts++
		}
		if !transient(err) || attempts == mostAttempts || timeouts == mostTimeouts {
			return value, err
		}
		select {
		case <-time.After(pause):
			pause *= pauseGrowth
		case <-s.ctx.Done():
			return value, err
		}
	}
}

// call makes a call that must end within the timeout.
func call[T any](s *server, rpc func(context.Context) (T, error)) (T, error) {
	return stream(s, func(ctx context.Context, _ func(int)) (T, error) { return rpc(ctx) })
}

// A transfer must move this many bytes within each timeout, so that a trickle counts as a stall.
const leastProgress = 64 << 10

// stream makes a call that may last for as long as it reports progress.
func stream[T any](s *server, rpc func(ctx context.Context, moved func(bytes int)) (T, error)) (T, error) {
	timeout := s.client.options.Timeout
	stalled := status.Errorf(codes.DeadlineExceeded, "no answer within %v", timeout)
	return retry(s, func() (T, error) {
		ctx, cancel := context.WithCancelCause(s.ctx)
		defer cancel(nil)
		watchdog := time.AfterFunc(timeout, func() { cancel(stalled) })
		defer watchdog.Stop()
		progress := 0
		value, err := rpc(ctx, func(bytes int) {
			if progress += bytes; progress >= leastProgress {
				progress = 0
				watchdog.Reset(timeout)
			}
		})
		if err != nil && errors.Is(context.Cause(ctx), stalled) {
			err = stalled
		}
		return value, err
	})
}

// timeLookup gives up on a server that stays just within the timeout: one that
// for three timeouts on end takes over a tenth of one for every look-up.
func (s *server) timeLookup(start time.Time) {
	options := s.client.options
	s.mu.Lock()
	if time.Since(start) < options.Timeout/10 {
		s.slowSince = time.Time{}
	} else if s.slowSince.IsZero() {
		s.slowSince = start
	}
	tooSlow := !s.slowSince.IsZero() && time.Since(s.slowSince) > 3*options.Timeout
	s.mu.Unlock()
	if tooSlow && !options.Required {
		s.giveUp("look up results", fmt.Errorf("every answer takes over %v", options.Timeout/10))
	}
}
