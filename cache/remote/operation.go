package remote

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"cloud.google.com/go/longrunning/autogen/longrunningpb"
	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/cityc/cityc/cache"
)

var errOverdue = errors.New("a job is not done")

// await has an action executed. It keeps the time itself, since servers ignore an Action's timeout.
func (e *executor) await(action cache.Digest, afresh bool) (*api.ExecuteResponse, error) {
	options := e.client.options
	ctx, cancel := context.WithTimeout(e.ctx, options.ActionTimeout)
	defer cancel()
	go e.watch(ctx)
	request := &api.ExecuteRequest{InstanceName: options.Instance, ActionDigest: toAPI(action), SkipCacheLookup: afresh}
	var name string // of the operation, once it is known
	var refusal error
	attempts := 0
	response, err := retry(e.server, func() (*api.ExecuteResponse, error) {
		response, err := e.follow(ctx, request, &name)
		if attempts++; attempts > 1 && response != nil {
			response.CachedResult = false // or cached by the attempt before
		}
		if code := status.Code(err); ctx.Err() != nil || code == codes.Internal || code == codes.FailedPrecondition {
			refusal = err // perhaps an evicted input: asking again will not help until it is uploaded
			return nil, nil
		}
		return response, err
	})
	if response == nil && errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return nil, fmt.Errorf("%w after %v", errOverdue, options.ActionTimeout)
	}
	if refusal != nil {
		return nil, refusal
	}
	return response, err
}

// watch tells a long job from a server that hangs: both are silent, but only one answers other calls.
func (e *executor) watch(ctx context.Context) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(e.client.options.Timeout):
			if _, err := e.capabilities(); unreachable(err) {
				e.giveUp("execute", err)
			}
		}
	}
}

// follow starts an operation, or rejoins the one that is named, and reads it to its end.
func (e *executor) follow(ctx context.Context, request *api.ExecuteRequest, name *string) (*api.ExecuteResponse, error) {
	var updates grpc.ServerStreamingClient[longrunningpb.Operation]
	var err error
	rejoining := *name != ""
	if rejoining {
		updates, err = api.NewExecutionClient(e.conn).WaitExecution(ctx, &api.WaitExecutionRequest{Name: *name})
	} else {
		updates, err = api.NewExecutionClient(e.conn).Execute(ctx, request)
	}
	for err == nil {
		var operation *longrunningpb.Operation
		if operation, err = updates.Recv(); err == nil {
			if *name = operation.GetName(); operation.GetDone() {
				*name = ""
				return outcome(operation)
			}
		}
	}
	if code := status.Code(err); rejoining && (code == codes.NotFound || code == codes.Unimplemented) {
		*name = ""
		err = status.Error(codes.Unavailable, "it has lost the job")
	}
	if errors.Is(err, io.EOF) {
		err = status.Error(codes.Unavailable, "it ended the stream before the job was done")
	}
	return nil, err
}

func outcome(operation *longrunningpb.Operation) (*api.ExecuteResponse, error) {
	response := &api.ExecuteResponse{Status: operation.GetError()}
	if operation.GetError() == nil {
		if err := operation.GetResponse().UnmarshalTo(response); err != nil {
			return nil, status.Errorf(codes.DataLoss, "its answer cannot be read: %v", err)
		}
	}
	return response, nil
}
