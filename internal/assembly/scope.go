package assembly

import (
	"cmp"
	"maps"
	"math"
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/rng"
)

// drawer holds what all the grammars of one drawing share.
type drawer struct {
	grammars       map[string]Grammar
	seed           int64
	coarseness     float64
	outerTolerance float64 // of the model that is drawn, for used ones that state none
	voxel          float64 // 0 in a smooth model
	drawn          int     // parts so far
	failure        error   // the first; nothing more is drawn after it
}

// scope is one use of one grammar.
type scope struct {
	*drawer
	Grammar
	name     string
	prefix   string // of its parts' names
	params   numbers
	children map[string][]string
}

// numbers holds drawn values by their paths, such as "radius" or "offset.2".
type numbers map[string]float64

func variantSeed(seed int64, variant int) int64 {
	return int64(rng.Hash(seed, "variant", strconv.Itoa(variant)))
}

// scope starts a use of a grammar. The palettes of its user win over its own.
func (d *drawer) scope(name, prefix string, with numbers, palettes map[string]map[string]float64) *scope {
	s := &scope{drawer: d, Grammar: d.grammars[name], name: name, prefix: prefix, params: numbers{}, children: map[string][]string{}}
	maps.Copy(s.params, with)
	own := s.Palettes
	s.Palettes = map[string]map[string]float64{}
	maps.Copy(s.Palettes, own)
	maps.Copy(s.Palettes, palettes)
	for _, part := range names(s.Parts) {
		s.children[s.Parts[part].Parent] = append(s.children[s.Parts[part].Parent], part)
	}
	return s
}

func (s *scope) fail(d diag.Diagnostic, path ...any) {
	if s.failure == nil {
		s.failure = d.At(append([]any{"models", s.name}, path...)...)
	}
}

func (s *scope) stream(path ...any) *rng.Stream { return rng.New(s.seed, s.prefix, diag.Path(path...)) }

// param draws a parameter when it is first asked for.
func (s *scope) param(name string) float64 {
	if _, drawn := s.params[name]; !drawn {
		s.params[name] = s.settle(s.Params[name], anyNumber, nil, "params", name)
	}
	return s.params[name]
}

// settle draws one value from its range.
func (s *scope) settle(v Value, d domain, parent numbers, path ...any) float64 {
	end := func(t Term) float64 {
		parsed, _ := t.parse() // Faults has passed it
		return parsed(func(name string) float64 {
			if size, ok := strings.CutPrefix(name, "parent."); ok {
				return parent[size]
			}
			return s.param(name)
		})
	}
	low := end(v.Low)
	high := low
	if v.High != v.Low {
		high = end(v.High)
	}
	if d.whole {
		low, high = math.Round(low), math.Round(high)
	}
	fault, found := d.fault(low, high)
	switch {
	case found:
		s.fail(fault, path...)
		return d.low
	case low == high:
		return low
	case d.whole:
		return float64(s.stream(path...).Between(int(low), int(high)))
	}
	return s.stream(path...).Range(low, high)
}

// drawFields draws all of a part's values, or returns nil when the part is absent.
func (s *scope) drawFields(name string, parent numbers) numbers {
	drawn := numbers{}
	for _, f := range s.Parts[name].fields() {
		key := fieldKey(f.path)
		drawn[key] = s.settle(f.value, f.domain, parent, append([]any{"parts", name}, f.path...)...)
		if key == "chance" && !s.stream("parts", name).Chance(drawn[key]) || f.domain == count && drawn[key] == 0 {
			return nil
		}
	}
	return drawn
}

// fieldKey joins the steps of a path with dots, as in "repeat.step.2".
func fieldKey(path []any) (key string) {
	for _, step := range path {
		if index, ok := step.(int); ok {
			key += "." + strconv.Itoa(index)
		} else if label, ok := step.(string); ok {
			key += "." + label
		}
	}
	return key[1:]
}

func (n numbers) or(key string, usual float64) float64 {
	if value, stated := n[key]; stated {
		return value
	}
	return usual
}

func (n numbers) vector(key string, usual float64) geom.Vec3 {
	return geom.Vec3{X: n.or(key+".0", usual), Y: n.or(key+".1", usual), Z: n.or(key+".2", usual)}
}

func (s *scope) tolerance() float64 {
	if s.voxel > 0 {
		return s.voxel / 20
	}
	return cmp.Or(s.Tolerance, s.outerTolerance, defaultTolerance) * s.coarseness
}
