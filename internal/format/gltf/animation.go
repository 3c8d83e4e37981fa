package gltf

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// Animation moves some nodes of a model.
type Animation struct {
	Name     string
	Channels []Channel
}

// Channel moves one node. Each of its lists is empty, or has a value for each
// time. Values are in the plan's axes, relative to the node's parent.
type Channel struct {
	Node      int       // index into Model.Nodes
	Times     []float64 // seconds from 0 up, which still increase as float32
	Step      bool      // jump from value to value, and do not glide
	Positions []geom.Vec3
	Turns     []Turn
	Scales    []float64
}

// Turn is a rotation about a unit axis, in radians, anticlockwise seen from the axis's tip.
type Turn struct {
	Axis  geom.Vec3
	Angle float64
}

func (t Turn) quaternion() []float64 {
	sin, cos := math.Sincos(t.Angle / 2)
	axis := axes(t.Axis.Scale(sin))
	return append(axis[:], cos)
}

func (w *writer) animate(a Animation) {
	entry := animation{Name: a.Name}
	for _, channel := range a.Channels {
		if len(channel.Times) > 0 {
			w.addChannel(&entry, channel)
		}
	}
	if len(entry.Channels) > 0 {
		push(&w.doc.Animations, entry)
	}
}

func (w *writer) addChannel(entry *animation, channel Channel) {
	keys := animationSampler{Input: w.holdFloats(1, channel.Times)}
	times := &w.doc.Accessors[keys.Input]
	times.Min = []float64{float64(float32(channel.Times[0]))}
	times.Max = []float64{float64(float32(channel.Times[len(channel.Times)-1]))}
	if channel.Step {
		keys.Interpolation = "STEP"
	}
	drive := func(path string, width int, values []float64) {
		if len(values) > 0 {
			keys.Output = w.holdFloats(width, values)
			push(&entry.Channels, animationChannel{push(&entry.Samplers, keys), animationTarget{channel.Node, path}})
		}
	}
	var positions, rotations, scales []float64
	for _, position := range channel.Positions {
		turned := axes(position)
		positions = append(positions, turned[:]...)
	}
	for _, turn := range channel.Turns {
		rotations = append(rotations, turn.quaternion()...)
	}
	for _, scale := range channel.Scales {
		scales = append(scales, scale, scale, scale)
	}
	drive("translation", 3, positions)
	drive("rotation", 4, rotations)
	drive("scale", 3, scales)
}
