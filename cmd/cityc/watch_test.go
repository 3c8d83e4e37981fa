package main

import (
	"os"
	"regexp"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestWatching(t *testing.T) {
	params := scriptParams()
	params.Dir, params.Cmds["await"] = "testdata/watch", await
	testscript.Run(t, params)
}

// await FILE REGEXP waits until a file, which a background command writes, matches.
func await(ts *testscript.TestScript, _ bool, args []string) {
	pattern := regexp.MustCompile(args[1])
	for deadline := time.Now().Add(2 * time.Minute); ; time.Sleep(20 * time.Millisecond) {
		content, _ := os.ReadFile(ts.MkAbs(args[0])) // it may not exist yet
		if pattern.Match(content) {
			return
		} else if time.Now().After(deadline) {
			ts.Fatalf("%s never matched %s:\n%s", args[0], args[1], content)
		}
	}
}
