package quarter

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/noise"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// Zoning is the zones of a city, or of one quarter.
type Zoning struct {
	Zones      []plan.Zone // from the centre outward
	Centres    []spec.Centre
	Reach      float64 // half the map's mean side, in metres
	Wavelength float64
	ByParcel   bool // the zones are narrow bands, so each parcel looks up its own
}

// Nearest returns the centre that rules a position, and the distance to it as a share of its reach.
func (z *Zoning) Nearest(v geom.Vec) (centre geom.Vec, share float64) {
	share = math.Inf(1)
	for _, c := range z.Centres {
		if distance := c.At.Local.Vec().Sub(v).Len() / (c.Scale * z.Reach); distance < share {
			centre, share = c.At.Local.Vec(), distance
		}
	}
	return centre, share
}

// Score returns the measure of how urban a position is: noise from 0 to 10,
// plus nearness to a centre from 0 to 10 (Vare, 2020).
func (z *Zoning) Score(seed int64) func(geom.Vec) float64 {
	field := noise.New(seed, "score", z.Wavelength)
	return func(v geom.Vec) float64 {
		_, share := z.Nearest(v)
		return min(10, max(0, 4.8+10*field.Fractal(v, 2))) + 10*max(0, 1-share)*max(0, 1-0.15*share)
	}
}

// ZoneList returns a spec's zones or their defaults, from the centre outward, each with its kind.
func ZoneList(zones spec.Zones) []spec.Zone {
	list := slices.Clone(zones.Rings)
	if zones.Method == "noise" {
		if list = slices.Clone(zones.Types); list == nil {
			list = slices.Clone(standardTypes)
		}
		slices.Reverse(list)
	} else if list == nil {
		list = slices.Clone(standardRings)
	} else if last := list[len(list)-1]; last.Radius != nil || last.Share != nil {
		rest := spec.Zone{Name: Country, Kind: Country}
		for slices.ContainsFunc(list, func(zone spec.Zone) bool { return zone.Name == rest.Name }) {
			rest.Name = "outer " + rest.Name
		}
		list = append(list, rest)
	}
	for i, zone := range list {
		if zone.Kind == "" {
			if list[i].Kind = zone.Name; !IsKind(zone.Name) {
				list[i].Kind = Apartments
			}
		}
	}
	return list
}

var standardRings = []spec.Zone{
	{Name: Centre, Share: &[2]float64{0.24, 0.34}},
	{Name: Apartments, Share: &[2]float64{0.52, 0.68}},
	{Name: Suburb, Share: &[2]float64{0.92, 1.15}},
	{Name: Country},
}

var standardTypes = []spec.Zone{
	{From: 0, Name: "industry", Kind: Industry},
	{From: 2, Name: "cottages", Kind: Suburb, Use: "house", Floors: &[2]int{1, 2}},
	{From: 4, Name: "houses", Kind: Suburb, Use: "house", Floors: &[2]int{2, 3}},
	{From: 5, Name: "low apartments", Kind: Apartments, Use: "apartments", Floors: &[2]int{3, 4}},
	{From: 6, Name: "high apartments", Kind: Apartments, Use: "apartments", Floors: &[2]int{5, 7}},
	{From: 8, Name: "schools", Kind: Apartments, Use: "civic", Floors: &[2]int{2, 4}},
	{From: 8.3, Name: "institutions", Kind: Apartments, Use: "civic", Floors: &[2]int{4, 6}},
	{From: 8.5, Name: "shops", Kind: Apartments, Use: "commerce", Floors: &[2]int{3, 6}},
	{From: 10, Name: "stores", Kind: Centre, Use: "commerce", Floors: &[2]int{5, 8}},
	{From: 12, Name: "offices", Kind: Centre, Use: "office", Floors: &[2]int{7, 12}},
	{From: 13, Name: "towers", Kind: Centre, Use: "office", Floors: &[2]int{10, 24}},
	{From: 14, Name: "skyscrapers", Kind: Centre, Use: "office", Floors: &[2]int{14, 40}},
}

// At returns the zone and the district of a point.
func (q *Quarter) At(p geom.Point) (setting Setting) {
	for _, zone := range q.Zoning.Zones {
		if setting.Zone = zone.Name; zone.Area.Contains(p) {
			break
		}
	}
	for _, district := range q.Districts {
		if district.Area.Contains(p) {
			return Setting{setting.Zone, district.Name}
		}
	}
	return setting
}

// Survey returns the settings at points spread evenly over an area. There is at least one.
func (q *Quarter) Survey(area geom.Polygon) []Setting {
	var settings []Setting
	for _, p := range Samples(area) {
		settings = append(settings, q.At(p))
	}
	return settings
}

// Samples returns up to 26 points spread evenly over an area, its middle first.
func Samples(area geom.Polygon) []geom.Point {
	const across = 5
	box, points := geom.MinRect(area[0]), []geom.Point{area.Inside()}
	for i := range across * across {
		along, aside := (float64(i/across)+0.5)/across-0.5, (float64(i%across)+0.5)/across-0.5
		if p := box.At(along*box.Length, aside*box.Width).Point(); area.Contains(p) {
			points = append(points, p)
		}
	}
	return points
}

// Mostly returns the district that most of the settings have, and the zone that most have.
func Mostly(settings []Setting) (most Setting) {
	zones, districts := map[string]int{}, map[string]int{}
	most = settings[0]
	for _, s := range settings {
		if zones[s.Zone]++; zones[s.Zone] > zones[most.Zone] {
			most.Zone = s.Zone
		}
		if districts[s.District]++; districts[s.District] > districts[most.District] {
			most.District = s.District
		}
	}
	return most
}
