package network

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Face is an area that links enclose.
type Face struct {
	// Walls keep the face on their left, the outer one first. They run out and back along dead ends.
	Walls geom.Polygon
	Arms  []Arm // along the walls
}

// Area returns the face as a valid region.
func (f Face) Area() geom.Region { return geom.Repair(f.Walls...) }

// Faces returns the bounded faces.
func (g *Graph) Faces() []Face {
	var faces, islands []Face
	walked := make([][2]bool, len(g.Links))
	for i, link := range g.Links {
		for end := range 2 {
			if link.Apart() || walked[i][end] {
				continue
			}
			if face := g.walk(Arm{i, end}, walked); face.Walls.Area() > 1e-4 {
				faces = append(faces, face)
			} else {
				islands = append(islands, face)
			}
		}
	}
	bounds, areas := make([]geom.Rect, len(faces)), make([]float64, len(faces))
	for i, face := range faces {
		bounds[i], areas[i] = face.Walls.Bounds(), face.Walls.Area()
	}
	for _, island := range islands {
		west, around := slices.MinFunc(island.Walls[0], geom.Point.Compare), -1
		for i, face := range faces {
			if bounds[i].Contains(west) && (around < 0 || areas[i] < areas[around]) &&
				face.Walls[0].Contains(west) && !slices.Contains(face.Walls[0], west) {
				around = i
			}
		}
		if around >= 0 {
			faces[around] = Face{append(faces[around].Walls, island.Walls[0]), append(faces[around].Arms, island.Arms...)}
		}
	}
	return faces
}

// walk follows one wall, taking the sharpest left turn at each node.
func (g *Graph) walk(arm Arm, walked [][2]bool) Face {
	var wall geom.Ring
	var arms []Arm
	for !walked[arm.Link][arm.End] {
		walked[arm.Link][arm.End] = true
		line := g.Line(arm)
		wall, arms = append(wall, line[:len(line)-1]...), append(arms, arm)
		around := g.Nodes[g.Links[arm.Link].Ends[1-arm.End]].Arms
		for at := slices.Index(around, arm.Far()); ; {
			at = (at + len(around) - 1) % len(around)
			if arm = around[at]; !g.Links[arm.Link].Apart() {
				break
			}
		}
	}
	return Face{geom.Polygon{wall}, arms}
}
