//go:build unix

// Command bench times whole cityc processes, and prints medians and peak memory as a Markdown table.
//
// CITYC_CORPUS names a folder of real data, and CITYC_PEER a command that takes
// footprints and a GLB's path. Rows that need one are left out without it.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"regexp"
)

func main() {
	log.SetFlags(0)
	binary := flag.String("cityc", "bin/cityc", "the binary to measure")
	only := flag.String("only", "", "measure only the groups that match this regular expression")
	runs := flag.Int("runs", 5, "runs of each row; the largest cities run once")
	flag.Parse()
	if err := measureAll(*binary, *only, *runs); err != nil {
		log.Fatal(err)
	}
}

func measureAll(binary, only string, runs int) error {
	wanted, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	fmt.Println("| Case | Runs | Median | Range | CPU | Peak memory | Result |\n|---|---|---|---|---|---|---|")
	for _, group := range groups {
		if !wanted.MatchString(group.name) {
			continue
		}
		scratch, err := os.MkdirTemp("", "cityc-bench")
		if err != nil {
			return err
		}
		b := &bench{binary: binary, runs: runs, scratch: scratch, corpus: os.Getenv("CITYC_CORPUS")}
		group.measure(b)
		if err := os.RemoveAll(scratch); b.err == nil && err != nil {
			return err
		} else if b.err != nil {
			return fmt.Errorf("%s: %w", group.name, b.err)
		}
	}
	return nil
}
