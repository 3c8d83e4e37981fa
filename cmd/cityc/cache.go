package main

import (
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/internal/diag"
)

const defaultCacheSize = "10GB"

func init() { commands = append(commands, cacheCommand) }

func (s *settings) cacheSize() (int64, error) {
	size, ok := parseSize(s.GetString("cache-size"))
	if !ok {
		return 0, diag.New("setting", "cache-size must be a size such as 500MB or 10GiB, not %q", s.GetString("cache-size")).
			Fix("it comes from --cache-size, CITYC_CACHE_SIZE or the config file")
	}
	return size, nil
}

// upkeep is a cache, opened to be looked after.
type upkeep struct {
	*cache.Cache
	limit int64 // 0 is none
	json  bool
	all   bool
}

func cacheCommand(s *settings) *cobra.Command {
	command := &cobra.Command{
		Use: "cache", Short: "Look after the local cache", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return command.Help() }, // so that a misspelt subcommand is an error
	}
	var u upkeep
	command.PersistentFlags().BoolVar(&u.json, "json", false, "print the result as JSON")
	add := func(name, short string, run func() error) *cobra.Command {
		sub := &cobra.Command{Use: name, Short: short, Args: cobra.NoArgs, RunE: func(*cobra.Command, []string) error {
			if err := u.open(s); err != nil {
				return err
			}
			return run()
		}}
		command.AddCommand(sub)
		return sub
	}
	add("stats", "Show where the cache is and what it holds", u.stats)
	add("verify", "Check every file against its digest, and remove the damaged (exit 1 if there were any)", u.verify)
	add("gc", "Trim the cache to --cache-size now, least recently used first", u.gc).
		Flags().BoolVar(&u.all, "all", false, "empty the cache")
	return command
}

func (u *upkeep) open(s *settings) error {
	dir, err := s.cacheDir()
	if err == nil {
		u.limit, err = s.cacheSize()
	}
	if err == nil {
		u.Cache, err = cache.Open(dir, 0) // with no limit, it needs no Close
	}
	return err
}

func describeStats(stats cache.Stats) string {
	return fmt.Sprintf("%d records, %d blobs, %s", stats.Records, stats.Blobs, formatSize(stats.Bytes))
}

func (u *upkeep) stats() error {
	stats, err := u.Stats()
	if err != nil {
		return err
	}
	if u.json {
		return printJSON(struct {
			Dir string `json:"dir"`
			cache.Stats
			Limit int64 `json:"limit"`
		}{u.Dir(), stats, u.limit})
	}
	limit := "none"
	if u.limit > 0 {
		limit = formatSize(u.limit)
	}
	fmt.Printf("folder  %s\nholds   %s\nlimit   %s\n", diag.Printable(u.Dir()), describeStats(stats), limit)
	return nil
}

func (u *upkeep) verify() error {
	sound, damaged, err := u.Verify()
	if err == nil {
		err = u.print(sound, damaged)
	}
	if err == nil && damaged.Files > 0 {
		return errDifferent
	}
	return err
}

func (u *upkeep) gc() error {
	limit := u.limit
	if u.all {
		limit = 0
	} else if limit == 0 {
		limit = math.MaxInt64
	}
	kept, removed, err := u.GC(limit)
	if err != nil {
		return err
	}
	return u.print(kept, removed)
}

func (u *upkeep) print(kept, removed cache.Stats) error {
	if u.json {
		return printJSON(map[string]cache.Stats{"kept": kept, "removed": removed})
	}
	fmt.Printf("kept     %s\nremoved  %s\n", describeStats(kept), describeStats(removed))
	return nil
}
