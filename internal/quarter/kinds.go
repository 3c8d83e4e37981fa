package quarter

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// The kinds of zone.
const (
	Centre     = "centre"
	OldTown    = "oldtown"
	Apartments = "apartments"
	Suburb     = "suburb"
	Industry   = "industry"
	Country    = "country"
)

var kinds = map[string]Character{
	Centre: {
		Uses: []string{"office", "office", "commerce", "apartments"}, Floors: [2]int{6, 36}, Cover: plan.CoverYard,
		Spacing: 74, Length: 92, Method: "split", Size: [2]float64{19, 40}, Depth: 26,
		Plans: []string{"box", "box", "box", "row", "L"}, Lanes: 2, Gardens: 900,
	},
	OldTown: {
		Uses: []string{"house", "house", "house", "apartments"}, Floors: [2]int{2, 4}, Cover: plan.CoverMeadow,
		Spacing: 48, Length: 88, Method: "perimeter", Size: [2]float64{7, 13}, Depth: 17,
		Plans: []string{"row"}, Gardens: 230,
	},
	Apartments: {
		Uses: []string{"apartments"}, Floors: [2]int{4, 7}, Cover: plan.CoverGrass,
		Spacing: 84, Length: 125, Method: "perimeter", Size: [2]float64{15, 28}, Depth: 22,
		Plans: []string{"row"}, Gardens: 420,
	},
	Suburb: {
		Uses: []string{"house"}, Floors: [2]int{1, 2}, Cover: plan.CoverGrass,
		Spacing: 80, Length: 190, Method: "perimeter", Size: [2]float64{17, 26}, Depth: 36,
		Plans: []string{"box", "box", "L"}, Setback: 5, Gardens: 480,
	},
	Industry: {
		Uses: []string{"industry"}, Floors: [2]int{1, 3}, Cover: plan.CoverYard,
		Spacing: 130, Length: 190, Method: "split", Size: [2]float64{38, 80}, Depth: 55,
		Plans: []string{"box", "box", "box", "L"}, Setback: 7, Gardens: 2500,
	},
	Country: {
		Uses: []string{"house"}, Floors: [2]int{1, 2}, Cover: plan.CoverGrass,
		Spacing: 130, Length: 250, Method: "perimeter", Size: [2]float64{25, 40}, Depth: 40,
		Plans: []string{"box", "L"}, Setback: 8, Gardens: 500,
	},
}

// IsKind reports whether a name is a kind of zone.
func IsKind(name string) bool { return kinds[name].Spacing > 0 }

// Kinds lists the kinds of zone.
func Kinds() []string { return slices.Sorted(maps.Keys(kinds)) }

// kindDefaults returns the rules of a kind of zone. Along organic streets, each kind is as an old town has it.
func kindDefaults(kind, pattern string) Character {
	c := kinds[kind]
	c.Width, c.Pavement = 11.5, 2.5
	if pattern == spec.OrganicStreets {
		switch kind {
		case Centre:
			c = kinds[OldTown]
			c.Uses, c.Floors, c.Spacing, c.Length = []string{"commerce", "apartments", "house"}, [2]int{3, 5}, 44, 76
			c.Cover, c.Gardens = plan.CoverYard, 400
		case Apartments:
			c = kinds[OldTown]
		case Suburb:
			c.Spacing, c.Length, c.Size, c.Depth, c.Setback, c.Floors = 64, 125, [2]float64{14, 23}, 27, 2, [2]int{1, 3}
		}
		c.Width, c.Pavement = 6.5, 1.25
	}
	c.Kind, c.Pattern, c.Bend, c.Density, c.Trees, c.Avenues = kind, pattern, 1, 1, 1, true
	return c
}
