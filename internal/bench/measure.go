//go:build unix

package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"time"
)

// bench runs one group of cases in a scratch folder. After an error it does nothing more.
type bench struct {
	binary, scratch, corpus string
	runs                    int
	err                     error
}

// sample is one run of a process.
type sample struct {
	wall, cpu time.Duration
	peak      float64 // MiB, of the largest of the process and its children
	stdout    []byte
}

func (b *bench) path(name string) string { return filepath.Join(b.scratch, name) }

func (b *bench) note(err error) {
	if b.err == nil {
		b.err = err
	}
}

// spec writes a spec, and returns its path.
func (b *bench) spec(format string, args ...any) string {
	b.note(os.WriteFile(b.path("city.cue"), fmt.Appendf([]byte("name: \"bench\"\n"), format, args...), 0o666))
	return b.path("city.cue")
}

// data returns the absolute path of a corpus file.
func (b *bench) data(name string) string {
	path, err := filepath.Abs(filepath.Join(b.corpus, name))
	b.note(err)
	return path
}

func (b *bench) run(program string, args ...string) sample {
	if b.err != nil {
		return sample{}
	}
	var stdout, stderr bytes.Buffer
	process := exec.Command(program, args...)
	process.Stdout, process.Stderr = &stdout, &stderr
	started := time.Now()
	if err := process.Run(); err != nil {
		b.note(fmt.Errorf("%v: %w\n%s", process.Args, err, &stderr))
		return sample{}
	}
	state := process.ProcessState
	s := sample{wall: time.Since(started), cpu: state.UserTime() + state.SystemTime(), stdout: stdout.Bytes()}
	if s.peak = float64(state.SysUsage().(*syscall.Rusage).Maxrss) / 1024; runtime.GOOS == "darwin" {
		s.peak /= 1024 // macOS counts bytes, and the others KiB
	}
	return s
}

func (b *bench) cityc(args ...string) sample {
	return b.run(b.binary, append(args, "--cache-dir", b.path("cache"), "--cache-size", "100GB")...)
}

func (b *bench) warm(spec string, args ...string) sample {
	return b.cityc(append([]string{"build", spec, "--json", "-o", b.path("out")}, args...)...)
}

// cold builds with no cache and no earlier output.
func (b *bench) cold(spec string, args ...string) sample {
	b.note(os.RemoveAll(b.path("cache")))
	b.note(os.RemoveAll(b.path("out")))
	syscall.Sync() // so that no run pays for writing back what the last one left
	return b.warm(spec, args...)
}

// row prints the median of some runs, and returns it with their highest peak.
func (b *bench) row(name string, runs int, once func(run int) sample) sample {
	samples := make([]sample, runs)
	for i := range samples {
		samples[i] = once(i)
	}
	if b.err != nil {
		return sample{}
	}
	slices.SortFunc(samples, func(x, y sample) int { return int(x.wall - y.wall) })
	median := samples[runs/2]
	for _, s := range samples {
		median.peak = max(median.peak, s.peak)
	}
	fmt.Printf("| %s | %d | %.2f s | %.2f to %.2f s | %.2f s | %.0f MiB | %s |\n", name, runs, median.wall.Seconds(),
		samples[0].wall.Seconds(), samples[runs-1].wall.Seconds(), median.cpu.Seconds(), median.peak, describe(median.stdout))
	return median
}

func (b *bench) coldRow(name string, runs int, spec string, args ...string) sample {
	return b.row(name, runs, func(int) sample { return b.cold(spec, args...) })
}

func (b *bench) ratio(name string, x, y sample) {
	if b.err == nil {
		fmt.Printf("| %s | | %.2f× | | | %.2f× | |\n", name, x.wall.Seconds()/y.wall.Seconds(), x.peak/y.peak)
	}
}

// describe sums up the report of a build. Other output gives nothing.
func describe(stdout []byte) string {
	var report struct {
		Dir     string
		Files   []string
		Actions struct{ Ran, Total int }
		Counts  map[string]int
	}
	if json.Unmarshal(stdout, &report) != nil || report.Dir == "" {
		return ""
	}
	size := int64(0)
	for _, file := range report.Files {
		if info, err := os.Stat(filepath.Join(report.Dir, file)); err == nil {
			size += info.Size()
		}
	}
	return fmt.Sprintf("%d buildings, %d of %d actions, %.1f MB", report.Counts["buildings"], report.Actions.Ran, report.Actions.Total, float64(size)/1e6)
}
