package mosaic

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// strokes are lines that each have a paint on their left and one on their
// right. Those of each paint form closed loops. Paint 0 is none.
type strokes struct {
	lines []geom.Line
	sides [][2]int32
}

func (s *strokes) add(line geom.Line, left, right int32) {
	s.lines, s.sides = append(s.lines, line), append(s.sides, [2]int32{left, right})
}

// pass is one stroke's use of an edge. The edge's tag counts from 1 into the passes.
type pass struct {
	left, right int32
	earlier     int32 // the tag that the edge had before
}

// coat is how often a paint's strokes wind round a place.
type coat struct{ paint, winding int32 }

// triangulate returns triangles that no stroke crosses, and the highest paint on each.
func (s *strokes) triangulate() (*geom.Triangulation, []int32) {
	points, links := geom.Arrange(s.lines)
	t := geom.Delaunay(points)
	passes := make([]pass, 0, len(links))
	var sides [2]int32
	mark := func(edge int32) {
		passes = append(passes, pass{sides[0], sides[1], t.Tag[edge]})
		t.SetTag(edge, int32(len(passes)))
	}
	for _, link := range links {
		sides = s.sides[link.Line]
		t.Constrain(link.From, link.To, mark)
	}
	return t, flood(t, passes)
}

// flood spreads from the outside in, and counts the strokes that it steps over.
func flood(t *geom.Triangulation, passes []pass) []int32 {
	const unreached = -1
	paints := slices.Repeat([]int32{unreached}, len(t.From)/3)
	type face struct {
		entry int32 // the half-edge that it is entered over
		coats []coat
	}
	var store []coat
	var stack []int32
	for faces := []face{{entry: t.Outside()}}; len(faces) > 0; {
		next := faces[len(faces)-1]
		entry := next.entry
		faces = faces[:len(faces)-1]
		if paints[entry/3] != unreached {
			continue
		}
		start := len(store)
		store = append(store, next.coats...)
		coats := stepOver(store[start:], t.Tag[entry], passes)
		store = append(store[:start], coats...)
		coats, top := store[start:], int32(0)
		for _, c := range coats {
			if c.winding > 0 {
				top = max(top, c.paint)
			}
		}
		paints[entry/3] = top
		for stack = append(stack, entry/3); len(stack) > 0; {
			triangle := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for _, twin := range t.Twin[3*triangle:][:3] {
				switch {
				case twin < 0 || paints[twin/3] != unreached:
				case t.Tag[twin] == 0:
					paints[twin/3], stack = top, append(stack, twin/3)
				default:
					faces = append(faces, face{twin, coats})
				}
			}
		}
	}
	return paints
}

// stepOver changes the coats on the right of a tagged half-edge into those on its left.
func stepOver(coats []coat, tag int32, passes []pass) []coat {
	for sign := int32(1); tag != 0; {
		if tag < 0 {
			tag, sign = -tag, -sign
		}
		p := passes[tag-1]
		coats, tag = wind(wind(coats, p.left, sign), p.right, -sign), p.earlier
	}
	return coats
}

func wind(coats []coat, paint, turns int32) []coat {
	if paint == 0 {
		return coats
	}
	for i := range coats {
		if coats[i].paint == paint {
			if coats[i].winding += turns; coats[i].winding == 0 {
				return slices.Delete(coats, i, i+1)
			}
			return coats
		}
	}
	return append(coats, coat{paint, turns})
}
