package remote

import (
	"fmt"
	"slices"
	"strings"

	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/protobuf/types/known/durationpb"

	"github.com/cityc/cityc/cache"
)

// Job is a command for a worker.
type Job struct {
	Program Source
	Args    []string
	Files   []Source // laid beside the program, each under its name

	// The command writes a file, and a folder of blobs that stay on the server.
	ReplyFile, BlobFolder string
	// Accept checks the reply file, and returns the blobs that it promises.
	Accept func(reply []byte) ([]cache.Digest, error)
}

func platformOf(properties []string) (*api.Platform, error) {
	if len(properties) == 0 {
		return nil, nil
	}
	platform := &api.Platform{}
	for _, property := range properties {
		name, value, found := strings.Cut(property, "=")
		if !found || name == "" {
			return nil, fmt.Errorf("the platform property %q is not name=value", property)
		}
		platform.Properties = append(platform.Properties, &api.Platform_Property{Name: name, Value: value})
	}
	slices.SortFunc(platform.Properties, func(a, b *api.Platform_Property) int {
		return strings.Compare(a.Name+"\x00"+a.Value, b.Name+"\x00"+b.Value)
	})
	return platform, nil
}

// describe returns the job's Action, and every blob that a server needs to run it.
func (c *Client) describe(job Job) (action cache.Digest, needed []Source) {
	needed = append(slices.Clone(job.Files), job.Program)
	slices.SortFunc(needed, func(a, b Source) int { return strings.Compare(a.Name, b.Name) })
	needed = slices.CompactFunc(needed, func(a, b Source) bool { return a.Name == b.Name })
	folder := &api.Directory{}
	for _, file := range needed {
		folder.Files = append(folder.Files, &api.FileNode{Name: file.Name, Digest: toAPI(file.Digest), IsExecutable: file.Name == job.Program.Name})
	}
	root := message(folder)
	//nolint:staticcheck // servers differ in whether they read the old fields or the new
	command := message(&api.Command{
		Arguments:   append([]string{"./" + job.Program.Name}, job.Args...),
		OutputPaths: slices.Sorted(slices.Values([]string{job.ReplyFile, job.BlobFolder})),
		OutputFiles: []string{job.ReplyFile}, OutputDirectories: []string{job.BlobFolder}, Platform: c.platform,
	})
	described := message(&api.Action{
		CommandDigest: toAPI(command.Digest), InputRootDigest: toAPI(root.Digest), Platform: c.platform,
		Timeout: durationpb.New(c.options.ActionTimeout), DoNotCache: c.options.ReadOnly,
	})
	return described.Digest, append(needed, root, command, described)
}
