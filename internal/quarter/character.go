package quarter

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/spec"
)

// Character is every rule that holds in one setting, with nothing left unsaid.
type Character struct {
	Kind   string
	Uses   []string // one is picked for each building
	Floors [2]int
	Cover  string // of parcels

	Pattern         string
	Spacing, Length float64
	Width, Pavement float64
	Heading         *float64
	Bend            float64

	Method  string
	Size    [2]float64
	Depth   float64
	Plans   []string
	Setback float64
	Lanes   int
	Density float64 // from 0 to 1

	Gardens   float64 // square metres of private ground for each tree
	Trees     float64 // 1 is as usual
	TreeKinds []string
	Avenues   bool
}

// Built reports whether the setting gets streets and parcels.
func (c *Character) Built() bool { return c.Kind != Country && c.Pattern != spec.NoStreets }

// Characters returns the lookup of a setting's rules: its kind's, under the
// city's, under its zone's, under its district's.
func Characters(p params.Quarter) func(Setting) *Character {
	known := map[Setting]*Character{}
	return func(setting Setting) *Character {
		if known[setting] == nil {
			known[setting] = resolve(p, setting)
		}
		return known[setting]
	}
}

// ZoneOf returns the zone that a setting takes: its district's choice, or else its own.
func ZoneOf(p params.Quarter, setting Setting) spec.Zone {
	name := cmp.Or(p.Districts[setting.District].Zone, setting.Zone)
	if i := slices.IndexFunc(p.Zones, func(zone spec.Zone) bool { return zone.Name == name }); i >= 0 {
		return p.Zones[i]
	}
	if !IsKind(name) {
		name = Apartments
	}
	return spec.Zone{Name: name, Kind: name}
}

func resolve(p params.Quarter, setting Setting) *Character {
	zone, district := ZoneOf(p, setting), p.Districts[setting.District]
	layers := []spec.Rules{p.Rules, zone.Rules, district.Rules}
	pattern := p.Pattern
	for _, rules := range layers[1:] {
		if rules.Streets != nil {
			pattern = cmp.Or(rules.Streets.Pattern, pattern)
		}
	}
	if district.Streets != nil && district.Streets.Pattern == "" && pattern == spec.NoStreets {
		pattern = spec.GridStreets
	}
	kind := zone.Kind
	if kind == Country && district.Zone == "" && (setting.District != "" || pattern == spec.ImportedStreets) {
		kind = Suburb
	}
	c := kindDefaults(kind, pattern)
	if zone.Use != "" {
		c.Uses = []string{zone.Use}
	}
	set(&c.Floors, zone.Floors)
	for _, rules := range layers {
		c.apply(rules)
	}
	return &c
}

func (c *Character) apply(rules spec.Rules) {
	if s := rules.Streets; s != nil {
		if s.Spacing > 0 {
			c.Spacing, c.Length = s.Spacing, s.Spacing*c.Length/c.Spacing
		}
		c.Length, c.Width, c.Heading = cmp.Or(s.Length, c.Length), cmp.Or(s.Width, c.Width), cmp.Or(s.Heading, c.Heading)
		set(&c.Pavement, s.Pavement)
		set(&c.Bend, s.Bend)
	}
	c.Method, c.Depth = cmp.Or(rules.Parcels.Method, c.Method), cmp.Or(rules.Parcels.Depth, c.Depth)
	set(&c.Size, rules.Parcels.Size)
	set(&c.Setback, rules.Parcels.Setback)
	set(&c.Lanes, rules.Parcels.Lanes)
	set(&c.Avenues, rules.Trees.Avenues)
	if rules.Parcels.Plans != nil {
		c.Plans = rules.Parcels.Plans
	}
	if rules.Trees.Kinds != nil {
		c.TreeKinds = rules.Trees.Kinds
	}
	if rules.Density != nil {
		c.Density = *rules.Density / 100
	}
	if rules.Trees.Density != nil {
		c.Trees = *rules.Trees.Density / 100
	}
}

func set[T any](field, stated *T) {
	if stated != nil {
		*field = *stated
	}
}
