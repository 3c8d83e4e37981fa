package main

import (
	"strings"

	"github.com/spf13/pflag"

	"github.com/cityc/cityc/cache/remote"
)

func addRemoteFlags(flags *pflag.FlagSet) {
	flags.String("remote-cache", "", "share results through the server at this `URL`, grpc:// or grpcs://")
	flags.StringArray("remote-executor", nil, "run actions on the server at this `URL`; repeat for several")
	flags.Bool("remote-read-only", false, "store no results on the remote")
	flags.Bool("remote-required", false, "fail, rather than build locally, when a remote fails")
	flags.String("remote-instance", "", "the servers' instance `name`")
	flags.StringArray("remote-header", nil, "send `name=value` with every call; for a secret, set CITYC_REMOTE_HEADER instead")
	flags.String("remote-ca", "", "trust the certificates in this PEM `file`, in place of the system's")
	flags.String("remote-cert", "", "client certificate, a PEM `file`")
	flags.String("remote-key", "", "the client certificate's key, a PEM `file`")
	flags.Duration("remote-timeout", remote.DefaultTimeout, "how long a call may take, or a transfer stand still")
	flags.Duration("remote-action-timeout", remote.DefaultActionTimeout, "how long a group of actions may take on an executor")
	flags.Int("remote-jobs", remote.DefaultJobs, "groups of actions to run at once on each executor")
	flags.String("remote-binary", "", "Linux cityc of this version, the `file` that workers run (default: this one)")
	flags.StringArray("remote-platform", nil, "ask for workers that have the property `name=value`")
}

func (s *settings) remoteOptions() remote.Options {
	return remote.Options{
		Cache:         s.GetString("remote-cache"),
		Executors:     s.list("remote-executor", ",\n "),
		Instance:      s.GetString("remote-instance"),
		ReadOnly:      s.GetBool("remote-read-only"),
		Required:      s.GetBool("remote-required"),
		Headers:       s.list("remote-header", "\n"),
		CAFile:        s.GetString("remote-ca"),
		ClientCert:    s.GetString("remote-cert"),
		ClientKey:     s.GetString("remote-key"),
		Timeout:       s.GetDuration("remote-timeout"),
		ActionTimeout: s.GetDuration("remote-action-timeout"),
		Jobs:          s.GetInt("remote-jobs"),
		Binary:        s.GetString("remote-binary"),
		Platform:      s.list("remote-platform", "\n"),
	}
}

// list reads a repeatable setting. Viper would split a variable at every space, even within "Bearer token".
func (s *settings) list(name, separators string) []string {
	text, isText := s.Get(name).(string)
	if !isText {
		text = strings.Join(s.GetStringSlice(name), "\n")
	}
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(separators, r) })
}
