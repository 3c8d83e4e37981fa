//go:build external

package browsertest

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// patience is how long a page may take over anything. Software rendering on a busy machine is slow.
const patience = 90 * time.Second

// Page is a tab of a browser of its own. Its methods end the test when they fail.
type Page struct {
	t   testing.TB
	ctx context.Context
}

// Open shows an address in a window of so many pixels. The test fails if the console ever shows an error.
func Open(t testing.TB, address string, width, height int) *Page {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], // which pass --no-sandbox to root alone
		chromedp.Flag("use-angle", "swiftshader"), chromedp.Flag("enable-unsafe-swiftshader", true),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("force-prefers-reduced-motion", true), // nothing moves, and so nothing is drawn, unless a test asks
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	browser, stopBrowser := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, closeTab := chromedp.NewContext(browser)
	messages, read := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(read)
		for message, err := range messages {
			if err != nil {
				return
			}
			if message.Type == chromedp.ConsoleError || message.IsException() {
				t.Errorf("console: %s (%s:%d)", message, message.URL, message.Line+1)
			}
		}
	}()
	t.Cleanup(func() {
		closeTab()
		stopBrowser()
		<-read
	})
	p := &Page{t, ctx}
	p.Do(chromedp.EmulateViewport(int64(width), int64(height)))
	p.Go(address)
	return p
}

// Go loads an address.
func (p *Page) Go(address string) {
	p.t.Helper()
	p.Do(chromedp.Navigate(address))
}

func run[T any](p *Page, what string, action chromedp.Action[T]) T {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	value, err := chromedp.Run(ctx, action)
	if err != nil {
		p.t.Fatalf("%s: %v", what, err)
	}
	return value
}

// Do runs any of chromedp's actions.
func (p *Page) Do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	run(p, "browser", chromedp.Steps(steps...))
}

// Eval returns the value of a JavaScript expression, given as for Sprintf. A promise is awaited.
func Eval[T any](p *Page, format string, args ...any) T {
	p.t.Helper()
	expression := fmt.Sprintf(format, args...)
	return run(p, expression, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

// Wait returns when a JavaScript expression, given as for Sprintf, is truthy.
func (p *Page) Wait(format string, args ...any) {
	p.t.Helper()
	condition := fmt.Sprintf(format, args...)
	for deadline := time.Now().Add(patience); !Eval[bool](p, "Boolean(%s)", condition); time.Sleep(50 * time.Millisecond) {
		if p.t.Failed() {
			p.t.FailNow() // after a failure it may never come true
		} else if time.Now().After(deadline) {
			p.t.Fatalf("never true: %s\nThe page says: %s", condition, p.Text("body"))
		}
	}
}

// Text returns what an element shows, or "" when it is absent or hidden.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	return Eval[string](p, `(e => e?.checkVisibility() ? e.innerText ?? e.textContent : "")(document.querySelector(%q))`, selector)
}

// Screenshot returns the window's pixels. When CITYC_SCREENSHOTS names a folder, it also gets NAME.png.
func (p *Page) Screenshot(name string) image.Image {
	p.t.Helper()
	file := run(p, "screenshot", chromedp.CaptureScreenshot())
	picture, err := png.Decode(bytes.NewReader(file))
	if folder := os.Getenv("CITYC_SCREENSHOTS"); err == nil && folder != "" {
		err = os.WriteFile(filepath.Join(folder, name+".png"), file, 0o666)
	}
	if err != nil {
		p.t.Fatal(err)
	}
	return picture
}

// ReloadWithMotion loads the page again, as for a user who has not asked for less motion.
func (p *Page) ReloadWithMotion() {
	p.t.Helper()
	media := emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-reduced-motion", Value: "no-preference"}}}
	if _, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, media); err != nil {
		p.t.Fatal(err)
	}
	if p.Do(chromedp.Reload()); Eval[bool](p, `matchMedia("(prefers-reduced-motion: reduce)").matches`) {
		p.t.Fatal("the browser still asks for less motion")
	}
}

// In returns the same tab for a subtest.
func (p *Page) In(t testing.TB) *Page { return &Page{t, p.ctx} }
