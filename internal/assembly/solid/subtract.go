package solid

import "github.com/cityc/cityc/internal/geom"

// onPlane is the distance in metres within which a point lies on a plane.
const onPlane = 1e-7

// Subtract removes cutters from a body. It returns what is left of the body's
// own faces, and for each cutter the faces of the hollow that it leaves.
//
// Each surface is sorted against the others through binary space partitions
// (Thibault and Naylor, 1987). A face that lies on another's surface is judged
// by the space just behind it or just before it.
func Subtract(body Solid, cutters []Solid) (left []Face, hollows [][]Face) {
	if len(cutters) == 0 {
		return body.Faces, nil
	}
	whole, volumes := VolumeOf(body), make([]Volume, len(cutters))
	left = body.Faces
	for i, cutter := range cutters {
		volumes[i] = VolumeOf(cutter)
		left = volumes[i].keep(left, outside, behind)
	}
	for i, cutter := range cutters {
		faces := whole.keep(whole.keep(cutter.Faces, inside, before), inside, behind)
		for j, other := range volumes {
			if j == i || !other.Bounds.Touches(volumes[i].Bounds) {
				continue
			}
			if faces = other.keep(faces, outside, before); j < i {
				faces = other.keep(faces, outside, behind) // of two equal faces, the first cutter's stays
			}
		}
		hollow := make([]Face, len(faces))
		for k, face := range faces {
			hollow[k] = face.Flipped()
		}
		hollows = append(hollows, hollow)
	}
	return left, hollows
}

const (
	inside, outside = true, false
	before, behind  = 1.0, -1.0
)

// Volume tells what lies within a solid.
type Volume struct {
	Bounds Bounds
	root   *partition
}

// partition splits space by a plane. Without a child, the front is outside and the back is inside.
type partition struct {
	normal      geom.Vec3
	offset      float64
	front, back *partition
}

// VolumeOf prepares a closed solid for questions.
func VolumeOf(s Solid) Volume {
	v := Volume{Bounds: BoundsOf(s.Faces...)}
	if !s.Convex {
		v.root = partitionOf(s.Faces)
		return v
	}
	for _, face := range s.Faces {
		plane := planeOf(face)
		plane.back, v.root = v.root, plane
	}
	return v
}

func planeOf(face Face) *partition {
	normal := face.Span().Unit()
	return &partition{normal: normal, offset: normal.Dot(face.Corners[0])}
}

func partitionOf(faces []Face) *partition {
	if len(faces) == 0 {
		return nil
	}
	pivot := len(faces) / 2
	p := planeOf(faces[pivot])
	var fronts, backs []Face
	for i, face := range faces {
		if i == pivot {
			continue
		}
		front, back := p.split(face)
		if front.Corners != nil {
			fronts = append(fronts, front)
		}
		if back.Corners != nil {
			backs = append(backs, back)
		}
	}
	p.front, p.back = partitionOf(fronts), partitionOf(backs)
	return p
}

// Hides reports whether the space just before a face lies wholly within the volume.
func (v Volume) Hides(face Face) bool {
	_, whole := v.root.keep(nil, face, face.Span().Unit(), inside)
	return whole
}

// keep returns the pieces of faces whose space, before or behind, is inside the volume or outside it.
func (v Volume) keep(faces []Face, want bool, side float64) []Face {
	var kept []Face
	for _, face := range faces {
		if BoundsOf(face).Touches(v.Bounds) {
			kept, _ = v.root.keep(kept, face, face.Span().Unit().Scale(side), want)
		} else if !want {
			kept = append(kept, face)
		}
	}
	return kept
}

// keep appends the wanted pieces of a face, and reports whether that was all of it.
func (p *partition) keep(kept []Face, face Face, lean geom.Vec3, want bool) (_ []Face, whole bool) {
	front, back := p.split(face)
	if front.Corners == nil && back.Corners == nil {
		if lean.Dot(p.normal) > 0 {
			front = face
		} else {
			back = face
		}
	}
	start, whole := len(kept), true
	descend := func(child *partition, piece Face, leaf bool) {
		switch {
		case piece.Corners == nil:
		case child != nil:
			var all bool
			kept, all = child.keep(kept, piece, lean, want)
			whole = whole && all
		case leaf == want:
			kept = append(kept, piece)
		default:
			whole = false
		}
	}
	descend(p.front, front, outside)
	descend(p.back, back, inside)
	if whole {
		kept = append(kept[:start], face) // planes that only passed through leave no seams
	}
	return kept, whole
}

// split cuts a face in two. A face that lies on the plane gives neither piece.
func (p *partition) split(face Face) (front, back Face) {
	height := func(i int) float64 { return p.normal.Dot(face.Corners[i]) - p.offset }
	above, below := false, false
	for i := range face.Corners {
		h := height(i)
		above, below = above || h > onPlane, below || h < -onPlane
	}
	if !above || !below {
		if above {
			front = face
		} else if below {
			back = face
		}
		return front, back
	}
	between := func(piece *Face, i, j int, t float64) {
		piece.Corners = append(piece.Corners, face.Corners[i].Lerp(face.Corners[j], t))
		if face.Normals != nil {
			piece.Normals = append(piece.Normals, face.Normals[i].Lerp(face.Normals[j], t).Unit())
		}
	}
	for i := range face.Corners {
		j := (i + 1) % len(face.Corners)
		here, next := height(i), height(j)
		if here >= -onPlane {
			between(&front, i, j, 0)
		}
		if here <= onPlane {
			between(&back, i, j, 0)
		}
		if min(here, next) < -onPlane && max(here, next) > onPlane {
			between(&front, i, j, here/(here-next))
			between(&back, i, j, here/(here-next))
		}
	}
	return front, back
}
