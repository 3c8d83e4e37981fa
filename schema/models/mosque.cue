// The built-in models. A spec names them without importing this package.
package models

// A classical Ottoman mosque. Its origin is under the main dome, it prays
// toward its front, and its courtyard lies behind.
mosque: {
	tolerance: 0.1
	color:     "stone"
	palettes:  _masonry
	params: {
		dome:          11                                   // outer radius
		halfDomes: 4                                    // 0, 2 or 4
		hall:          "dome * (2.9 + 1.5*(halfDomes > 0))" // side of the prayer hall
		eaves:         "dome * 1.25"                        // height of its walls
		shoulders:     "eaves + dome*1.15"                  // height of the block under the dome
		court:         "hall * 0.9"                         // length; 0 for none
		minarets:      2                                    // 0 to 6
		minaretHeight: "dome * 5"
		balconies:     2
		bays: "max(3, 1 + 2*round(hall/14))"
	}
	parts: {
		hall: {shape: "box", width: "hall", length: "hall", height: "eaves"}
		"hall windows": {
			shape: "panel", parent: "hall", color: "glass", width: "hall/bays * 0.3", height: "eaves * 0.2", rise: "hall/bays * 0.19"
			repeat: {count: "bays", step: ["hall/bays", 0, 0], rows: 3, rowStep: [0, 0, "eaves * 0.3"]}
			around: count: 4
		}
		buttress: {
			shape: "box", parent: "hall", on: "front-bottom", width: "dome * 0.14", length: "dome * 0.12", height: "eaves * 1.04"
			repeat: {count: "2 + 2*(bays >= 9)", step: ["hall/bays * 3", 0, 0]}
			chance: "bays > 3"
			around: count: 4
		}
		roof: {shape: "box", parent: "hall", color: "lead", width: "hall + 0.8", length: "hall + 0.8", height: "dome * 0.07", taper: [0.93, 0.93]}

		block: {shape: "box", parent: "hall", width: "dome * 2.15", length: "dome * 2.15", height: "shoulders - eaves"}
		tympanum: {
			shape: "panel", parent: "block", on: "right", color: "shade", chance: "halfDomes < 4", offset: [0, 0, "-dome * 0.04"]
			width: "dome * 1.7", height: "parent.height - dome*0.2", rise: "dome * 0.8"
			around: count: "4 - halfDomes"
		}
		"tympanum windows": {
			shape: "panel", parent: "tympanum", color: "glass", width: "dome * 0.11", height: "dome * 0.22", rise: "dome * 0.07"
			offset: [0, 0, "-dome * 0.08"]
			repeat: {count: 5, step: ["dome * 0.22", 0, 0], rows: 2, rowStep: [0, 0, "dome * 0.33"]}
		}
		"block roof": {shape: "box", parent: "block", color: "lead", width: "dome * 2.2", length: "dome * 2.2", height: "dome * 0.06", taper: [0.9, 0.9]}
		turret: {
			shape: "cylinder", parent: "block", on: "bottom-front-right", by: "bottom", mirror: "xy"
			sides: 8, radius: "dome * 0.21", height: "parent.height + dome*0.12"
		}
		"turret cap": {shape: "dome", parent: "turret", color: "lead", radius: "parent.radius", height: "parent.radius * 1.15"}

		drum: {shape: "cylinder", parent: "block", radius: "dome * 1.02", height: "dome * 0.36"}
		"drum windows": {
			shape: "panel", parent: "drum", color: "glass", width: "dome * 0.1", height: "dome * 0.2", rise: "dome * 0.05"
			offset: [0, 0, "dome * 0.02"]
			around: count: 24
		}
		"drum buttress": {
			shape: "box", parent: "drum", on: "front", by: "centre", width: "dome * 0.09", length: "dome * 0.14", height: "parent.height * 0.96"
			around: {count: 24, start: 7.5}
		}
		dome: {shape: "dome", parent: "drum", color: "lead", radius: "dome", height: "dome * 0.76"}
		finial: {shape: "cone", parent: "dome", color: "gold", offset: [0, 0, -0.1], radius: "dome * 0.035", height: "dome * 0.36"}

		"half drum": {
			shape: "cylinder", parent: "block", on: "front-bottom", by: "bottom", radius: "dome * 0.93", height: "parent.height - dome*0.65"
			around: count: "halfDomes"
		}
		"half windows": {
			shape: "panel", parent: "half drum", on: "front-top", color: "glass", width: "dome * 0.09", height: "dome * 0.17", rise: "dome * 0.045"
			offset: [0, 0, "-dome * 0.05"]
			around: {count: 11, start: -70, step: 14}
		}
		"half dome": {shape: "dome", parent: "half drum", color: "lead", radius: "dome * 0.95", height: "dome * 0.6"}
		exedra: {
			shape: "cylinder", parent: "half drum", on: "front-bottom", by: "bottom", offset: [0, "-dome * 0.05", 0]
			radius: "dome * 0.42", height: "dome * 0.17"
			around: {count: 2, start: -48, step: 96}
		}
		"exedra dome": {shape: "dome", parent: "exedra", color: "lead", radius: "dome * 0.43", height: "dome * 0.28"}
		"corner dome": {
			model: "cupola", parent: "hall", chance: "halfDomes > 0", with: radius: "dome * 0.36"
			offset: ["hall/2 - dome*0.46", "hall/2 - dome*0.46", 0], mirror: "xy"
		}
		"aisle dome": {
			model: "cupola", parent: "hall", chance: "halfDomes == 2", with: radius: "dome * 0.33"
			offset: ["hall/2 - dome*0.5", 0, 0], mirror: "x"
			repeat: {count: 3, step: [0, "dome * 0.8", 0]}
		}

		court: {
			model: "mosque-court", parent: "hall", on: "back-bottom", chance: "court > 0", offset: [0, "-court/2", 0]
			with: {width: "hall", length: "court", height: "eaves * 0.62"}
		}
		"first minarets": {
			model: "minaret", with: {height: "minaretHeight", balconies: "balconies"}
			offset: ["(minarets == 1) * (hall/2 + 1)", "-hall/2", 0]
			repeat: {count: "min(2, minarets)", step: ["hall + 2", 0, 0]}
		}
		"court minarets": {
			model: "minaret", with: {height: "minaretHeight * 0.78", balconies: "max(1, balconies - 1)"}
			offset: ["(minarets == 3) * (hall/2 + 0.5)", "(court == 0)*hall - hall/2 - court", 0]
			repeat: {count: "max(0, min(2, minarets - 2))", step: ["hall + 1", 0, 0]}
		}
		"last minarets": {
			model: "minaret", with: {height: "minaretHeight", balconies: "balconies"}
			offset: ["(minarets == 5) * (hall/2 + 1)", "(court > 0) * hall/2", 0]
			repeat: {count: "max(0, min(2, minarets - 4))", step: ["hall + 2", 0, 0]}
		}
	}
}

_masonry: {
	stone: "#cdc9c2": 1
	shade: "#aeaaa3": 1
	lead: "#77828d":  1
	glass: "#3b444d": 1
	gold: "#d1ab45":  1
}
