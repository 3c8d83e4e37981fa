package crowds

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/crowds/internal/legs"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
)

// Animation writes the "legs" of a crowd as a "glb" with one animation that lasts the duration.
var Animation = stage.Define("crowd-animation", func(call *stage.Call, p params.Crowd) error {
	crowd, clock := stage.Get[legs.Set](call, "legs"), clockOf(p)
	// An agent keeps its look from lap to lap, so that the loop has no seam.
	var byLook [looks][]tubes.Path
	for _, path := range crowd.Paths {
		look := lookOf(path)
		for lap := int64(0); lap == 0 || clock.Loop && lap < path.End(); lap += clock.Duration {
			byLook[look] = append(byLook[look], path.During(lap, lap+clock.Duration).Shifted(-lap))
		}
	}
	model, animation := mesh.Model{Name: p.Name, Nodes: []mesh.Node{{Name: p.Name, Parent: -1}}}, gltf.Animation{Name: p.Name}
	for look, walks := range byLook {
		builder := mesh.NewBuilder("figure", geom.Vec3{})
		figure{Crowd: p, look: look, ahead: geom.Vec{Y: 1}}.draw(builder)
		standing := builder.Mesh()
		for _, turns := range shareNodes(walks) {
			standing.Origin = turns[0][0].Position() // for a viewer that does not play
			animation.Channels = append(animation.Channels, channelsOf(len(model.Nodes), turns, clock.Duration)...)
			model.Nodes = append(model.Nodes, mesh.Node{Name: "agent " + strconv.Itoa(len(model.Nodes)), Mesh: standing})
		}
	}
	var animations []gltf.Animation
	if len(animation.Channels) > 0 {
		animations = append(animations, animation)
	}
	file, err := gltf.WriteModel(model, animations...)
	call.PutBytes("glb", file)
	return err
})

// shareNodes lets one node play several walks in turn, so there are about as many nodes as agents present.
func shareNodes(walks []tubes.Path) [][]tubes.Path {
	const rest = 100 // milliseconds in which a hidden node moves to its next start
	slices.SortStableFunc(walks, func(a, b tubes.Path) int { return cmp.Compare(a.Start(), b.Start()) })
	byEnd := make([]int, len(walks))
	for i := range byEnd {
		byEnd[i] = i
	}
	slices.SortStableFunc(byEnd, func(a, b int) int { return cmp.Compare(walks[a].End(), walks[b].End()) })
	var nodes [][]tubes.Path
	nodeOf := make([]int, len(walks))
	for i, walk := range walks {
		if walks[byEnd[0]].End()+rest <= walk.Start() {
			nodeOf[i], byEnd = nodeOf[byEnd[0]], byEnd[1:]
		} else {
			nodeOf[i], nodes = len(nodes), append(nodes, nil)
		}
		nodes[nodeOf[i]] = append(nodes[nodeOf[i]], walk)
	}
	return nodes
}

// channelsOf glides a node from point to point. It turns at each, and has no size between its walks.
func channelsOf(node int, walks []tubes.Path, duration int64) []gltf.Channel {
	glide, jump := gltf.Channel{Node: node}, gltf.Channel{Node: node, Step: true}
	pose := func(time int64, heading geom.Vec, scale float64) {
		turn := gltf.Turn{Axis: geom.Vec3{Z: 1}, Angle: math.Atan2(-heading.X, heading.Y)}
		jump.Times, jump.Turns, jump.Scales = append(jump.Times, tubes.Seconds(time)), append(jump.Turns, turn), append(jump.Scales, scale)
	}
	north := geom.Vec{Y: 1}
	if walks[0].Start() > 0 {
		pose(0, north, 0)
	}
	for _, walk := range walks {
		heading := north
		for i, w := range walk {
			glide.Times, glide.Positions = append(glide.Times, tubes.Seconds(w.T)), append(glide.Positions, w.Position())
			if i+1 < len(walk) {
				heading = walk[i+1].At.Sub(w.At).Vec()
			}
			if i+1 < len(walk) || w.T == duration {
				pose(w.T, heading, 1)
			} else {
				pose(w.T, heading, 0)
			}
		}
	}
	if walks[len(walks)-1].End() < duration {
		pose(duration, north, 0)
	}
	return []gltf.Channel{glide, jump}
}
