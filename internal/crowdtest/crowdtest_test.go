package crowdtest

import (
	"testing"

	"github.com/cityc/cityc/stages/crowds/playback"
)

func TestCollisionFindsWhatItShould(t *testing.T) {
	type path = [][4]float64
	east := path{{0, 0, 0}, {10, 10, 0}}
	for name, c := range map[string]struct {
		length  float64
		loop    bool
		other   path
		collide bool
	}{
		"passing at 1.01 m":           {0, false, path{{0, 10, 1.01}, {10, 0, 1.01}}, false},
		"passing at 0.99 m":           {0, false, path{{0, 10, 0.99}, {10, 0, 0.99}}, true},
		"crossing later":              {0, false, path{{8, 2, -3}, {14, 2, 3}}, false},
		"crossing in the next lap":    {0, true, path{{8, 2, -3}, {15, 2, 3}}, true},
		"nose 0.1 m behind a tail":    {4, false, path{{0, 4.1, 0}, {10, 14.1, 0}}, false},
		"nose 0.1 m within a tail":    {4, false, path{{0, 3.9, 0}, {10, 13.9, 0}}, true},
		"clipping a tail at an angle": {4, false, path{{0, 5, -8}, {10, 5, 2}}, true},
	} {
		crowd := &playback.Crowd{Radius: 0.5, Length: c.length, Duration: 10, Loop: c.loop, Agents: []playback.Agent{{Path: east}, {Path: c.other}}}
		if err := Collision(crowd); (err != nil) != c.collide {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
