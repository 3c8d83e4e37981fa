package dxf

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
)

// endTolerance is how far apart ends may lie and still meet, as a share of the median curve's span.
const endTolerance = 0.002

// stroke is a curve in one direction. Strokes 2i and 2i+1 are the two directions of one curve.
type stroke struct {
	curve   *dataset.Feature
	points  []geom.Vec
	from    int // the junction that it leaves
	heading float64
	next    int // around the face on its left
	dropped bool
}

// closeLoops returns the areas that open curves enclose where one ends on another,
// and the curves that reach beyond those. Neighbours may share a wall.
func closeLoops(curves []dataset.Feature) (features []dataset.Feature) {
	slices.SortFunc(curves, func(a, b dataset.Feature) int { return dataset.Compare(&a, &b) })
	strokes, leaving := strokesOf(curves)
	dropDeadEnds(strokes, leaving)
	for _, fan := range leaving {
		fan = slices.DeleteFunc(fan, func(i int) bool { return strokes[i].dropped })
		slices.SortStableFunc(fan, func(a, b int) int { return cmp.Compare(strokes[a].heading, strokes[b].heading) })
		for k, i := range fan {
			strokes[fan[(k+1)%len(fan)]^1].next = i
		}
	}
	traced, kept := make([]bool, len(strokes)), map[*dataset.Feature]bool{}
	for first, start := range strokes {
		if start.dropped && !kept[start.curve] {
			features, kept[start.curve] = append(features, *start.curve), true
		}
		face, ring := dataset.Feature{Layer: start.curve.Layer}, []geom.Vec(nil)
		for i := first; !start.dropped && !traced[i]; i = strokes[i].next {
			traced[i], face.Rise = true, max(face.Rise, strokes[i].curve.Rise)
			ring = append(ring, strokes[i].points[:len(strokes[i].points)-1]...)
		}
		if signedArea(ring) > 0 { // the face around them all runs the other way
			if start.next == first {
				face.ID = start.curve.ID
			}
			face.Paths = []dataset.Path{{Kind: dataset.Line, Points: append(ring, ring[0])}}
			features = append(features, face)
		}
	}
	return features
}

// strokesOf also returns the strokes that leave each junction. It leaves out curves that are drawn twice, or have no length.
func strokesOf(curves []dataset.Feature) (strokes []stroke, leaving [][]int) {
	spans := make([]float64, len(curves))
	for i := range curves {
		box := curves[i].Bounds()
		spans[i] = box.Max.Sub(box.Min).Len()
	}
	meeting := junctions{cells: map[geom.Vec]int{}, tolerance: max(1e-9, endTolerance*slices.Sorted(slices.Values(spans))[len(spans)/2])}
	drawn := map[[3]int]bool{}
	for _, piece := range splitAtTees(curves, meeting.tolerance) {
		points := slices.Compact(piece.points)
		last := len(points) - 1
		from, to := meeting.at(points[0]), meeting.at(points[last])
		key := [3]int{min(from, to), max(from, to), meeting.at(points[last/2].Lerp(points[(last+1)/2], 0.5))}
		if drawn[key] || from == to && points[last/2].Sub(points[0]).Len() <= 4*meeting.tolerance {
			continue
		}
		drawn[key], points[0], points[last] = true, meeting.places[from], meeting.places[to]
		backward := slices.Clone(points)
		slices.Reverse(backward)
		strokes = append(strokes, stroke{curve: piece.curve, points: points, from: from}, stroke{curve: piece.curve, points: backward, from: to})
	}
	leaving = make([][]int, len(meeting.places))
	for i, s := range strokes {
		step := s.points[1].Sub(s.points[0])
		strokes[i].heading, leaving[s.from] = math.Atan2(step.Y, step.X), append(leaving[s.from], i)
	}
	return strokes, leaving
}

func dropDeadEnds(strokes []stroke, leaving [][]int) {
	ways := make([]int, len(leaving))
	for junction, fan := range leaving {
		ways[junction] = len(fan)
	}
	for junction := range leaving {
		for ways[junction] == 1 {
			i := leaving[junction][slices.IndexFunc(leaving[junction], func(i int) bool { return !strokes[i].dropped })]
			strokes[i].dropped, strokes[i^1].dropped, ways[junction] = true, true, 0
			junction = strokes[i^1].from
			ways[junction]--
		}
	}
}

// junctions numbers the places where curves end, taking those that lie close for one.
type junctions struct {
	cells     map[geom.Vec]int
	places    []geom.Vec
	tolerance float64
}

func (j *junctions) at(v geom.Vec) int {
	cell := geom.Vec{X: math.Floor(v.X / j.tolerance), Y: math.Floor(v.Y / j.tolerance)}
	for _, dx := range []float64{0, -1, 1} {
		for _, dy := range []float64{0, -1, 1} {
			if known, found := j.cells[cell.Add(geom.Vec{X: dx, Y: dy})]; found {
				return known
			}
		}
	}
	j.cells[cell], j.places = len(j.places), append(j.places, v)
	return len(j.places) - 1
}

func signedArea(ring []geom.Vec) (area float64) {
	for i := 2; i < len(ring); i++ {
		area += ring[i-1].Sub(ring[0]).Cross(ring[i].Sub(ring[0])) / 2
	}
	return area
}
