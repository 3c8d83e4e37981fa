package spec

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/diag"
)

// Population is #Population.
type Population struct {
	Crowds map[string]Crowd `json:"crowds"`
}

// Crowd is #Crowd.
type Crowd struct {
	Area           []Point     `json:"area"`
	Obstacles      []Obstacle  `json:"obstacles"`
	On             string      `json:"on"`
	District       string      `json:"district"`
	Side           string      `json:"side"`
	Agents         Headcount   `json:"agents"`
	Radius         float64     `json:"radius"`
	Length         float64     `json:"length"`
	Speed          *[2]float64 `json:"speed"`
	Duration       float64     `json:"duration"`
	Loop           bool        `json:"loop"`
	Effort         int         `json:"effort"`
	Method         string      `json:"method"`
	Pixel          float64     `json:"pixel"`
	Group          string      `json:"group"`
	Finish         string      `json:"finish"`
	MaxSegments    int         `json:"maxSegments"`
	Margin         float64     `json:"margin"`
	Retreats       int         `json:"retreats"`
	MaxTurn        float64     `json:"maxTurn"`
	MaxSpeedChange float64     `json:"maxSpeedChange"`
}

// Obstacle is #Obstacle.
type Obstacle struct {
	At     *Point  `json:"at"`
	Radius float64 `json:"radius"`
	Area   []Point `json:"area"`
}

// Headcount is a mean number of agents, or "max". With neither, the size of the place decides.
type Headcount struct {
	Mean int
	Max  bool
}

// UnmarshalJSON reads a number or "max".
func (h *Headcount) UnmarshalJSON(data []byte) error {
	if h.Max = string(data) == `"max"`; h.Max {
		return nil
	}
	return json.Unmarshal(data, &h.Mean)
}

// Settled returns the crowd with the defaults of people or of vehicles filled in.
func (c Crowd) Settled() Crowd {
	radius, length, speed := 0.25, 0.0, [2]float64{0.9, 1.7}
	if c.On == "roads" {
		radius, length, speed = 0.9, 4.4, [2]float64{2, 13}
	}
	finish := "random"
	if c.Agents.Max {
		finish = "fastest"
	}
	c.Radius, c.Length, c.Speed, c.Finish = cmp.Or(c.Radius, radius), cmp.Or(c.Length, length), cmp.Or(c.Speed, &speed), cmp.Or(c.Finish, finish)
	return c
}

// Check makes sure that each crowd's name can be a file's.
func (p *Population) Check(string) []diag.Diagnostic {
	var faults []diag.Diagnostic
	folded := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(p.Crowds)) {
		if !pictureName().MatchString(name) {
			faults = append(faults, diag.New("crowd-name", "a crowd's files cannot have this name").At("crowds", name).
				Fix("use up to 64 letters, digits, spaces, `.`, `-` and `_`, and start with a letter or digit"))
		} else if other, taken := folded[strings.ToLower(name)]; taken {
			faults = append(faults, diag.New("crowd-name", "on macOS and Windows its files would replace those of %q", other).
				At("crowds", name).Fix("rename one of the two"))
		}
		folded[strings.ToLower(name)] = name
	}
	return faults
}

// Check finds fields that contradict each other.
func (c *Crowd) Check(path string) []diag.Diagnostic {
	settled := c.Settled()
	var faults []diag.Diagnostic
	for _, rule := range []struct {
		broken            bool
		field, cause, fix string
	}{
		{c.Area == nil && c.On == "", "", "a crowd needs a place", `give it an area, or on: "pavements" or on: "roads"`},
		{c.Area != nil && c.On != "", "on", "a crowd cannot have both `area` and `on`", "remove one; `district` keeps a crowd with `on` to a part of the city"},
		{c.Area != nil && c.District != "", "district", "a crowd with an `area` has no district", "remove `district`"},
		{c.On != "" && len(c.Obstacles) > 0, "obstacles", "only a crowd with an `area` has obstacles", "remove them, or place them as props"},
		{c.On != "roads" && c.Length > 0, "length", "only vehicles have a length", `remove it, or set on: "roads"`},
		{c.On == "roads" && settled.Length < 2*settled.Radius, "length", "a vehicle cannot be shorter than it is wide", "make `length` at least twice `radius`"},
		{settled.Speed[0] > settled.Speed[1], "speed", "the least speed is above the greatest", "write them as [least, greatest]"},
	} {
		if rule.broken {
			fault := diag.New("crowd-fields", "%s", rule.cause).Fix("%s", rule.fix)
			if fault.Path = path; rule.field != "" {
				fault.Path = diag.Below(path, rule.field)
			}
			faults = append(faults, fault)
		}
	}
	return faults
}

// Check makes sure that an obstacle is a disc or a polygon.
func (o *Obstacle) Check(path string) []diag.Diagnostic {
	if disc := o.Area == nil; disc == (o.At != nil) && disc == (o.Radius > 0) {
		return nil
	}
	fault := diag.New("crowd-obstacle", "an obstacle is either a disc or a polygon").Fix("give it `at` and `radius`, or only an `area`")
	fault.Path = path
	return []diag.Diagnostic{fault}
}
