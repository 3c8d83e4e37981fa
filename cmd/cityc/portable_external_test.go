//go:build external

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
)

// compile builds cityc for another system.
func compile(t *testing.T, system, processor, gcflags string) string {
	t.Helper()
	binary := filepath.Join(t.TempDir(), "cityc")
	build := exec.CommandContext(t.Context(), "go", "build", "-trimpath", "-gcflags=all="+gcflags, "-ldflags=-s -w", "-o", binary, ".")
	build.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor)
	if printed, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%s/%s: %v\n%s", system, processor, err, printed)
	}
	return binary
}

func TestExternalSameBytesOnTheOtherProcessor(t *testing.T) {
	processor, emulator := "arm64", "qemu-aarch64"
	if runtime.GOARCH == processor {
		processor, emulator = "amd64", "qemu-x86_64"
	}
	emulated := []string{emulator, compile(t, "linux", processor, "-d=fmahash=qn")}
	expectSameBytes(t, newMachine(t, "cities", []string{"cityc"}), newMachine(t, "cities", emulated))
}

func TestExternalCompilesForWindowsAndMacOS(t *testing.T) {
	const unoptimised = "-N -l" // compiles sooner
	compile(t, "windows", "amd64", unoptimised)
	compile(t, "darwin", "arm64", unoptimised)
}
