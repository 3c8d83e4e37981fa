package compiler

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"testing"
)

const boatyard = `// The yard's own comment.
name: "yard"
_beam:   4 // metres

models: boat: {
    parts: {
        // The hull.
        hull: {shape: "box", width: _beam, length: [10, 12.50], height: 2} // beside it
        mast: {shape: "cone", parent: "hull", radius: 0.2, height: hull.height * 4, offset: [0, _beam / 2, 0]}
        flag: {shape: "dome", parent: "mast", radius: 1, chance: 0.5}
    }
}
`

const importing = `import ("example.com/yard/fleet", "example.com/yard/unused")
name: "yard"
models: fleet.models
models: boat: variants: 2
_also: unused.models
-- cue.mod/module.cue --
module: "example.com/yard"
language: version: "v0.17.0"
-- fleet/boat.cue --
package fleet
models: boat: parts: hull: {shape: "dome", radius: 1}
-- unused/boat.cue --
package unused
models: boat: parts: hull: {shape: "dome", radius: 7}
`

const computed = `name: "yard"
models: [string]: {color: "#ffffff", parts: [string]: chance: *1 | number}
models: boat: parts: {for i in [1, 2] {"buoy\(i)": {shape: "dome", radius: i}}}
`

var saves = map[string]struct {
	files, model, patch string
	renames             [][2]string
	meanwhile           []string // old and new texts, typed after the editor opened
	want                []string // old and new texts
	refusal             string   // the code and path of the first fault
}{
	"nothing": {files: boatyard, patch: `{}`},
	"values": {
		files: boatyard, patch: `{"parts": {"hull": {"length": [11, 12.5]}, "mast": {"offset": [1, 2, 0], "on": "front"}, "flag": {"chance": null}}}`,
		want: []string{"[10,", "[11,", "[0, _beam / 2, 0]}", `[1, _beam / 2, 0], on: "front"}`, ", chance: 0.5", ""},
	},
	"what refers to a value follows it": {files: boatyard, patch: `{"parts": {"hull": {"height": 3}}}`, want: []string{"height: 2}", "height: 3}"}},
	"an expression stays as a comment": {
		files: boatyard, patch: `{"parts": {"hull": {"width": 5}}}`,
		want: []string{`hull: {shape: "box", width: _beam`, "// was: _beam\n        hull: {shape: \"box\", width: 5"},
	},
	"a part for another": {
		files: boatyard, patch: `{"parts": {"flag": null, "keel fin": {"radius": [1, 2], "parent": "hull", "shape": "dome"}}}`,
		want: []string{`flag: {shape: "dome", parent: "mast", radius: 1, chance: 0.5}`, `"keel fin": {shape: "dome", parent: "hull", radius: [1, 2]}`},
	},
	"a rename": {
		files: boatyard, renames: [][2]string{{"mast", "pole"}},
		patch: `{"parts": {"mast": null, "flag": {"parent": "pole"},
			"pole": {"shape": "cone", "parent": "hull", "radius": 0.2, "height": 8, "offset": [0, 2, 0]}}}`,
		want: []string{"mast", "pole"},
	},
	"a new model": {
		files: computed, model: "buoy", patch: `{"parts": {"a": {"shape": "dome", "radius": 1}}, "surface": "voxel"}`,
		want: []string{"i}}}\n", "i}}}\n\nmodels: buoy: {\n\tsurface: \"voxel\"\n\tparts: {\n\t\ta: {shape: \"dome\", radius: 1}\n\t}\n}\n"},
	},
	"over a shared default": {files: computed, patch: `{"parts": {"buoy1": {"chance": 0.5}}}`, want: []string{"i}}}", "i}}, buoy1: chance: 0.5}"}},
	"in an imported file":   {files: importing, patch: `{"parts": {"hull": {"radius": 3}}}`, want: []string{"radius: 1", "radius: 3"}},
	"in two files": {
		files: importing, patch: `{"variants": 5, "parts": {"hull": {"radius": 3}}}`, want: []string{"radius: 1", "radius: 3", "variants: 2", "variants: 5"},
	},
	"beside what was typed meanwhile": {
		files: boatyard, patch: `{"parts": {"flag": {"radius": 3}}}`, meanwhile: []string{"chance: 0.5}", "chance: 0.9} // new"},
		want: []string{"radius: 1,", "radius: 3,"},
	},

	"over what was typed meanwhile": {
		files: boatyard, patch: `{"parts": {"flag": null}}`, meanwhile: []string{"0.5", "0.9"}, refusal: "editor-stale models.boat.parts.flag",
	},
	"a model that has gone": {files: boatyard, patch: `{"seed": 1}`, meanwhile: []string{"boat", "ship"}, refusal: "editor-stale models.boat"},
	"a file that is broken": {files: boatyard, patch: `{"seed": 1}`, meanwhile: []string{"_beam:", "_beam"}, refusal: "syntax "},
	"a faulty grammar":      {files: boatyard, patch: `{"parts": {"flag": {"on": "frnt"}}}`, refusal: "editor-unsaved "},
	"a part that is referred to": {
		files: boatyard, patch: `{"parts": {"hull": null, "mast": {"parent": null}}}`, refusal: "editor-unsaved ",
	},
	"a shared value":  {files: computed, patch: `{"color": "#000000"}`, refusal: "editor-unsaved "},
	"a computed part": {files: computed, patch: `{"parts": {"buoy1": null}}`, refusal: "editor-unsaved models.boat.parts.buoy1"},
	"a computed name": {
		files: computed, renames: [][2]string{{"buoy1", "a"}}, patch: `{"parts": {"buoy1": null, "a": {"shape": "dome", "radius": 1, "chance": 1}}}`,
		refusal: "editor-unsaved models.boat.parts.buoy1",
	},
}

func TestASaveWritesItsChangesOrNothing(t *testing.T) {
	names := slices.Sorted(maps.Keys(saves))
	if testing.Short() {
		names = []string{"values", "over what was typed meanwhile"}
	}
	for _, name := range names {
		c := saves[name]
		t.Run(name, func(t *testing.T) {
			d, model := newDesk(t, c.files), cmp.Or(c.model, "boat")
			before, files := d.open(model), strings.NewReplacer(c.meanwhile...).Replace(c.files)
			d.put(files)
			refusal, faults := "", d.save(model, before, c.patch, c.renames...)
			if faults != nil {
				refusal = faults[0].Code + " " + faults[0].Path
			}
			if refusal != c.refusal {
				t.Errorf("want the refusal %q, got %v", c.refusal, faults)
			}
			d.holds(strings.NewReplacer(c.want...).Replace(files))
		})
	}
}
