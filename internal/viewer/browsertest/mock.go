//go:build external

package browsertest

import (
	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/fetch"
	"github.com/chromedp/chromedp"
)

// Mock answers the requests for scripts below an address, as a CDN would.
func (p *Page) Mock(base string, script func(address string) ([]byte, error)) {
	p.t.Helper()
	requests := chromedp.Events(p.ctx, fetch.RequestPaused)
	if _, err := chromedp.Call(p.ctx, fetch.Enable, fetch.EnableParams{Patterns: []*fetch.RequestPattern{{URLPattern: base + "*"}}}); err != nil {
		p.t.Fatal(err)
	}
	go func() {
		for request, err := range requests {
			if err != nil {
				return
			}
			answer := fetch.FulfillRequestParams{RequestID: request.RequestID, ResponseCode: 200, ResponseHeaders: []*fetch.HeaderEntry{
				{Name: "Content-Type", Value: "text/javascript"}, {Name: "Access-Control-Allow-Origin", Value: "*"},
			}}
			if answer.Body, err = script(request.Request.URL); err != nil {
				answer.ResponseCode = 404
			}
			_, _ = chromedp.Call(p.ctx, fetch.FulfillRequest, answer) // a script that is not delivered fails the page
		}
	}()
}

// Clipboard returns the text that was last copied.
func (p *Page) Clipboard() string {
	p.t.Helper()
	permit := browser.SetPermissionParams{Permission: &browser.PermissionDescriptor{Name: "clipboard-read"}, Setting: "granted"}
	if _, err := chromedp.CallBrowser(p.ctx, browser.SetPermission, permit); err != nil {
		p.t.Fatal(err)
	}
	return Eval[string](p, "navigator.clipboard.readText()")
}
