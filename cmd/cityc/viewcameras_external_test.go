//go:build external

package main

import (
	"math"
	"testing"

	"github.com/cityc/cityc/internal/viewer/browsertest"
)

const eyeHeight = 1.7

func TestExternalViewCameras(t *testing.T) {
	p := openView(t, viewFolder(t), "plots.cue", "--set", "terrain.hills=[{at: [0, -90], height: 12, radius: 60}]",
		"--set", `water.pond={shore: "quay", area: [[60, 70], [120, 70], [120, 120], [60, 120]]}`, "--set", "terrain.cell=8")
	p.press("#shadows") // off, which makes frames cheap
	beside := browsertest.Point{X: viewMiddle.X + 60, Y: viewMiddle.Y}

	p.step("orbit turns about the ground", func(p viewPage) {
		if opened := p.pose(); opened.mode != "orbit" || math.Abs(opened.heading-335) > 0.1 {
			p.t.Errorf("it opens at %+v, not as the preview looks", opened)
		}
		p.stand(pose{"orbit", 20, -70, 100, 0, 45, 42})
		p.Drag(viewMiddle, beside)
		if at := p.pose(); at.heading < 20 || at.heading > 60 || math.Abs(at.z-100) > 0.1 || math.Abs(math.Hypot(at.x-20, at.y-30)-100) > 0.5 {
			p.t.Errorf("a drag ends at %+v", at)
		}
		if p.Text("#inspector") != "" {
			p.t.Error("the drag picked a building")
		}
	})

	p.step("top looks down on the same place, and pans", func(p viewPage) {
		p.Click("#top")
		if at := p.pose(); at.mode != "top" || at.pitch != 90 || at.heading != 0 || math.Hypot(at.x-20, at.y-30) > 0.5 {
			p.t.Errorf("it is at %+v", at)
		}
		p.stand(above(20, 30, 2))
		p.Drag(viewMiddle, beside)
		if at := p.pose(); at.pitch != 90 || math.Hypot(at.x+10, at.y-30) > 0.5 {
			p.t.Errorf("60 pixels of half a metre lead to %+v", at)
		}
	})

	p.step("flight goes where it looks", func(p viewPage) {
		p.Click("#fly")
		if at := p.pose(); at.mode != "fly" {
			p.t.Errorf("it is at %+v", at)
		}
		p.stand(pose{"fly", -100, 0, 60, 90, 30, 55})
		p.Hold("KeyW", poseJS+"[1] > -95")
		at := p.pose()
		if at.y != 0 || at.z > 2*eyeHeight && math.Abs((60-at.z)/(at.x+100)-math.Tan(math.Pi/6)) > 0.01 {
			p.t.Errorf("eastward and 30° down leads to %+v", at)
		}
		p.Drag(viewMiddle, beside)
		if turned := p.pose(); turned.x != at.x || math.Abs(turned.heading-(90-55.0*60/viewHeight)) > 0.1 {
			p.t.Errorf("a drag turns it to %+v", turned)
		}
	})

	p.step("walking keeps to open ground", func(p viewPage) {
		p.stand(above(20, 30, 2))
		p.Click("#walk")
		if at := p.pose(); at.mode != "walk" || math.Abs(at.z-eyeHeight) > 0.2 || max(math.Abs(at.x-20), math.Abs(at.y-30)) < 10 {
			p.t.Errorf("from above a house it stands at %+v", at)
		}
		p.stand(pose{"walk", 0, -90, 0, 0, 0, 62})
		if at := p.pose(); math.Abs(at.z-12-eyeHeight) > 0.4 {
			p.t.Errorf("on a hill of 12 m it stands at %+v", at)
		}
		// Each heads north-north-east into something, and can only slide east along it.
		p.stand(pose{"walk", 13, 19.2, 2, 30, 0, 62})
		p.Hold("KeyW", poseJS+"[1] > 14")
		if at := p.pose(); at.y < 19.3 || at.y > 19.75 {
			p.t.Errorf("at a wall along y = 20 it stands at %+v", at)
		}
		p.stand(pose{"walk", -99, 149.5, 2, 30, 0, 62})
		p.Hold("KeyW", poseJS+"[1] > -98")
		if at := p.pose(); at.y > 150 {
			p.t.Errorf("at the map's edge it stands at %+v", at)
		}
		p.stand(pose{"walk", 80, 69.5, 2, 30, 0, 62})
		p.Hold("KeyW", poseJS+"[1] > 81")
		if at := p.pose(); at.y > 70 {
			p.t.Errorf("at a quay along y = 70 it stands at %+v", at)
		}
	})

	p.step("the sun casts shadows", func(p viewPage) {
		p.stand(above(20, 30, 4))
		north, south := around(browsertest.Point{X: viewMiddle.X, Y: viewMiddle.Y - 60}, 8), around(browsertest.Point{X: viewMiddle.X, Y: viewMiddle.Y + 60}, 8)
		p.Click("#settings summary")
		p.Fill("#sun-heading", "180")
		lit := p.picture("no-shadows")
		p.Click("#shadows")
		if shaded := p.picture("shadows"); differing(shaded, lit, north) < 250 || differing(shaded, lit, south) > 0 {
			p.t.Errorf("a sun in the south shades %d pixels north of a house, and %d south", differing(shaded, lit, north), differing(shaded, lit, south))
		}
	})

	p.step("with motion allowed, each camera glides and comes to rest", func(p viewPage) {
		before := p.pose()
		p.ReloadWithMotion()
		p.Wait(`document.body.dataset.scene`)
		if p.press("#shadows"); p.pose() != before {
			p.t.Errorf("a reload moved the camera from %+v to %+v", before, p.pose())
		}
		p.Click("#orbit")
		p.Drag(viewMiddle, beside)
		if at := p.pose(); at.mode != "orbit" || at.heading < 20 {
			p.t.Errorf("it rests at %+v", at)
		}
		p.stand(pose{"walk", -100, 0, 2, 0, 0, 62})
		p.Hold("KeyW", poseJS+"[2] > 0.1")
		if at := p.pose(); at.x != -100 || math.Abs(at.z-eyeHeight) > 0.2 {
			p.t.Errorf("it rests at %+v", at)
		}
	})
}
