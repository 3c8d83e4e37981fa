package render

import (
	"image"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// vertex is a mesh's vertex as the lens sees it.
type vertex struct {
	at      geom.Vec3 // in the lens's space
	shows   geom.Vec  // in the picture, unless it is too near
	outside uint8
}

// The ways in which a vertex can lie outside the frame.
const (
	leftOf = 1 << iota
	rightOf
	above
	below
	tooNear
	sunken
)

// rasterize records the depths of a primitive, whose triangles are numbered from first.
func (f *frame) rasterize(p *mesh.Primitive, origin geom.Vec3, first uint32) {
	vertices := f.transform(p, origin)
	for i := 0; i+2 < len(p.Indices); i += 3 {
		a, b, c := &vertices[p.Indices[i]], &vertices[p.Indices[i+1]], &vertices[p.Indices[i+2]]
		if a.outside&b.outside&c.outside != 0 {
			continue
		}
		normal := b.at.Sub(a.at).Cross(c.at.Sub(a.at))
		reach := normal.Dot(a.at)
		if reach*f.winding >= 0 {
			continue
		}
		// The dot product of this with a sample's ray is the nearness of the triangle's plane there.
		plane, number := normal.Scale(1/reach), first+uint32(i/3)
		if (a.outside|b.outside|c.outside)&(tooNear|sunken) == 0 {
			f.scan(a.shows, b.shows, c.shows, plane, number)
			continue
		}
		corners := f.clip([]geom.Vec3{a.at, b.at, c.at})
		for k := 2; k < len(corners); k++ {
			f.scan(f.lens.project(corners[0]), f.lens.project(corners[k-1]), f.lens.project(corners[k]), plane, number)
		}
	}
}

func (f *frame) transform(p *mesh.Primitive, origin geom.Vec3) []vertex {
	count := len(p.Positions) / 3
	vertices := slices.Grow(f.memory.vertices[:0], count)[:count]
	f.memory.vertices = vertices
	placed := f.lens.place(origin.Sub(f.lens.eye))
	left, right, top, bottom := float64(f.outer.Min.X), float64(f.outer.Max.X), float64(f.outer.Min.Y), float64(f.outer.Max.Y)
	waterline := float32(math.Inf(-1))
	if f.waterline != nil {
		waterline = float32(*f.waterline - origin.Z)
	}
	for i := range vertices {
		v, position := &vertices[i], p.Positions[3*i:3*i+3]
		v.at, v.outside = placed.apply(position), 0
		if position[1] < waterline {
			v.outside = sunken
		}
		if v.at.Z < nearClip {
			v.outside |= tooNear
			continue
		}
		v.shows = f.lens.project(v.at)
		if v.shows.X < left {
			v.outside |= leftOf
		} else if v.shows.X > right {
			v.outside |= rightOf
		}
		if v.shows.Y < top {
			v.outside |= above
		} else if v.shows.Y > bottom {
			v.outside |= below
		}
	}
	return vertices
}

// clip cuts from a polygon what lies too near, or below the waterline.
func (f *frame) clip(corners []geom.Vec3) []geom.Vec3 {
	corners = keepBeyond(corners, geom.Vec3{Z: 1}, nearClip)
	if f.waterline != nil {
		corners = keepBeyond(corners, f.lens.in(geom.Vec3{Z: 1}), *f.waterline-f.lens.eye.Z)
	}
	return corners
}

// keepBeyond returns the part of a convex polygon that lies at least a distance along a direction.
func keepBeyond(corners []geom.Vec3, along geom.Vec3, distance float64) []geom.Vec3 {
	kept := make([]geom.Vec3, 0, len(corners)+1)
	for i, a := range corners {
		b := corners[(i+1)%len(corners)]
		spareA, spareB := a.Dot(along)-distance, b.Dot(along)-distance
		// An edge is cut from its kept end, so that both of its triangles get the same point.
		switch {
		case spareA >= 0 && spareB >= 0:
			kept = append(kept, a)
		case spareA >= 0:
			kept = append(kept, a, a.Lerp(b, spareA/(spareA-spareB)))
		case spareB >= 0:
			kept = append(kept, b.Lerp(a, spareB/(spareB-spareA)))
		}
	}
	return kept
}

// scan fills a triangle row by row. An edge is always followed downward, and a
// sample on it belongs to the triangle on its right, so neighbours leave no crack.
func (f *frame) scan(a, b, c geom.Vec, plane geom.Vec3, number uint32) {
	if a.Y > b.Y {
		a, b = b, a
	}
	if b.Y > c.Y {
		b, c = c, b
	}
	if a.Y > b.Y {
		a, b = b, a
	}
	samples, top, bottom := float64(f.samples), float64(f.outer.Min.Y*f.samples), float64(f.outer.Max.Y*f.samples)
	firstRow, endRow := ceiling(a.Y*samples-0.5, top, bottom), ceiling(c.Y*samples-0.5, top, bottom)
	if firstRow >= endRow {
		return
	}
	left, right, rowHeight := float64(f.outer.Min.X), float64(f.outer.Max.X), 1/samples
	long, upper, lower := (c.X-a.X)/(c.Y-a.Y), (b.X-a.X)/(b.Y-a.Y), (c.X-b.X)/(c.Y-b.Y)
	step := plane.X * f.lens.perPixel
	for row := firstRow; row < endRow; row++ {
		y, shift := (float64(row)+0.5)*rowHeight, f.shifts[row&(f.samples-1)]
		from, to := a.X+(y-a.Y)*long, b.X+(y-b.Y)*lower
		if y < b.Y {
			to = a.X + (y-a.Y)*upper
		}
		if from > to {
			from, to = to, from
		}
		start, end := ceiling(from-shift, left, right), ceiling(to-shift, left, right)
		if start >= end {
			continue
		}
		base, index := plane.Dot(f.lens.ray(shift, y)), f.index(start, row)
		nearness, triangles := f.nearness[index:index+end-start], f.triangles[index:index+end-start]
		for i := range nearness {
			if near := float32(base + step*float64(start+i)); near > nearness[i] {
				nearness[i], triangles[i] = near, number
			}
		}
		f.touch(start, end, row)
	}
}

// ceiling returns the least whole number from a value up, held within two whole limits.
func ceiling(value, low, high float64) int { return int(math.Ceil(clamp(value, low, high))) }

// touch widens the columns and rows that the current mesh may have won.
func (f *frame) touch(start, end, row int) {
	t := &f.touched
	if t.Min.X == t.Max.X {
		*t = image.Rect(start, row, end, row+1)
	}
	t.Min.X, t.Max.X, t.Min.Y, t.Max.Y = min(t.Min.X, start), max(t.Max.X, end), min(t.Min.Y, row), max(t.Max.Y, row+1)
}
