//go:build external

package browsertest

import (
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// Point is a place in the window, in CSS pixels.
type Point struct{ X, Y float64 }

// Centre waits until an element shows, and returns its middle.
func (p *Page) Centre(selector string) Point {
	p.t.Helper()
	p.Wait("document.querySelector(%q)?.checkVisibility()", selector)
	return Eval[Point](p, `(e => {
		e.scrollIntoView({block: "nearest", inline: "nearest"});
		const r = e.getBoundingClientRect();
		return {X: r.x + r.width / 2, Y: r.y + r.height / 2};
	})(document.querySelector(%q))`, selector)
}

// Click presses the mouse in the middle of an element.
func (p *Page) Click(selector string) {
	p.t.Helper()
	p.ClickAt(p.Centre(selector))
}

// ClickAt presses the mouse at a point.
func (p *Page) ClickAt(at Point) {
	p.t.Helper()
	p.Do(chromedp.MouseClickXY(at.X, at.Y))
}

// Drag moves the mouse from one point to another with its left button down.
func (p *Page) Drag(from, to Point) {
	p.t.Helper()
	held := func(event *input.DispatchMouseEventParams) { event.Button, event.Buttons = input.MouseButtonLeft, 1 }
	p.Do(chromedp.MouseEvent(chromedp.MousePressed, from.X, from.Y, held, chromedp.ClickCount(1)),
		chromedp.MouseEvent(chromedp.MouseMoved, (from.X+to.X)/2, (from.Y+to.Y)/2, held),
		chromedp.MouseEvent(chromedp.MouseMoved, to.X, to.Y, held),
		chromedp.MouseEvent(chromedp.MouseReleased, to.X, to.Y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
}

// Fill gives a field a value, and tells the page as the browser would.
func (p *Page) Fill(selector, value string) {
	p.t.Helper()
	p.Centre(selector)
	Eval[bool](p, `(e => {
		e.value = %q;
		return ["input", "change"].every(type => e.dispatchEvent(new Event(type, {bubbles: true})));
	})(document.querySelector(%q))`, value, selector)
}

// Hold keeps a key down, named by its code as "KeyW", until a JavaScript expression is truthy.
func (p *Page) Hold(code, until string) {
	p.t.Helper()
	send := func(kind input.DispatchKeyEventType) {
		if _, err := chromedp.Call(p.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: kind, Code: code}); err != nil {
			p.t.Fatal(err)
		}
	}
	send("keyDown")
	defer send("keyUp")
	p.Wait("%s", until)
}
