//go:build external

package main

import (
	"os"
	"path/filepath"
	"slices"

	"github.com/rogpeppe/go-internal/testscript"
	"go.yaml.in/yaml/v3"
)

// workflowStep NAME FILE saves the script of one step of the workflow in docs/review.md.
func workflowStep(ts *testscript.TestScript, _ bool, args []string) {
	type step struct{ Name, Run string }
	var workflow struct {
		Jobs struct{ Review struct{ Steps []step } }
	}
	page, err := os.ReadFile(filepath.Join(repository, "docs", "review.md"))
	ts.Check(err)
	for _, block := range codeBlocks(string(page)) {
		if block.language == "yaml" {
			ts.Check(yaml.Unmarshal([]byte(block.text), &workflow))
		}
	}
	steps := workflow.Jobs.Review.Steps
	found := slices.IndexFunc(steps, func(s step) bool { return s.Name == args[0] })
	if found < 0 {
		ts.Fatalf("the workflow has no step %s", args[0])
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[1]), []byte(steps[found].Run), 0o666))
}
