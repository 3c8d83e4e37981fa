//go:build external

package main

import (
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// Git itself makes these repositories, and cityc reads them with go-git.
func TestExternalGit(t *testing.T) {
	params := scriptParams()
	params.Dir = "testdata/git"
	params.Cmds["workflow-step"] = workflowStep
	setup := params.Setup
	params.Setup = func(env *testscript.Env) error {
		for _, role := range []string{"AUTHOR", "COMMITTER"} {
			env.Setenv("GIT_"+role+"_NAME", "test")
			env.Setenv("GIT_"+role+"_EMAIL", "test@example.com")
		}
		return setup(env)
	}
	testscript.Run(t, params)
}
