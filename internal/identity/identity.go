// Package identity tells which code is running, so that a result is reused
// only by code that would have made the same one.
package identity

import (
	"runtime/debug"
	"strings"
	"sync"
)

// Code identifies the running code. Binaries of one module version or clean
// commit share it on every system, provided that the same Go built them and
// that neither fuses. Any other binary has an identity of its own.
var Code = sync.OnceValue(func() string {
	info, _ := debug.ReadBuildInfo()
	code := published(info)
	if code == "" {
		code = "build " + executableID()
	}
	if Fuses() {
		code += " fused " + platform(info)
	}
	return code
})

// Version returns the module's version, which for a checkout names the commit, or "devel".
func Version() string {
	info, _ := debug.ReadBuildInfo()
	if info == nil || info.Main.Path != module || !strings.HasPrefix(info.Main.Version, "v") {
		return "devel"
	}
	return info.Main.Version
}

const module = "github.com/cityc/cityc"

// published names source that anyone can build again, or returns "". A program
// that only imports this module picks its own dependencies, so it does not count.
func published(info *debug.BuildInfo) string {
	if info == nil || info.Main.Path != module || !strings.HasPrefix(info.Path, module+"/cmd/") || strings.HasSuffix(info.Path, ".test") {
		return ""
	}
	for _, dependency := range info.Deps {
		if dependency.Replace != nil || dependency.Version == "(devel)" { // from a folder or a workspace
			return ""
		}
	}
	version := info.Main.Version
	if !strings.HasPrefix(version, "v") {
		version = setting(info, "vcs.revision")
	}
	if version == "" || setting(info, "vcs.modified") == "true" {
		return ""
	}
	return version + " " + info.GoVersion
}

// platform tells apart machines that fuse, since each does so in other places.
func platform(info *debug.BuildInfo) string {
	return setting(info, "GOARCH") + setting(info, "GOAMD64")
}

func setting(info *debug.BuildInfo, key string) string {
	if info != nil {
		for _, s := range info.Settings {
			if s.Key == key {
				return s.Value
			}
		}
	}
	return ""
}
