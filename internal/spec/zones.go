package spec

import (
	"slices"

	"github.com/cityc/cityc/internal/diag"
)

// Zones is #Zones.
type Zones struct {
	Method     string   `json:"method"`
	Centres    []Centre `json:"centres"`
	Rings      []Zone   `json:"rings"`
	Types      []Zone   `json:"types"`
	Wavelength float64  `json:"wavelength"`
}

// Centre is #Centre.
type Centre struct {
	At    Point   `json:"at"`
	Scale float64 `json:"scale"`
}

// Zone is #Ring and #Type.
type Zone struct {
	Name   string      `json:"name"`
	Kind   string      `json:"kind"`
	Use    string      `json:"use"`
	Floors *[2]int     `json:"floors"`
	Radius *[2]float64 `json:"radius"`
	Share  *[2]float64 `json:"share"`
	From   float64     `json:"from"`
	Rules
}

// Check refuses ranges that are the wrong way round, repeated names, and types out of order.
func (z Zones) Check(path string) (faults []diag.Diagnostic) {
	fault := func(d diag.Diagnostic, at string) {
		d.Path = at
		faults = append(faults, d)
	}
	for i, list := range [][]Zone{z.Rings, z.Types} {
		for j, zone := range list {
			at := diag.Below(path, [...]string{"rings", "types"}[i], j)
			faults = slices.Concat(faults, checkOrder(zone.Floors, diag.Below(at, "floors")),
				checkOrder(zone.Radius, diag.Below(at, "radius")), checkOrder(zone.Share, diag.Below(at, "share")))
			if slices.ContainsFunc(list[:j], func(other Zone) bool { return other.Name == zone.Name }) {
				fault(diag.New("zone-name", "two zones are named %q", zone.Name).Fix("rename one, and state its kind"), at)
			}
			if i == 1 && j > 0 && zone.From <= list[j-1].From {
				fault(diag.New("zone-order", "%q starts at score %v, which is not above the %v of %q before it",
					zone.Name, zone.From, list[j-1].From, list[j-1].Name).Fix("list the types from the lowest score up"), at)
			}
		}
	}
	return faults
}
