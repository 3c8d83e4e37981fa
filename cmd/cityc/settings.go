package main

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/spf13/viper"

	"github.com/cityc/cityc/compiler"
	"github.com/cityc/cityc/internal/diag"
)

// settings come from the global flags, then CITYC_* variables, then the config
// file. None changes a city's bytes.
type settings struct {
	*viper.Viper
	wasRead bool
}

func newSettings() *settings { return &settings{Viper: viper.New()} }

func (s *settings) addFlags(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.String("config", "", "settings `file` (default: cityc/config.toml in the user's config folder)")
	flags.String("cache-dir", "", "cache `folder` (default: cityc in the user's cache folder)")
	flags.String("cache-size", defaultCacheSize, "`size` to which the cache trims itself; 0 is no limit")
	flags.IntP("jobs", "j", 0, "stages to run at once, and the most processors to use (default: all)")
	flags.String("confine", "", "read no spec or data from outside this `folder`")
	flags.Duration("spec-timeout", 25*time.Second, "how long CUE may take over a spec")
	flags.BoolP("quiet", "q", false, "show no progress")
	addRemoteFlags(flags)
}

func (s *settings) read(command *cobra.Command) error {
	s.wasRead = true
	flags := command.Root().PersistentFlags()
	s.SetEnvPrefix("CITYC")
	s.SetEnvKeyReplacer(strings.NewReplacer("-", "_"))
	s.AutomaticEnv()
	if err := s.BindPFlags(flags); err != nil {
		return err
	}
	if err := s.readConfig(); err != nil {
		return err
	}
	var names []string
	flags.VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	for _, key := range slices.Sorted(slices.Values(s.AllKeys())) {
		if !slices.Contains(names, key) {
			return diag.New("setting", "%s: there is no setting `%s`", s.ConfigFileUsed(), key).Suggest(key, names)
		}
		if err := s.checkValue(flags.Lookup(key)); err != nil {
			return err
		}
	}
	return nil
}

// readConfig never looks in the current folder, which may hold an untrusted pull request.
func (s *settings) readConfig() error {
	if file := s.GetString("config"); file != "" {
		s.SetConfigFile(file)
	} else if folder, err := os.UserConfigDir(); err == nil {
		s.AddConfigPath(filepath.Join(folder, "cityc"))
	}
	err := s.ReadInConfig()
	if _, absent := errors.AsType[viper.ConfigFileNotFoundError](err); err == nil || absent {
		return nil
	}
	return diag.New("setting", "%s: %v", s.ConfigFileUsed(), err)
}

// checkValue refuses what viper would silently read as zero.
func (s *settings) checkValue(flag *pflag.Flag) error {
	text := s.GetString(flag.Name)
	var err error
	var wanted string
	switch flag.Value.Type() {
	case "int":
		_, err = strconv.ParseUint(text, 10, 16)
		wanted = "a whole number from 0 to 65535"
	case "bool":
		_, err = strconv.ParseBool(text)
		wanted = "true or false"
	case "duration":
		_, err = time.ParseDuration(text)
		wanted = "a time such as 90s"
	}
	if err != nil {
		return diag.New("setting", "%s must be %s, not %q", flag.Name, wanted, text).
			Fix("it comes from --%s, CITYC_%s or the config file", flag.Name, strings.ToUpper(strings.ReplaceAll(flag.Name, "-", "_")))
	}
	return nil
}

// cacheDir returns the cache's folder.
func (s *settings) cacheDir() (string, error) {
	if dir := s.GetString("cache-dir"); dir != "" {
		return dir, nil
	}
	return compiler.DefaultCacheDir()
}

// compilerOptions returns the settings as the compiler takes them.
func (s *settings) compilerOptions() (compiler.Options, error) {
	options := compiler.Options{Jobs: s.GetInt("jobs"), Confine: s.GetString("confine"), SpecTimeout: s.GetDuration("spec-timeout")}
	if self, err := os.Executable(); err == nil {
		options.Evaluator = []string{self, evaluateName}
	}
	options.Remote = s.remoteOptions()
	var err error
	if options.CacheSize, err = s.cacheSize(); err != nil {
		return options, err
	}
	options.CacheDir, err = s.cacheDir()
	return options, err
}
