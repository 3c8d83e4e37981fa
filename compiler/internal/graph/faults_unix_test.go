//go:build unix

package graph

import (
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// A limit on the size of files makes a write fail part way, as a full disk does.
func TestFullDisk(t *testing.T) {
	const inChild = "GRAPH_TEST_FULL_DISK"
	if os.Getenv(inChild) == "" { // the limit would hit the go command's log too
		child := exec.Command(os.Args[0], "-test.run=^TestFullDisk$", "-test.v")
		child.Env = append(os.Environ(), inChild+"=1")
		if out, err := child.CombinedOutput(); err != nil || !strings.Contains(string(out), "--- PASS") {
			t.Errorf("%v\n%s", err, out)
		}
		return
	}
	var usual syscall.Rlimit
	check(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &usual))
	for _, limit := range []syscall.Rlimit{{Cur: 0}, {Cur: 200}, {Cur: wallBytes - 1}} {
		options, city := local(t), toy{Plots: 5}
		limit.Max = usual.Max
		check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))
		full := city.try(options)
		check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &usual))
		check(t, full.err)
		same(t, "the build is right", string(full.file) == string(city.want(t)), true)
		same(t, "warnings", full.codes(), "cache-unwritable")
		for _, path := range filesIn(t, options.Cache.Dir()) {
			same(t, "left "+path, strings.HasSuffix(path, ".tmp"), false)
		}
		sound(t, options.Cache)
		same(t, "warnings afterwards", city.build(t, options).codes(), "")
	}
}
