package models

// A round stone tower with a gallery and a conical roof, 67 m high.
tower: {
	color: "stone"
	palettes: {
		stone: "#b9a992": 1
		trim: "#d6ccba":  1
		lead: "#5f6a74":  1
		glass: "#30373e": 1
		gold: "#d1ab45":  1
	}
	parts: {
		shaft: {shape: "cone", radius: 8.4, tipRadius: 8.2, height: 38}
		door: {shape: "arch", parent: "shaft", on: "front-bottom", by: "front-bottom", color: "trim", offset: [0, 0.3, 0], width: 3.6, length: 1, height: 5.5}
		leaf: {shape: "panel", parent: "door", on: "front-bottom", color: "glass", width: 2.2, height: 4.2, rise: 1.1}
		slits: {
			shape: "panel", parent: "shaft", color: "glass", offset: [0, 0.03, 0], width: 0.7, height: 1.6
			repeat: {count: 3, step: [0, 0, 7]}
			around: count: 7
		}
		windows: {
			shape: "panel", parent: "shaft", on: "top", by: "back", color: "glass", rotate: [-90, 0, 0], offset: [0, 8.22, -4]
			width: 1.2, height: 2.2, rise: 0.6
			around: count: 14
		}
		courses: {shape: "cylinder", parent: "shaft", color: "trim", offset: [0, 0, -4], radius: 8.55, height: 0.6, repeat: {count: 2, step: [0, 0, 7]}}
		gallery: {shape: "cylinder", parent: "shaft", radius: 8.3, height: 7.5}
		arches: {shape: "panel", parent: "gallery", color: "glass", offset: [0, 0, -0.4], width: 2.5, height: 4.6, rise: 1.25, around: count: 14}
		balcony: {shape: "revolve", parent: "gallery", color: "trim", offset: [0, 0, -0.6], points: [[8.3, 0], [9.3, 1], [9.3, 2]]}
		lantern: {shape: "cylinder", parent: "gallery", radius: 7.2, height: 5.6}
		"lantern windows": {shape: "panel", parent: "lantern", color: "glass", offset: [0, 0, 0.7], width: 1.7, height: 2.8, rise: 0.85, around: count: 14}
		roof: {shape: "revolve", parent: "lantern", color: "lead", points: [[8, 0], [6.6, 1.3], [0, 13]]}
		finial: {shape: "cone", parent: "roof", color: "gold", offset: [0, 0, -0.6], radius: 0.4, height: 3.5}
	}
}

// A granite obelisk on a marble pedestal, 25 m high.
obelisk: {
	palettes: {
		granite: "#c49c8a": 1
		marble: "#d9d4c8":  1
	}
	color: "marble"
	parts: {
		step: {shape: "box", width: 5, length: 5, height: 1.4}
		pedestal: {shape: "box", parent: "step", width: 3.2, length: 3.2, height: 3.6}
		feet: {shape: "box", parent: "pedestal", color: "#54614f", offset: [0.9, 0.9, 0], mirror: "xy", width: 0.6, length: 0.6, height: 0.5}
		shaft: {shape: "box", parent: "pedestal", color: "granite", offset: [0, 0, 0.5], width: 2.5, length: 2.5, height: 17.7, taper: [0.68, 0.68]}
		tip: {shape: "box", parent: "shaft", width: 1.7, length: 1.7, height: 1.8, taper: [0, 0]}
	}
}

// An ablution fountain under a wide roof, 8 m across.
fountain: {
	color: "marble"
	palettes: {
		marble: "#ddd8cc": 1
		lead: "#7f8a94":   1
	}
	parts: {
		step: {shape: "cylinder", sides: 8, radius: 3.6, height: 0.3}
		basin: {shape: "cylinder", parent: "step", sides: 8, radius: 2, height: 1.1}
		water: {shape: "cylinder", parent: "basin", cut: true, on: "top", color: "#5f9bb0", sides: 8, radius: 1.75, height: 0.2}
		spout: {shape: "revolve", parent: "basin", offset: [0, 0, -0.2], points: [[0.2, 0], [0.15, 0.7], [0.7, 1]]}
		column: {shape: "cylinder", parent: "step", offset: [0, 3.1, 0], radius: 0.16, height: 3.3, around: {count: 8, start: 22.5}}
		frieze: {shape: "cylinder", parent: "step", offset: [0, 0, 3.3], sides: 8, radius: 3.4, height: 0.6}
		eaves: {shape: "cone", parent: "frieze", color: "lead", sides: 8, radius: 4.4, tipRadius: 1.8, height: 0.7}
		dome: {shape: "dome", parent: "eaves", radius: 1.65, height: 1.3}
		finial: {shape: "cone", parent: "dome", color: "#d1ab45", offset: [0, 0, -0.05], sides: 4, radius: 0.12, height: 0.9}
	}
}
