package main

import (
	"fmt"
	"os"
	"sync"
	"time"

	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"
	"golang.org/x/term"

	"github.com/cityc/cityc/compiler"
)

// lineInterval is the time between plain lines of progress.
const lineInterval = 2 * time.Second

// progress shows a bar for each busy stage on a terminal, and a plain line now and then anywhere else.
type progress struct {
	mutex    sync.Mutex
	quiet    bool
	terminal bool
	lastLine time.Time
	display  *mpb.Progress
	bars     map[string]*mpb.Bar
}

func newProgress(quiet bool) *progress {
	terminal := term.IsTerminal(int(os.Stderr.Fd())) && os.Getenv("CI") == "" && os.Getenv("TERM") != "dumb"
	return &progress{quiet: quiet, terminal: terminal}
}

func (p *progress) update(now compiler.Progress) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	switch {
	case p.quiet:
	case p.terminal:
		p.draw(now)
	case p.lastLine.IsZero():
		p.lastLine = time.Now()
	case time.Since(p.lastLine) >= lineInterval:
		p.lastLine = time.Now()
		fmt.Fprintf(os.Stderr, "%d of %d actions%s\n", now.Done, now.Total, busyStage(now))
	}
}

func busyStage(now compiler.Progress) string {
	for _, stage := range now.Stages {
		if stage.Done < stage.Total {
			return fmt.Sprintf(", %s %d of %d", stage.Stage, stage.Done, stage.Total)
		}
	}
	return ""
}

func (p *progress) draw(now compiler.Progress) {
	if p.display == nil {
		p.display, p.bars = mpb.New(mpb.WithOutput(os.Stderr), mpb.WithWidth(40)), map[string]*mpb.Bar{}
	}
	p.drawBar("all actions", now.Done, now.Total)
	for _, stage := range now.Stages {
		if bar := p.bars[stage.Stage]; stage.Done < stage.Total {
			p.drawBar(stage.Stage, stage.Done, stage.Total)
		} else if bar != nil {
			bar.Abort(true)
			delete(p.bars, stage.Stage)
		}
	}
}

func (p *progress) drawBar(name string, done, total int) {
	if p.bars[name] == nil { // a bar that starts with no total stays open while its total grows
		p.bars[name] = p.display.AddBar(0,
			mpb.PrependDecorators(decor.Name(name, decor.WC{W: 18, C: decor.DindentRight})),
			mpb.AppendDecorators(decor.CountersNoUnit("%d / %d")))
	}
	p.bars[name].SetTotal(int64(total), false)
	p.bars[name].SetCurrent(int64(done))
}

// finish clears the bars. A later update starts new ones.
func (p *progress) finish() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for _, bar := range p.bars {
		bar.Abort(true)
	}
	if p.display != nil {
		p.display.Wait()
	}
	p.display, p.bars, p.lastLine = nil, nil, time.Time{}
}
