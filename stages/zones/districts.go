package zones

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// outlineDistricts returns the drawn and the imported districts, smallest first.
func outlineDistricts(call *stage.Call, p params.Zones, site plan.Site) ([]plan.District, error) {
	districts := slices.DeleteFunc(call.Plan("districts").Districts, func(d plan.District) bool { return p.Districts[d.Name].Area != nil })
	var imported []string
	for _, district := range districts {
		imported = append(imported, district.Name)
	}
	var faults diag.List
	for _, name := range slices.Sorted(maps.Keys(p.Districts)) {
		ring := geom.Ring(spec.Locals(p.Districts[name].Area))
		switch {
		case len(ring) == 0 && !slices.Contains(imported, name):
			faults = append(faults, diag.New("district-area", "it has no area, and no source has a district of this name").
				At("districts", name).Fix("give it an `area`, or spell its name as the source does"))
		case len(ring) == 0:
		case !ring.Simple():
			faults = append(faults, diag.New("self-crossing", "the outline crosses itself, or encloses nothing").
				At("districts", name, "area").Fix("list its corners in order around the district"))
		default:
			area := geom.Repair(ring)
			if len(geom.Intersect(area, site.Land)) == 0 {
				call.Warn(diag.New("off-the-land", "the district covers no land").At("districts", name, "area").
					Fix("move it, or enlarge `size`; the map is centred on [0, 0]"))
			}
			districts = append(districts, plan.District{ID: "district/" + name, Name: name, Area: area})
		}
	}
	if faults != nil {
		return nil, faults
	}
	slices.SortFunc(districts, func(a, b plan.District) int {
		return cmp.Or(cmp.Compare(a.Area.Area(), b.Area.Area()), cmp.Compare(a.ID, b.ID))
	})
	return districts, nil
}
