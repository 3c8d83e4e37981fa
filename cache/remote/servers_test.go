//go:build external && linux

package remote

import (
	"encoding/json"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// realServer is a process of BuildBox or Justbuild, as .ci/install/remote-servers.sh installs them.
type realServer struct {
	address, dir string
	process      *os.Process
}

func (s realServer) url() string { return "grpc://" + s.address }

// signal reaches the jobs that the server has started too.
func (s realServer) signal(signal syscall.Signal) { _ = syscall.Kill(-s.process.Pid, signal) }

func tool(t *testing.T, name string) string {
	path, err := filepath.Abs(filepath.Join("..", "..", ".tools", "remote", "bin", name))
	check(t, err)
	return path
}

func startServer(t *testing.T, program string, args func(port, dir string) []string) realServer {
	free, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	s := realServer{address: free.Addr().String(), dir: t.TempDir()}
	check(t, free.Close())
	command := exec.Command(tool(t, program), args(strings.TrimPrefix(s.address, "127.0.0.1:"), s.dir)...)
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL}
	if err := command.Start(); err != nil {
		t.Fatalf("%v; run .ci/install/remote-servers.sh", err)
	}
	s.process = command.Process
	t.Cleanup(func() {
		s.signal(syscall.SIGKILL)
		_ = command.Wait()
	})
	for range 600 {
		if conn, err := net.Dial("tcp", s.address); err == nil {
			check(t, conn.Close())
			return s
		}
		time.Sleep(50 * time.Millisecond)
	}
	t.Fatalf("%s does not listen", program)
	return s
}

func buildBox(t *testing.T, more ...string) realServer {
	return startServer(t, "buildbox-casd", func(port, dir string) []string {
		return append(append([]string{"--bind", "127.0.0.1:" + port, "--quota-high", "1G"}, more...), dir)
	})
}

func buildBoxNode(t *testing.T, shared realServer, runner string) realServer {
	return buildBox(t, "--buildbox-run", runner, "--runner-arg=--staging-mode=copy-or-link", "--jobs", "2",
		"--cas-remote", "http://"+shared.address, "--ac-remote", "http://"+shared.address)
}

func justbuild(t *testing.T) realServer {
	return startServer(t, "justbuild", func(port, dir string) []string {
		return []string{"execute", "--compatible", "-i", "127.0.0.1", "-p", port, "--local-build-root", dir}
	})
}

type report struct {
	Actions  struct{ Ran, Remote int }
	Warnings []struct{ Code string }
	manifest string // holds the hash of every file
}

func (r report) remoteWarnings() int { return strings.Count(fmt.Sprint(r.Warnings), "remote-failed") }

// town returns a function that builds one town with the real command, each time from an empty local cache.
func town(t *testing.T) func(t *testing.T, flags ...string) report {
	dir := t.TempDir()
	cityc, spec := filepath.Join(dir, "cityc"), filepath.Join(dir, "town.cue")
	compile := exec.Command("go", "build", "-trimpath", "-gcflags=all=-d=fmahash=qn", "-o", cityc, "../../cmd/cityc")
	compile.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := compile.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	check(t, os.WriteFile(spec, []byte("name: \"town\"\nsize: [700, 600]\nemit: [\"glb\", \"plan\"]\n"), 0o666))
	return func(t *testing.T, flags ...string) (r report) {
		t.Helper()
		out := t.TempDir()
		command := exec.Command(cityc, append([]string{"build", spec, "--json", "-q", "--cache-dir", t.TempDir(), "-o", out}, flags...)...)
		command.Stderr = t.Output()
		printed, err := command.Output()
		check(t, err)
		check(t, json.Unmarshal(printed, &r))
		manifest, err := os.ReadFile(filepath.Join(out, "manifest.json"))
		check(t, err)
		r.manifest = string(manifest)
		return r
	}
}

// hasRunAJob looks for the binary, which is by far the largest file, in a server's store.
func (s realServer) hasRunAJob() (found bool) {
	_ = filepath.Walk(s.dir, func(_ string, info os.FileInfo, err error) error {
		found = found || err == nil && info.Size() > 20<<20
		return nil
	})
	return found
}

func TestExternalServers(t *testing.T) {
	build := town(t)
	local, runner := build(t), tool(t, "buildbox-run-hosttools")
	expect := func(t *testing.T, r report, holds bool) {
		t.Helper()
		if !holds || r.manifest != local.manifest {
			t.Errorf("actions %+v, warnings %v, the same bytes: %v", r.Actions, r.Warnings, r.manifest == local.manifest)
		}
	}
	t.Run("blobs of every size", func(t *testing.T) {
		client, failures := dial(t, Options{Cache: buildBox(t).url()})
		if !roundTrip(client, keyOf(1), 0, 1, batchBytes/4-blobOverhead, batchBytes/4, 9<<20, 100) {
			t.Errorf("blobs did not come back: %s", failures())
		}
	})
	t.Run("a BuildBox cache", func(t *testing.T) {
		flags := []string{"--remote-required", "--remote-cache", buildBox(t).url()}
		cold, warm := build(t, flags...), build(t, flags...)
		expect(t, cold, cold.Actions == local.Actions)
		expect(t, warm, warm.Actions.Ran == 0)
	})
	t.Run("two BuildBox nodes", func(t *testing.T) {
		shared := buildBox(t)
		a, b := buildBoxNode(t, shared, runner), buildBoxNode(t, shared, runner)
		executed := build(t, "--remote-required", "--remote-executor", a.url(), "--remote-executor", b.url())
		expect(t, executed, executed.Actions.Remote > 0 && a.hasRunAJob() && b.hasRunAJob())
		warm := build(t, "--remote-required", "--remote-cache", shared.url())
		expect(t, warm, warm.Actions.Ran == 0)
	})
	t.Run("Justbuild", func(t *testing.T) {
		executed := build(t, "--remote-required", "--remote-executor", justbuild(t).url())
		expect(t, executed, executed.Actions.Remote > 0)
	})
	for name, signal := range map[string]syscall.Signal{"killed": syscall.SIGKILL, "frozen": syscall.SIGSTOP} {
		t.Run("a node "+name+" mid-build", func(t *testing.T) {
			// One job runs at a time, so the first has been delivered when the second signals its server.
			saboteur := filepath.Join(t.TempDir(), "runner")
			check(t, os.WriteFile(saboteur, fmt.Appendf(nil, `#!/bin/sh
case "$*" in *--action=*) mkdir "$0.first" 2>/dev/null || kill -%d "$(cat "$0.server")" ;; esac
exec %q "$@"
`, signal, runner), 0o777))
			shared := buildBox(t) // keeps the first job's outputs, which would else be made again locally
			node := buildBoxNode(t, shared, saboteur)
			check(t, os.WriteFile(saboteur+".server", fmt.Append(nil, node.process.Pid), 0o666))
			r := build(t, "--remote-cache", shared.url(), "--remote-executor", node.url(), "--remote-timeout", "3s", "--remote-jobs", "1")
			expect(t, r, r.remoteWarnings() == 1 && r.Actions.Remote > 0)
		})
	}
}
