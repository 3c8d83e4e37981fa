package dxf

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
)

// record is a run of tags, such as one entity's from its code 0 on.
type record []tag

// split cuts before each tag with a code, and drops what comes before the first.
func (r record) split(code int) (pieces []record) {
	start := -1
	for i := 0; i <= len(r); i++ {
		if i == len(r) || r[i].code == code {
			if start >= 0 {
				pieces = append(pieces, r[start:i])
			}
			start = i
		}
	}
	return pieces
}

// upTo returns the tags before the first that has one of the codes.
func (r record) upTo(codes ...int) record {
	if end := slices.IndexFunc(r, func(t tag) bool { return slices.Contains(codes, t.code) }); end >= 0 {
		return r[:end]
	}
	return r
}

// from returns the tags from the first that has a code.
func (r record) from(code int) record { return r[len(r.upTo(code)):] }

func (r record) kind() string { return strings.ToUpper(r.text(0)) }

func (r record) text(code int) string {
	for _, t := range r {
		if t.code == code {
			return strings.TrimSpace(t.value)
		}
	}
	return ""
}

// number gives NaN for a value that is not one.
func (r record) number(code int, otherwise float64) float64 {
	text := r.text(code)
	if text == "" {
		return otherwise
	}
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || math.IsInf(value, 0) {
		return math.NaN()
	}
	return value
}

func (r record) integer(code int) int {
	if value := r.number(code, 0); math.Abs(value) < 1<<31 {
		return int(value)
	}
	return 0
}

func (r record) numbers(code int) (values []float64) {
	for i, t := range r {
		if t.code == code {
			values = append(values, r[i:i+1].number(code, 0))
		}
	}
	return values
}

func (r record) point(code int) geom.Vec3 {
	return geom.Vec3{X: r.number(code, 0), Y: r.number(code+10, 0), Z: r.number(code+20, 0)}
}

func (r record) points(code int) (points []geom.Vec3) {
	for _, piece := range r.split(code) {
		points = append(points, piece[:min(3, len(piece))].point(code))
	}
	return points
}

// readSections returns the records of each section, by its name. The first is the section's own.
func readSections(tags record) (map[string][]record, error) {
	sections, open := map[string][]record{}, ""
	for _, r := range tags.split(0) {
		switch r.kind() {
		case "SECTION":
			open = strings.ToUpper(r.text(2))
		case "ENDSEC":
			open = ""
		}
		const embeddedObject = 101 // repeats the codes of its owner with other meanings
		sections[open] = append(sections[open], r.upTo(embeddedObject))
	}
	if open != "" {
		return nil, dataset.Damaged("the drawing is cut short in its %.20s section", open)
	}
	if sections["ENTITIES"] == nil {
		return nil, dataset.Damaged("the drawing has no ENTITIES section")
	}
	return sections, nil
}
