package remote

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"

	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/cityc/cityc/cache"
)

// A result is stored as the outputs of an Action that is never executed: its
// command only spells the key. So results are the same entries wherever they
// were computed, and in whatever group. One more output, the seal, is a hash of
// the key and the other outputs. It shows up an entry that is cut short, or is another's.
const (
	entryFormat  = "cityc-result-1"
	outputPrefix = "blob-"
	sealPath     = "seal"
)

// entry returns the Action under which a key's result is stored, and its Command.
func entry(key cache.Digest) (action, command Source) {
	command = message(&api.Command{Arguments: []string{entryFormat, key.String()}})
	return message(&api.Action{CommandDigest: toAPI(command.Digest), InputRootDigest: toAPI(cache.Sum(nil))}), command
}

func seal(key cache.Digest, outputs []*api.OutputFile) Source {
	lines := []string{key.String()}
	for _, file := range outputs {
		lines = append(lines, fmt.Sprintf("%s %s %d", file.GetPath(), file.GetDigest().GetHash(), file.GetDigest().GetSizeBytes()))
	}
	slices.Sort(lines)
	return Literal(sealPath, []byte(cache.Sum([]byte(strings.Join(lines, "\n"))).String()))
}

// Lookup returns the names and digests of a key's blobs, if the cache has them all. It downloads none.
func (c *Client) Lookup(key cache.Digest) ([]cache.Blob, bool) {
	s := c.servers[0]
	if !s.usable() {
		return nil, false
	}
	blobs, err := s.lookup(key)
	if err != nil && status.Code(err) != codes.NotFound {
		s.giveUp("look up results", err)
	}
	return blobs, err == nil
}

func (s *server) lookup(key cache.Digest) ([]cache.Blob, error) {
	// The API asks for results one at a time, but for blobs in batches, and a
	// result is stored together with its Action. So most misses cost no call of their own.
	action, _ := entry(key)
	if err := s.require(action.Digest); err != nil {
		return nil, err
	}
	leave := s.lookups.enter()
	result, err := call(s, func(ctx context.Context) (*api.ActionResult, error) {
		request := &api.GetActionResultRequest{InstanceName: s.client.options.Instance, ActionDigest: toAPI(action.Digest)}
		return api.NewActionCacheClient(s.conn).GetActionResult(ctx, request)
	})
	leave()
	if err != nil {
		return nil, err
	}
	blobs, sound := unseal(key, result)
	if !sound {
		s.client.report(s, "use a result", errors.New("its entry is damaged"))
		return nil, errEvicted // a miss, so the entry is written anew
	}
	digests := make([]cache.Digest, len(blobs))
	for i, blob := range blobs {
		digests[i] = blob.Digest
	}
	return blobs, s.require(digests...)
}

// require fails with NotFound if the server lacks any of the blobs.
func (s *server) require(digests ...cache.Digest) error {
	present, err := s.has(digests)
	if err == nil && slices.Contains(present, false) {
		return errEvicted
	}
	return err
}

func unseal(key cache.Digest, result *api.ActionResult) (blobs []cache.Blob, sound bool) {
	var outputs []*api.OutputFile
	var sealed cache.Digest
	for _, file := range result.GetOutputFiles() {
		digest, valid := fromAPI(file.GetDigest())
		if file.GetPath() == sealPath {
			sealed = digest
			continue
		}
		name, err := url.QueryUnescape(strings.TrimPrefix(file.GetPath(), outputPrefix))
		if !valid || err != nil {
			return nil, false
		}
		outputs, blobs = append(outputs, file), append(blobs, cache.Blob{Name: name, Digest: digest})
	}
	return blobs, result.GetExitCode() == 0 && sealed == seal(key, outputs).Digest
}

// Storing reports whether Store may still do anything.
func (c *Client) Storing() bool { return !c.readOnly.Load() && c.servers[0].ctx.Err() == nil }

// Wants reports whether the cache takes results and seems to lack this key's. It costs less than Lookup.
func (c *Client) Wants(key cache.Digest) bool {
	s := c.servers[0]
	if !s.usable() || !c.Storing() {
		return false
	}
	action, _ := entry(key)
	err := s.require(action.Digest)
	if err != nil && !errors.Is(err, errEvicted) {
		s.giveUp("look up results", err)
	}
	return errors.Is(err, errEvicted)
}

// Store uploads a key's result, in place of any that the cache has. A cache
// that refuses is still read from.
func (c *Client) Store(key cache.Digest, blobs []Source) {
	s := c.servers[0]
	if !s.usable() || !c.Storing() {
		return
	}
	err := status.Error(codes.Unimplemented, "it accepts none; use it as a read-only remote")
	if s.takesResults {
		err = s.store(key, blobs)
	}
	switch code := status.Code(err); {
	case err == nil, errors.Is(err, errUnloadable):
	case unreachable(err):
		s.giveUp("store results", err)
	case c.readOnly.Swap(true):
	case s.executes && (code == codes.Unimplemented || code == codes.PermissionDenied):
		// It is usual for an executor to cache only what it ran itself.
	default:
		c.report(s, "store results", err)
	}
}

func (s *server) store(key cache.Digest, blobs []Source) error {
	result := &api.ActionResult{}
	for _, blob := range blobs {
		file := &api.OutputFile{Path: outputPrefix + url.QueryEscape(blob.Name), Digest: toAPI(blob.Digest)}
		result.OutputFiles = append(result.OutputFiles, file)
	}
	sealed := seal(key, result.OutputFiles)
	result.OutputFiles = append(result.OutputFiles, &api.OutputFile{Path: sealPath, Digest: toAPI(sealed.Digest)})
	action, command := entry(key)
	if err := s.upload(slices.Concat(blobs, []Source{sealed, command, action})); err != nil {
		return err
	}
	defer s.lookups.enter()()
	_, err := call(s, func(ctx context.Context) (*api.ActionResult, error) {
		return api.NewActionCacheClient(s.conn).UpdateActionResult(ctx, &api.UpdateActionResultRequest{
			InstanceName: s.client.options.Instance, ActionDigest: toAPI(action.Digest), ActionResult: result,
		})
	})
	return err
}
