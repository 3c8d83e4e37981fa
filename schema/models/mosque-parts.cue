package models

// A pencil minaret.
minaret: {
	color:    "stone"
	palettes: _masonry
	params: {
		height:    50
		balconies: 2
		radius:    "0.35 + height/48"
	}
	parts: {
		base: {shape: "cylinder", sides: 8, radius: "radius * 1.65", height: "height * 0.2"}
		boot: {shape: "cone", parent: "base", sides: 8, radius: "parent.radius", tipRadius: "radius", height: "height * 0.06"}
		shaft: {shape: "cone", parent: "base", radius: "radius", tipRadius: "radius * 0.82", height: "height * 0.6"}
		balcony: {
			shape: "revolve", parent: "shaft", by: "top", color: "shade", offset: [0, 0, "-height * (0.1 + 0.055*(balconies - 1))"]
			points: [["radius * 0.8", 0], ["radius * 1.6", "radius * 0.9"], ["radius * 1.6", "radius * 1.6"]]
			repeat: {count: "balconies", step: [0, 0, "height * 0.11"]}
		}
		cap: {shape: "cone", parent: "shaft", color: "lead", radius: "radius * 0.95", height: "height * 0.18"}
		finial: {shape: "cone", parent: "cap", color: "gold", offset: [0, 0, "-height * 0.02"], sides: 4, radius: "radius * 0.16", height: "height * 0.04"}
	}
}

// A small lead dome on an octagonal drum.
cupola: {
	color:    "stone"
	palettes: _masonry
	params: radius: 3
	parts: {
		drum: {shape: "cylinder", sides: 8, radius: "radius * 1.12", height: "radius * 0.5"}
		dome: {shape: "dome", parent: "drum", color: "lead", radius: "radius", height: "radius * 0.78"}
	}
}

// A courtyard within domed arcades, with a fountain. Its origin is in its middle.
"mosque-court": {
	tolerance: 0.15
	color:     "stone"
	palettes:  _masonry
	params: {
		width:  48
		length: 42
		height: 8
		across: "max(3, round(width / 6.5))"
		along: "max(3, round(length / 6.5))"
		bayX:   "width / across"
		bayY:   "length / along"
	}
	parts: {
		walls: {shape: "box", width: "width", length: "length", height: "height"}
		yard: {shape: "box", parent: "walls", cut: true, on: "top", width: "width - 2*bayX", length: "length - 2*bayY", height: "height - 0.7"}
		"end arcade": {
			shape: "panel", parent: "yard", on: "front-bottom", rotate: [0, 0, 180], color: "glass", mirror: "y"
			width: "bayX * 0.78", height: "height * 0.74", rise: "bayX * 0.46"
			repeat: {count: "across - 2", step: ["bayX", 0, 0]}
		}
		"side arcade": {
			shape: "panel", parent: "yard", on: "right-bottom", rotate: [0, 0, 180], color: "glass", mirror: "x"
			width: "bayY * 0.78", height: "height * 0.74", rise: "bayY * 0.46"
			repeat: {count: "along - 2", step: [0, "bayY", 0]}
		}
		basin: {shape: "cylinder", parent: "yard", on: "bottom", by: "bottom", sides: 6, radius: "min(3, width/12)", height: 3}
		"basin roof": {shape: "dome", parent: "basin", color: "lead", radius: "parent.radius * 1.1", height: "parent.radius * 0.6"}

		"side windows": {
			shape: "panel", parent: "walls", on: "right", color: "glass", width: 1.3, height: "height * 0.22", mirror: "x"
			repeat: {count: "along * 2", step: [0, "bayY / 2", 0], rows: 2, rowStep: [0, 0, "height * 0.42"]}
		}
		"end windows": {
			shape: "panel", parent: "walls", on: "back", color: "glass", width: 1.3, height: "height * 0.22"
			repeat: {count: "across * 2", step: ["bayX / 2", 0, 0], rows: 2, rowStep: [0, 0, "height * 0.42"]}
		}
		portal: {shape: "box", parent: "walls", on: "back-bottom", width: "bayX * 1.1", length: 1, height: "height * 1.25"}
		door: {shape: "panel", parent: "portal", on: "back-bottom", color: "glass", width: "bayX * 0.5", height: "height * 0.85", rise: "bayX * 0.4"}

		roof: {shape: "box", parent: "walls", color: "lead", width: "width + 0.5", length: "length + 0.5", height: 0.3}
		opening: {shape: "box", parent: "roof", cut: true, width: "width - 2*bayX - 0.5", length: "length - 2*bayY - 0.5", height: 1}
		"end domes": {
			shape: "dome", parent: "roof", radius: "min(bayX, bayY) * 0.44", height: "min(bayX, bayY) * 0.36"
			offset: [0, "(length - bayY) / 2", 0], mirror: "y"
			repeat: {count: "across", step: ["bayX", 0, 0]}
		}
		"side domes": {
			shape: "dome", parent: "roof", radius: "min(bayX, bayY) * 0.44", height: "min(bayX, bayY) * 0.36"
			offset: ["(width - bayX) / 2", 0, 0], mirror: "x"
			repeat: {count: "along - 2", step: [0, "bayY", 0]}
		}
	}
}

// A neighbourhood mosque of one dome and one minaret, cheap enough to stand in every quarter. It prays toward its front.
"small-mosque": {
	tolerance: 0.2
	variants:  4
	color:     "walls"
	palettes: {
		_masonry
		walls: {"#cdc9c2": 3, "#e4ddcf": 2, "#c9ab8c": 1}
	}
	parts: {
		hall: {shape: "box", offset: [0, 2.2, 0], width: 11.5, length: 11.5, height: [7.5, 9]}
		windows: {
			shape: "panel", parent: "hall", color: "glass", width: 1.1, height: 1.9
			repeat: {count: 3, step: [3.2, 0, 0], rows: 2, rowStep: [0, 0, 3.4]}
			around: {count: 3, start: -90, step: 90}
		}
		roof: {shape: "box", parent: "hall", color: "lead", width: 12, length: 12, height: 0.5, taper: [0.85, 0.85]}
		drum: {shape: "cylinder", parent: "hall", sides: 8, radius: 5.8, height: 2}
		dome: {shape: "dome", parent: "drum", color: "lead", radius: 5.2, height: [3.6, 4.2]}
		finial: {shape: "cone", parent: "dome", color: "gold", offset: [0, 0, -0.1], sides: 4, radius: 0.25, height: 1.8}
		porch: {shape: "box", parent: "hall", on: "back-bottom", width: 11.5, length: 4.2, height: 5}
		arches: {
			shape: "panel", parent: "porch", on: "back-bottom", color: "glass", width: 2.8, height: 4.1, rise: 1.7
			repeat: {count: 3, step: [3.7, 0, 0]}
		}
		"porch domes": {shape: "dome", parent: "porch", color: "lead", radius: 1.8, height: 1.4, repeat: {count: 3, step: [3.7, 0, 0]}}
		minaret: {model: "minaret", parent: "hall", on: "left-back-bottom", with: {height: [23, 29], balconies: 1, radius: 0.85}}
	}
}
