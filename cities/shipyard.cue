// Four families of spaceships, each from one grammar. No city is planned.
// A size in brackets is a range, drawn anew for every variant.
name: "shipyard"
seed: 4
emit: ["models", "preview"]

// A fighter: a pointed fuselage, swept wings and tail fins.
models: interceptor: {
	surface: "voxel", variants: 6, color: "hull"
	patch: 5
	palettes: hull: {"#dfe3e6": 6, "#b8c0c8": 3, "#8793a0": 1, "#c8372d": 1}
	parts: {
		fuselage: {shape: "cylinder", length: [38, 54], radius: [5, 7], sides: 6}
		nose: {shape: "cone", parent: "fuselage", on: "front", length: [18, 32], radius: "parent.radius", sides: 6}
		canopy: {shape: "ellipsoid", parent: "fuselage", on: "top-front", by: "centre", offset: [0, -5, -1], color: "#1f4f78", radius: [3, 4], foci: [14, 20]}
		wing: {
			shape: "triangle", parent: "fuselage", on: "right", offset: [-1, -4, 0], rotate: [0, [-10, 8], 0], mirror: "x"
			length: [26, 38], tipX: [22, 38], tipY: [-12, 8], thickness: 2
		}
		cannon: {shape: "cylinder", parent: "wing", on: "right", by: "centre", offset: [-2, 5, 0], chance: 0.7, color: "#c8372d", length: [14, 24], radius: 1.6}
		canard: {
			shape: "triangle", parent: "nose", on: "back", by: "back", offset: [3, -3, 0], mirror: "x", chance: 0.5
			length: [8, 12], tipX: [9, 13], tipY: -2
		}
		fin: {
			shape: "triangle", parent: "fuselage", on: "top-back", by: "back", offset: [2, 0, -1], rotate: [0, [-88, -55], 0], mirror: "x"
			color: "#c8372d", length: [12, 18], tipX: [11, 17], tipY: -4, thickness: 1.5
		}
		engine: {
			shape: "cylinder", parent: "fuselage", on: "back", offset: [0, 8, 0], color: "#4a525b", length: [12, 17], radius: [3, 4]
			repeat: {count: [1, 3], step: [7, 0, 0]}
		}
		flame: {shape: "cone", parent: "engine", on: "back", by: "back", rotate: [0, 0, 180], color: "#59c8ff", length: [6, 10], radius: 2.4}
	}
}

// A hauler: a bridge and an engine block on a spine, with containers between.
models: freighter: {
	surface: "voxel", variants: 6, color: "hull"
	palettes: {
		hull: {"#c9892b": 5, "#a86f22": 3, "#5d5a55": 2, "#e2d6b8": 1}
		cargo: {"#2f6f8f": 3, "#9c3b2e": 3, "#4f7d46": 2, "#d8d2c4": 2}
	}
	params: stacks: [3, 6]
	parts: {
		spine: {shape: "box", color: "#4b4a48", width: 6, length: "round(stacks)*18 + 6", height: 6}
		container: {
			shape: "box", parent: "spine", on: "right", color: "cargo", mirror: "x", width: [9, 14], length: 16, height: 8
			repeat: {count: "round(stacks)", step: [0, 18, 0], rows: [1, 3], rowStep: [0, 0, 9]}
		}
		cab: {shape: "box", parent: "spine", on: "front", color: "hull", width: [18, 28], length: [16, 26], height: [14, 20], axis: "y", taper: [0.7, 0.6]}
		windscreen: {shape: "panel", parent: "cab", color: "#17324a", offset: [0, 0, 1], width: "parent.width * 0.55", height: 3}
		tower: {shape: "box", parent: "cab", offset: [0, -4, -2], chance: 0.7, width: 8, length: 8, height: [7, 12]}
		dish: {shape: "dome", parent: "tower", color: "#e2d6b8", radius: [3, 5]}
		block: {shape: "box", parent: "spine", on: "back", color: "hull", width: [24, 34], length: [14, 20], height: [16, 24]}
		nacelle: {shape: "cylinder", parent: "block", on: "right", offset: [-2, -4, 0], mirror: "x", length: [24, 34], radius: [6, 8], sides: 8}
		intake: {shape: "cylinder", parent: "nacelle", on: "front", cut: true, color: "#26282b", length: 3, radius: "parent.radius - 2"}
		radiator: {shape: "box", parent: "block", chance: 0.6, color: "#5d5a55", width: 1, length: 12, height: [8, 16], repeat: {count: [3, 5], step: [5, 0, 0]}}
	}
}

