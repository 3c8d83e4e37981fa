// Both surfaces of the assembly grammar.
name: "models"
emit: ["models", "preview"]
preview: {width: 200, height: 120}
models: {
	ship: {
		surface:  "voxel"
		variants: 2
		parts: {
			hull: {shape: "ellipsoid", radius: [4, 6], foci: 20}
			ring: {shape: "torus", parent: "hull", on: "back", hole: 4, tube: [1, 2], rotate: [10, 0, 0]}
		}
	}
	well: {fbx: true, unwrap: true, parts: basin: model: "fountain"}
}
