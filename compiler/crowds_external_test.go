//go:build external

package compiler

import (
	"path/filepath"
	"testing"
)

func TestExternalKhronosValidatorPassesAnimatedCrowds(t *testing.T) {
	h := newHamlet(t, `crowds: [_]: duration: 30
crowds: {people: {on: "pavements", agents: 40}, cars: {on: "roads", agents: 8}, nobody: area: [[900, 900], [950, 900], [950, 950]]}`)
	var files []string
	for _, loop := range []string{"true", "false"} {
		dir := h.build("crowds", "crowds.people.loop="+loop, "crowds.cars.loop="+loop)
		for _, name := range []string{"people", "cars", "nobody"} {
			files = append(files, filepath.Join(dir, "crowds", name+".glb"))
		}
	}
	if report := h.node("validate.mjs", files...); len(report) > 0 {
		t.Errorf("%s", report)
	}
}
