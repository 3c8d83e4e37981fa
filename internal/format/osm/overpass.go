package osm

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
)

// loose is a JSON number or string, as text.
type loose string

func (l *loose) UnmarshalJSON(data []byte) error {
	if data[0] == '"' {
		return json.Unmarshal(data, (*string)(l))
	}
	if string(data) != "null" {
		*l = loose(data)
	}
	return nil
}

type jsonPlace struct{ Lat, Lon loose }

func (p jsonPlace) place() place { return placeAt(degrees(p.Lon), degrees(p.Lat)) }

type jsonElement struct {
	jsonPlace
	Type, Role string
	ID, Ref    loose
	Version    loose
	Visible    *bool
	Tags       map[string]loose
	Nodes      []loose
	Geometry   []jsonPlace
	Members    []jsonElement
}

// ReadJSON reads the answer of Overpass or of the API, with nodes or with `out geom`.
func ReadJSON(text string) (dataset.Dataset, error) {
	var answer struct {
		Remark   string
		Bounds   struct{ MinLat, MinLon, MaxLat, MaxLon loose }
		Elements []jsonElement
	}
	if err := json.Unmarshal([]byte(text), &answer); err != nil {
		fault := dataset.Damaged("the JSON is cut short or damaged: %v", err)
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			fault.Line = 1 + strings.Count(text[:min(int(syntax.Offset), len(text))], "\n")
		}
		return dataset.Dataset{}, fault
	}
	var x extract
	x.addBounds(jsonPlace{answer.Bounds.MinLat, answer.Bounds.MinLon}.place(), jsonPlace{answer.Bounds.MaxLat, answer.Bounds.MaxLon}.place())
	for _, given := range answer.Elements {
		e := element{id: whole(given.ID), version: int(whole(given.Version)), deleted: given.Visible != nil && !*given.Visible, stops: given.stops()}
		for _, key := range slices.Sorted(maps.Keys(given.Tags)) {
			e.tags = append(e.tags, dataset.Attribute{Name: key, Value: string(given.Tags[key])})
		}
		for _, m := range given.Members {
			if m.kind() == "way" {
				e.members = append(e.members, member{whole(m.Ref), m.Role, m.stops()})
			}
		}
		x.add(given.kind(), e)
	}
	return x.dataset(), checkRemark(answer.Remark)
}

func (e jsonElement) kind() string { return strings.ToLower(strings.TrimSpace(e.Type)) }

func (e jsonElement) stops() (stops []stop) {
	if e.kind() == "node" {
		return []stop{{place: e.place()}}
	}
	for i := range max(len(e.Nodes), len(e.Geometry)) {
		stops = append(stops, stop{})
		if i < len(e.Nodes) {
			stops[i].id = whole(e.Nodes[i])
		}
		if i < len(e.Geometry) {
			stops[i].place = e.Geometry[i].place()
		}
	}
	return stops
}

// checkRemark refuses the partial answer that Overpass gives when a query runs out of time or memory.
func checkRemark(remark string) error {
	if !strings.Contains(remark, "error") {
		return nil
	}
	return diag.New("damaged-file", "the query did not finish: %.200s", strings.TrimSpace(remark)).
		Fix("run it again with a longer timeout or a smaller area")
}
