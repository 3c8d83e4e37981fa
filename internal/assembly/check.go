package assembly

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/mesh"
)

// checker gathers the faults of one grammar.
type checker struct {
	Grammar
	name   string
	faults diag.List
}

// Faults returns what is wrong with a grammar whatever is drawn, each at its
// field below models.NAME. UseFaults checks its links to other models.
func (g Grammar) Faults(name string) diag.List {
	c := &checker{Grammar: g, name: name}
	if len(g.Parts) == 0 {
		c.report(diag.New("model-empty", "the model has no parts").Fix(`add one, such as parts: body: {shape: "dome", radius: 5}`))
	}
	c.color(g.Color, "color")
	for _, palette := range names(g.Palettes) {
		if len(g.Palettes[palette]) == 0 {
			c.report(diag.New("model-color", "the palette has no colours").Fix(`add one with its weight: "#b5523b": 1`), "palettes", palette)
		}
	}
	for _, param := range names(g.Params) {
		c.value(field{[]any{"params", param}, g.Params[param], anyNumber}, names(g.Params))
	}
	c.cycle("params", names(g.Params), func(param string) []string {
		mentioned, _ := g.Params[param].mentions()
		return mentioned
	})
	for _, part := range names(g.Parts) {
		c.part(part)
	}
	c.cycle("parts", names(g.Parts), func(part string) []string { return []string{g.Parts[part].Parent} })
	return c.faults
}

func (c *checker) report(d diag.Diagnostic, path ...any) {
	c.faults = append(c.faults, d.At(append([]any{"models", c.name}, path...)...))
}

func (c *checker) part(name string) {
	p := c.Parts[name]
	report := func(d diag.Diagnostic, field string) { c.report(d, "parts", name, field) }
	parent, attached := c.Parts[p.Parent]
	switch {
	case p.Parent != "" && !attached:
		report(diag.New("model-parent", "there is no part %q", p.Parent).Suggest(p.Parent, names(c.Parts)), "parent")
		return
	case p.Shape != "" && p.Model != "":
		report(diag.New("model-shape", "a part is a shape or a model, not both").Fix("remove one of them"), "model")
	case p.Model == "" && len(p.With) > 0:
		report(diag.New("model-shape", "`with` sets the parameters of a model").Fix("name one in `model`"), "with")
	case p.Cut && (p.Shape == "" || parent.Shape == "" || parent.Cut || p.Shape == "panel" || parent.Shape == "panel"):
		report(diag.New("model-cut", "only a solid shape can cut, and only a solid shape can be cut").
			Fix("give the part a `shape`, and a `parent` that has one and is no cut itself"), "cut")
	}
	c.shape(name, p)
	c.color(p.Color, "parts", name, "color")
	c.socket(p.On, parent, "parts", name, "on")
	c.socket(p.By, p, "parts", name, "by")
	known := names(c.Params)
	for size := range parent.sizes() {
		known = append(known, "parent."+size)
	}
	for _, f := range p.fields() {
		f.path = append([]any{"parts", name}, f.path...)
		c.value(f, known)
	}
}

func (c *checker) shape(name string, p Part) {
	shape, known := Shapes[p.Shape]
	if !known && p.Shape != "" {
		c.report(diag.New("model-shape", "there is no shape %q", p.Shape).Suggest(p.Shape, names(Shapes)), "parts", name, "shape")
		return
	}
	stated, read := p.shapeFields(), slices.Concat(shape.Needs, shape.May)
	for _, field := range stated {
		if !known {
			c.report(diag.New("model-size", "a part without a `shape` has no %s", field).Fix("add a `shape`, or remove it"), "parts", name, field)
		} else if !slices.Contains(read, field) {
			c.report(diag.New("model-size", "the shape %q has no %s", p.Shape, field).Fix("it has: %s", strings.Join(read, ", ")), "parts", name, field)
		}
	}
	for _, field := range shape.Needs {
		if !slices.Contains(stated, field) {
			c.report(diag.New("model-size", "the shape %q needs `%s`", p.Shape, field).Fix("add it"), "parts", name)
		}
	}
	if slices.Contains(shape.May, "length") && (p.Length == nil) == (p.Height == nil) {
		c.report(diag.New("model-size", "a %s has either a `length` or a `height`", p.Shape).
			Fix("give a length to lay it down, or a height to stand it up"), "parts", name)
	}
}

func (c *checker) color(color string, path ...any) {
	if _, literal := mesh.ParseColor(color); color != "" && !literal && c.Palettes[color] == nil {
		c.report(diag.New("model-color", "%q is neither a palette of this model nor a colour", color).
			Fix(`write a colour as "#rrggbb"`).Suggest(color, names(c.Palettes)), path...)
	}
}

func (c *checker) socket(socket string, of Part, path ...any) {
	known := of.Sockets()
	if _, spelt := solid.Toward(socket); socket != "" && !spelt && !slices.Contains(known, socket) {
		c.report(diag.New("model-socket", "there is no socket %q", socket).
			Fix("choose from: %s", strings.Join(solid.Sockets, ", ")).Suggest(socket, known), path...)
	}
}

// Sockets returns the plain sockets of a part, and the numbered sides that it always has.
func (p Part) Sockets() []string {
	sockets, sides := slices.Clone(solid.Sockets), 0
	if p.Shape == "triangle" {
		sides = 3
	} else if (p.Shape == "cylinder" || p.Shape == "cone") && p.Sides != nil {
		sides = int(min(p.Sides.Low.Number, sizeDomain("sides").high))
	}
	for side := range sides {
		sockets = append(sockets, "side"+strconv.Itoa(side+1))
	}
	return sockets
}

func (c *checker) value(f field, known []string) {
	mentioned, err := f.value.mentions()
	if err != nil {
		c.report(diag.New("model-formula", "%v", err).
			Fix("use numbers, parameters, parent.SIZE, + - * / %%, comparisons, %s", strings.Join(names(functions), ", ")), f.path...)
	}
	for _, name := range slices.Compact(mentioned) {
		if !slices.Contains(known, name) {
			c.report(diag.New("model-formula", "%q is neither a parameter nor a size that the parent states", name).
				Fix("add it to `params`").Suggest(name, known), f.path...)
		}
	}
	if f.value.numeric() {
		if fault, found := f.domain.fault(f.value.Low.Number, f.value.High.Number); found {
			c.report(fault, f.path...)
		}
	}
}

// fault says why a range does not lie within the domain.
func (d domain) fault(low, high float64) (diag.Diagnostic, bool) {
	if low > high {
		return diag.New("model-range", "the minimum %.6g is above the maximum %.6g", low, high).Fix("swap them"), true
	}
	for _, end := range []float64{low, high} {
		if math.IsNaN(end) || end < d.low || end > d.high {
			return diag.New("model-range", "%.6g is out of range", end).Fix("keep it from %g to %g", d.low, d.high), true
		}
	}
	return diag.Diagnostic{}, false
}

func (c *checker) cycle(group string, all []string, next func(string) []string) {
	if cycle := firstCycle(all, next); cycle != nil {
		c.report(diag.New("model-cycle", "these %s form a cycle: %s", group, strings.Join(cycle, " → ")).
			Fix("break one of its links"), group, cycle[0])
	}
}
