package gltf

import (
	"maps"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// addInstances adds a node for each prototype, which shows it at all of its copies.
func (w *writer) addInstances(all []mesh.Instances, metadata *Metadata) {
	byName := map[string]*mesh.Instances{}
	for _, some := range all {
		if len(some.Copies) == 0 || len(some.Prototype.Primitives) == 0 {
			continue
		}
		if byName[some.Prototype.Name] == nil {
			byName[some.Prototype.Name] = &mesh.Instances{Prototype: some.Prototype}
		}
		joined := byName[some.Prototype.Name]
		joined.Copies = append(joined.Copies, some.Copies...)
	}
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		w.root(w.instancedNode(*byName[name], metadata))
	}
}

func (w *writer) instancedNode(instances mesh.Instances, metadata *Metadata) node {
	origin := instances.Copies[0].At
	var translations, rotations, scales, numbers []float64
	var ids []string
	for i, c := range instances.Copies {
		at := axes(c.At.Sub(origin))
		translations = append(translations, at[:]...)
		rotations = append(rotations, Turn{Axis: geom.Vec3{Z: 1}, Angle: -c.Heading * math.Pi / 180}.quaternion()...)
		scales = append(scales, c.Scale.X, c.Scale.Z, c.Scale.Y)
		numbers, ids = append(numbers, float64(len(w.rows)+i)), append(ids, c.ID)
	}
	n := w.holdMesh(instances.Prototype)
	w.stats.Triangles += int64(instances.Prototype.Triangles() * (len(ids) - 1))
	w.use("EXT_mesh_gpu_instancing", true)
	n.Translation, n.Extras = axes(origin), featureList{ids}
	n.Extensions.Instancing = &instancing{map[string]int{
		"TRANSLATION": w.holdFloats(3, translations), "ROTATION": w.holdFloats(4, rotations),
		"SCALE": w.holdFloats(3, scales), featureAttribute: w.holdFloats(1, numbers),
	}}
	if table, _ := w.enrol(ids, metadata); table != nil {
		w.use("EXT_instance_features", false)
		n.Extensions.Features, n.Extras = table, nil
	}
	return n
}
