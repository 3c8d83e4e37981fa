//go:build external

// Package browsertest drives `cityc view` in headless Chromium, as a user would.
package browsertest

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var addressPattern = regexp.MustCompile(`http://\S+`)

// View runs `cityc view` from the PATH, in a folder, until the test ends. It returns the page's address.
// The cache is .cache in that folder.
func View(t testing.TB, dir string, args ...string) string {
	t.Helper()
	command := exec.Command("cityc", append([]string{"view", "--quiet", "--cache-dir", filepath.Join(dir, ".cache")}, args...)...)
	var messages strings.Builder
	command.Dir, command.Stderr = dir, &messages
	stdout, err := command.StdoutPipe()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = command.Process.Signal(os.Interrupt) // one that has ended is reported by Wait
		if err := command.Wait(); err != nil {
			t.Errorf("cityc view: %v", err)
		}
		if strings.Contains(messages.String(), "[cdn]") {
			t.Error("three.js is not embedded: run `make three`")
		}
		if t.Failed() {
			t.Logf("cityc view said:\n%s", &messages)
		}
	})
	line, err := bufio.NewReader(stdout).ReadString('\n')
	if err != nil {
		t.Fatalf("cityc view printed no address: %v", err)
	}
	return addressPattern.FindString(line)
}