// An explorer: a habitat ring that turns about a long keel.
models: ringship: {
	surface: "voxel", variants: 6, color: "hull"
	patch: 6
	palettes: hull: {"#eef1ee": 6, "#c5d2d0": 3, "#2c9c92": 2, "#77858a": 1}
	params: ring: [22, 36]
	parts: {
		keel: {shape: "cylinder", length: [70, 104], radius: [3, 4]}
		hub: {shape: "ellipsoid", parent: "keel", on: "centre", offset: [0, [0, 14], 0], radius: [7, 9], foci: [10, 22]}
		ring: {shape: "torus", parent: "hub", on: "centre", hole: "ring", tube: [3.5, 5.5]}
		spoke: {shape: "cylinder", parent: "hub", on: "centre", by: "bottom", color: "#77858a", height: "ring + 1", radius: 1.7, around: {count: [3, 6], axis: "y"}}
		"second ring": {shape: "torus", parent: "hub", on: "centre", offset: [0, -20, 0], chance: 0.5, hole: "ring * 0.6", tube: 3}
		strut: {shape: "box", parent: "second ring", on: "centre", color: "#77858a", width: 2, length: 2, height: "ring*1.2 + 2", around: {count: 2, axis: "y", step: 90}}
		command: {shape: "ellipsoid", parent: "keel", on: "front", offset: [0, -3, 0], radius: [7, 11], foci: [0, 16]}
		probe: {shape: "cone", parent: "command", on: "front", offset: [0, -1, 0], chance: 0.6, color: "#2c9c92", length: [10, 18], radius: 2}
		tank: {shape: "ellipsoid", parent: "keel", on: "back", by: "centre", offset: [0, 7, 7], color: "#e0b84c", radius: [4, 5], foci: 10, around: {count: [3, 5], axis: "y"}}
		bell: {shape: "cone", parent: "keel", on: "back", color: "#4a525b", length: 12, radius: [7, 10], tipRadius: 3}
	}
}

// A capital ship: an armoured wedge with a stepped citadel and gun turrets.
models: dreadnought: {
	surface: "voxel", variants: 6, color: "hull"
	patch: 10
	palettes: hull: {"#59616e": 5, "#454c58": 4, "#727b89": 2, "#2f343d": 1}
	params: keel: [150, 200]
	parts: {
		hull: {shape: "box", width: [70, 104], length: "keel", height: [22, 28], axis: "y", taper: [[0.08, 0.3], 0.5]}
		hangar: {shape: "box", parent: "hull", on: "front", cut: true, chance: 0.5, color: "#ff9d3c", width: 7, length: [24, 44], height: 40}
		trench: {shape: "box", parent: "hull", on: "centre", color: "#d2402f", width: "parent.width + 3", length: "keel - 50", height: 2, offset: [0, -25, 0], axis: "y", taper: [0.47, 1]}
		citadel: {shape: "box", parent: "hull", offset: [0, "-keel * 0.27", 0], width: [32, 44], length: [50, 64], height: [10, 14], taper: [0.8, 0.85]}
		castle: {shape: "box", parent: "citadel", offset: [0, -8, 0], width: [14, 20], length: [18, 28], height: [10, 20], taper: [0.7, 0.7]}
		bridge: {shape: "box", parent: "castle", width: [24, 40], length: 10, height: 6}
		lights: {shape: "panel", parent: "bridge", color: "#ffd97a", width: "parent.width - 4", height: 2}
		sensor: {shape: "ellipsoid", parent: "bridge", offset: ["parent.width/2 - 4", 0, -1], mirror: "x", chance: 0.7, color: "#aeb6c2", radius: 3.5}
		turret: {
			shape: "cylinder", parent: "hull", offset: [0, 18, -3], color: "#8c95a3", radius: 6, height: 8, sides: 8
			repeat: {count: [2, 3], step: [0, 22, -0.7]}
		}
		gun: {shape: "box", parent: "turret", on: "front", offset: [2, -1, 2], mirror: "x", color: "#23262c", width: 2, length: 9, height: 2}
		engine: {shape: "cylinder", parent: "hull", on: "back", color: "#2f343d", length: [8, 16], radius: [7, 9], repeat: {count: [3, 4], step: [18, 0, 0]}}
		glow: {shape: "cylinder", parent: "engine", on: "back", cut: true, color: "#59c8ff", length: 2, radius: "parent.radius - 2"}
	}
}
