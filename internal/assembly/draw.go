package assembly

import (
	"cmp"
	"strconv"

	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/diag"
)

// Limits on one drawn model.
const (
	mostPieces = 50_000    // copies of parts
	mostFaces  = 1_000_000 // before any cut
	mostCuts   = 500       // copies that cut one part
)

const defaultTolerance = 0.05

// Request asks for one model of a family.
type Request struct {
	Name     string             `json:"name"`
	Grammars map[string]Grammar `json:"models"` // that of Name, and all that it uses
	Seed     int64              `json:"seed"`   // of the city
	Variant  int                `json:"variant"`
	With     map[string]float64 `json:"with"`
}

// Drawing is one model with every range and chance settled.
type Drawing struct {
	Name    string
	Grammar Grammar
	Seed    int64  // of this variant
	Forms   []Form // a parent comes before its children
}

// Form is one part that is present, with all its copies.
type Form struct {
	Name   string // within a used model, the part that uses it and a slash come first
	Path   string // of the part in the spec
	Parent int    // index into Drawing.Forms, or -1
	Solid  solid.Solid
	Paint  Paint
	Cuts   []Cut         // in the solid's frame
	Frames []solid.Frame // of each copy, in the model's frame
}

// Cut is a solid that is taken out of a form. It paints the hollow.
type Cut struct {
	Solid solid.Solid
	Paint Paint
}

// Draw settles a model. Each value has a random stream of its own, so editing
// one part never redraws another. Round shapes come out `coarseness` times
// less true than their grammar asks.
func Draw(r Request, coarseness float64) (Drawing, error) {
	faults := append(CallFaults(r.Grammars, nil, "", "models", r.Name, nil), UseFaults(r.Grammars, nil)...)
	for _, name := range names(r.Grammars) {
		faults = append(faults, r.Grammars[name].Faults(name)...)
	}
	if len(faults) > 0 {
		return Drawing{}, faults
	}
	g := r.Grammars[r.Name]
	d := &drawer{grammars: r.Grammars, seed: variantSeed(*cmp.Or(g.Seed, &r.Seed), r.Variant), coarseness: coarseness, outerTolerance: g.Tolerance}
	if g.Voxels() {
		d.voxel = cmp.Or(g.Voxel, 1)
	}
	root := &node{}
	d.scope(r.Name, "", r.With, nil).grow(root, Paint{})
	if d.failure != nil {
		return Drawing{}, d.failure
	}
	drawing := Drawing{Name: r.Name, Grammar: g, Seed: d.seed, Forms: root.forms()}
	if drawing.Bounds() == solid.Nowhere {
		return drawing, diag.New("model-empty", "no shape is present in %s", variantName(r.Variant)).
			Fix("give one shape, and its parents, a chance of 1").At("models", r.Name)
	}
	return drawing, nil
}

func variantName(variant int) string { return "variant " + strconv.Itoa(variant+1) }

// Bounds returns the least box around all copies of all forms, uncut.
func (d Drawing) Bounds() solid.Bounds {
	bounds := solid.Nowhere
	for _, form := range d.Forms {
		bounds = bounds.Union(form.Bounds())
	}
	return bounds
}

// Bounds returns the least box around all copies, uncut.
func (f Form) Bounds() solid.Bounds {
	bounds := solid.Nowhere
	for _, frame := range f.Frames {
		for _, face := range f.Solid.Faces {
			for _, corner := range face.Corners {
				bounds = bounds.With(frame.Point(corner))
			}
		}
	}
	return bounds
}

// node is a drawn part. All of its copies are alike, so it is drawn once.
type node struct {
	Form                  // with frames in the parent's frame
	sizes         numbers // for the formulas of its children
	children      []*node
	extent        *solid.Bounds // of the model that it uses
	pieces, faces float64       // below one copy
}

// forms lists all that hangs on a node, in the node's frame.
func (n *node) forms() []Form {
	var forms []Form
	var visit func(parent *node, index int, frames []solid.Frame)
	visit = func(parent *node, index int, frames []solid.Frame) {
		for _, child := range parent.children {
			form := child.Form
			form.Parent, form.Frames = index, nil
			for _, outer := range frames {
				for _, inner := range child.Frames {
					form.Frames = append(form.Frames, outer.Of(inner))
				}
			}
			forms = append(forms, form)
			visit(child, len(forms)-1, form.Frames)
		}
	}
	visit(n, -1, []solid.Frame{solid.Identity})
	return forms
}
