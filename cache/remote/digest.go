package remote

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"path"

	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/protobuf/proto"

	"github.com/cityc/cityc/cache"
)

func toAPI(d cache.Digest) *api.Digest { return &api.Digest{Hash: d.String(), SizeBytes: d.Size} }

func allToAPI(digests []cache.Digest) []*api.Digest {
	converted := make([]*api.Digest, len(digests))
	for i, d := range digests {
		converted[i] = toAPI(d)
	}
	return converted
}

func fromAPI(d *api.Digest) (digest cache.Digest, valid bool) {
	hash, err := hex.DecodeString(d.GetHash())
	if err != nil || len(hash) != sha256.Size || d.GetSizeBytes() < 0 {
		return digest, false
	}
	return cache.Digest{Hash: [sha256.Size]byte(hash), Size: d.GetSizeBytes()}, true
}

// resourceName names a blob to the ByteStream service, below an optional folder.
func (s *server) resourceName(folder string, d cache.Digest) string {
	return path.Join(s.client.options.Instance, folder, fmt.Sprintf("blobs/%s/%d", d, d.Size))
}

// Literal returns a source whose bytes are at hand.
func Literal(name string, data []byte) Source {
	return Source{name, cache.Sum(data), func() ([]byte, error) { return data, nil }}
}

func message(m proto.Message) Source {
	data, err := proto.MarshalOptions{Deterministic: true}.Marshal(m)
	return Source{"", cache.Sum(data), func() ([]byte, error) { return data, err }}
}
