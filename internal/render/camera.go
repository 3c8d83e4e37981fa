package render

import (
	"image"
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// Camera looks from a position at a target, with the horizon level. Straight down, north is up.
type Camera struct {
	Position, Target geom.Vec3
	FOV              float64 // degrees from the picture's top to its bottom
}

// Aim is a direction of view.
type Aim struct {
	Heading float64 // degrees clockwise from north
	Pitch   float64 // degrees below the horizon
	FOV     float64 // degrees from the picture's top to its bottom
}

func radians(degrees float64) float64 { return degrees * math.Pi / 180 }

// direction returns the unit vector at a compass heading and degrees above the horizon.
func direction(heading, elevation float64) geom.Vec3 {
	sin, cos := math.Sincos(radians(elevation))
	return geom.Heading(heading).Scale(cos).Lift(sin)
}

// basis is three perpendicular unit vectors.
type basis struct{ right, down, forward geom.Vec3 }

func facing(forward geom.Vec3) basis {
	right := forward.Cross(geom.Vec3{Z: 1}).Unit()
	if right == (geom.Vec3{}) {
		right.X = 1
	}
	return basis{right, forward.Cross(right), forward}
}

// in returns a vector of the plan in the basis's terms.
func (b *basis) in(v geom.Vec3) geom.Vec3 {
	return geom.Vec3{X: v.Dot(b.right), Y: v.Dot(b.down), Z: v.Dot(b.forward)}
}

// out reverses in.
func (b *basis) out(v geom.Vec3) geom.Vec3 {
	return b.right.Scale(v.X).Add(b.down.Scale(v.Y)).Add(b.forward.Scale(v.Z))
}

// Frame returns the nearest camera from which some points span a share of a
// picture, whose aspect is its width over its height.
func (a Aim) Frame(points []geom.Vec3, aspect, share float64) Camera {
	const steepest = 89.99 // straight down, a camera would lose its heading
	axes := facing(direction(a.Heading, -min(a.Pitch, steepest)))
	slopeY := math.Tan(radians(a.FOV/2)) * share
	depth := min(backOff(points, axes.right, axes.forward, slopeY*aspect), backOff(points, axes.down, axes.forward, slopeY))
	position := axes.out(geom.Vec3{X: centre(points, axes.right, axes.forward, depth), Y: centre(points, axes.down, axes.forward, depth), Z: depth})
	distance := 0.0
	for _, p := range points {
		distance += p.Sub(position).Dot(axes.forward) / float64(len(points))
	}
	return Camera{position, position.Add(axes.forward.Scale(max(distance, nearClip))), a.FOV}
}

// backOff slides the planes of two opposite edges of the picture up to some
// points, and returns how far forward they meet. That is behind every point.
func backOff(points []geom.Vec3, across, forward geom.Vec3, slope float64) float64 {
	high, low := math.Inf(-1), math.Inf(1)
	for _, p := range points {
		offset, spread := p.Dot(across), slope*p.Dot(forward)
		high, low = max(high, offset-spread), min(low, offset+spread)
	}
	return (low-high)/(2*slope) - 1e-9
}

// centre returns how far across an eye at some depth stands to see the points reach equally far to both sides.
func centre(points []geom.Vec3, across, forward geom.Vec3, depth float64) float64 {
	high, low := math.Inf(-1), math.Inf(1)
	for _, p := range points {
		high, low = max(high, p.Dot(across)), min(low, p.Dot(across))
	}
	for range 40 {
		middle, most, least := (high+low)/2, math.Inf(-1), math.Inf(1)
		for _, p := range points {
			shows := (p.Dot(across) - middle) / (p.Dot(forward) - depth)
			most, least = greater(most, shows), lesser(least, shows)
		}
		if most+least > 0 {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// nearClip is the depth in metres within which nothing is drawn.
const nearClip = 0.01

// lens projects the plan's frame onto the picture. In its space x runs right,
// y down and z forward, in metres from the eye.
type lens struct {
	basis
	eye      geom.Vec3
	centre   geom.Vec // pixels
	focal    float64  // pixels that a metre spans at a depth of one metre
	perPixel float64  // 1 / focal
}

func (s Scene) lens() lens {
	focal := float64(s.Height) / 2 / math.Tan(radians(s.Camera.FOV/2))
	return lens{
		basis: facing(s.Camera.Target.Sub(s.Camera.Position).Unit()), eye: s.Camera.Position,
		centre: geom.Vec{X: float64(s.Width) / 2, Y: float64(s.Height) / 2}, focal: focal, perPixel: 1 / focal,
	}
}

// mirrored returns the lens that sees what level water reflects.
func (l lens) mirrored(level float64) lens {
	l.eye.Z, l.right.Z, l.down.Z, l.forward.Z = 2*level-l.eye.Z, -l.right.Z, -l.down.Z, -l.forward.Z
	return l
}

// ray returns the point at depth 1 that shows at a position in the picture.
func (l *lens) ray(x, y float64) geom.Vec3 {
	return geom.Vec3{X: (x - l.centre.X) * l.perPixel, Y: (y - l.centre.Y) * l.perPixel, Z: 1}
}

// pixelRay returns the ray through the middle of a pixel, in the plan's axes.
func (l *lens) pixelRay(x, y int) geom.Vec3 { return l.out(l.ray(float64(x)+0.5, float64(y)+0.5)) }

// project returns where a point of the lens's space shows in the picture.
func (l *lens) project(p geom.Vec3) geom.Vec {
	scale := l.focal / p.Z
	return geom.Vec{X: l.centre.X + p.X*scale, Y: l.centre.Y + p.Y*scale}
}

// sees reports whether a box may show within some pixels.
func (l *lens) sees(box Box, pixels image.Rectangle) bool {
	low, high := l.ray(float64(pixels.Min.X), float64(pixels.Min.Y)), l.ray(float64(pixels.Max.X), float64(pixels.Max.Y))
	var left, right, above, below, behind int
	count := func(total *int, outside bool) {
		if outside {
			*total++
		}
	}
	corners := box.Corners()
	for _, corner := range corners {
		p := l.in(corner.Sub(l.eye))
		count(&left, p.X < low.X*p.Z)
		count(&right, p.X > high.X*p.Z)
		count(&above, p.Y < low.Y*p.Z)
		count(&below, p.Y > high.Y*p.Z)
		count(&behind, p.Z < 0)
	}
	return max(left, right, above, below, behind) < len(corners)
}
