package fakeremote

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"cloud.google.com/go/longrunning/autogen/longrunningpb"
	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/types/known/anypb"
)

// Real servers answer this, where the API asks for FailedPrecondition.
var errMissingInput = status.Error(codes.Internal, "an input is missing")

func (s *Server) result(action *api.Digest) *api.ActionResult {
	s.mu.Lock()
	defer s.mu.Unlock()
	result := proto.CloneOf(s.results[action.GetHash()])
	if result != nil && s.faults.Result != nil {
		s.faults.Result(result)
	}
	return result
}

func (s *Server) setResult(action *api.Digest, result *api.ActionResult) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.results[action.GetHash()] = result
}

// GetActionResult returns a result, whether or not its blobs are still there.
func (s *Server) GetActionResult(_ context.Context, request *api.GetActionResultRequest) (*api.ActionResult, error) {
	if result := s.result(request.GetActionDigest()); result != nil {
		return result, nil
	}
	return nil, errNotFound
}

// UpdateActionResult stores a result, whose Action and Command must have been uploaded.
func (s *Server) UpdateActionResult(_ context.Context, request *api.UpdateActionResultRequest) (*api.ActionResult, error) {
	var action api.Action
	if !s.decode(request.GetActionDigest(), &action) || !s.decode(action.GetCommandDigest(), &api.Command{}) {
		return nil, errInvalid
	}
	s.setResult(request.GetActionDigest(), request.GetActionResult())
	return request.GetActionResult(), nil
}

func (s *Server) decode(digest *api.Digest, into proto.Message) bool {
	data, found := s.get(digest.GetHash())
	return found && proto.Unmarshal(data, into) == nil
}

// Execute runs a job. As some real servers do, it caches failures too.
func (s *Server) Execute(request *api.ExecuteRequest, stream grpc.ServerStreamingServer[longrunningpb.Operation]) error {
	name := request.GetActionDigest().GetHash()
	if err := stream.Send(&longrunningpb.Operation{Name: name}); err != nil {
		return err
	}
	cached := !request.GetSkipCacheLookup() && s.result(request.GetActionDigest()) != nil
	if !cached {
		result, err := s.run(request.GetActionDigest())
		if err != nil {
			return err
		}
		s.setResult(request.GetActionDigest(), result)
	}
	response := &api.ExecuteResponse{Result: s.result(request.GetActionDigest()), CachedResult: cached}
	s.mu.Lock()
	s.operations[name] = response
	s.mu.Unlock()
	if s.drops("Execute") {
		return errDropped
	}
	return s.WaitExecution(&api.WaitExecutionRequest{Name: name}, stream)
}

// WaitExecution answers for a job whose stream broke.
func (s *Server) WaitExecution(request *api.WaitExecutionRequest, stream grpc.ServerStreamingServer[longrunningpb.Operation]) error {
	s.mu.Lock()
	response := s.operations[request.GetName()]
	s.mu.Unlock()
	if response == nil {
		return errNotFound
	}
	packed, err := anypb.New(response)
	if err != nil {
		return err
	}
	return stream.Send(&longrunningpb.Operation{Name: request.GetName(), Done: true, Result: &longrunningpb.Operation_Response{Response: packed}})
}

func (s *Server) run(digest *api.Digest) (*api.ActionResult, error) {
	var action api.Action
	var command api.Command
	var root api.Directory
	if !s.decode(digest, &action) || !s.decode(action.GetCommandDigest(), &command) || !s.decode(action.GetInputRootDigest(), &root) {
		return nil, errMissingInput
	}
	byName := func(a, b *api.FileNode) int { return strings.Compare(a.GetName(), b.GetName()) }
	if !slices.IsSortedFunc(root.GetFiles(), byName) || !slices.IsSorted(command.GetOutputPaths()) {
		return nil, errInvalid
	}
	dir, err := os.MkdirTemp("", "job")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	for _, file := range root.GetFiles() {
		data, found := s.get(file.GetDigest().GetHash())
		if !found || os.WriteFile(filepath.Join(dir, file.GetName()), data, 0o666) != nil {
			return nil, errMissingInput
		}
	}
	if err := s.Run(dir); err != nil {
		return &api.ActionResult{ExitCode: 1, StderrDigest: s.put([]byte(err.Error()))}, nil
	}
	return s.capture(dir, command.GetOutputPaths())
}

// capture stores every output, and lists those that are files.
func (s *Server) capture(dir string, outputs []string) (result *api.ActionResult, err error) {
	result = &api.ActionResult{}
	for _, output := range outputs {
		err = errors.Join(err, fs.WalkDir(os.DirFS(dir), output, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := os.ReadFile(filepath.Join(dir, path))
			if digest := s.put(data); path == output {
				result.OutputFiles = append(result.OutputFiles, &api.OutputFile{Path: path, Digest: digest})
			}
			return err
		}))
	}
	return result, err
}
