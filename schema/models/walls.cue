package models

_banded: {
	stone: "#b5ac9c": 1
	brick: "#a56b52": 1
	shade: "#4a443c": 1
}

// One bay of a curtain wall, with courses of brick and battlements on its right.
rampart: {
	color:    "stone"
	palettes: _banded
	parts: {
		curtain: {shape: "box", width: 4.6, length: 15, height: 10}
		courses: {shape: "panel", parent: "curtain", on: "right", color: "brick", mirror: "x", width: 15, height: 0.55, repeat: {count: 3, step: [0, 0, 2.8]}}
		parapet: {shape: "box", parent: "curtain", on: "top-right", width: 0.8, length: 15, height: 0.9}
		merlon: {shape: "box", parent: "parapet", width: 0.8, length: 2.2, height: 1.1, repeat: {count: 4, step: [0, 3.75, 0]}}
	}
}

// A square tower that stands out to the right of a rampart.
"rampart-tower": {
	color:    "stone"
	palettes: _banded
	parts: {
		tower: {shape: "box", offset: [3, 0, 0], width: 11, length: 11, height: 18.5}
		courses: {shape: "panel", parent: "tower", color: "brick", width: 11, height: 0.55, repeat: {count: 4, step: [0, 0, 4]}, around: count: 4}
		loopholes: {
			shape: "panel", parent: "tower", color: "shade", offset: [0, 0, 4], width: 0.9, height: 1.8
			repeat: {count: 2, step: [4, 0, 0]}
			around: count: 4
		}
		merlon: {
			shape: "box", parent: "tower", on: "top-front", offset: [-0.4, 0, 0], width: 1.8, length: 0.8, height: 1.4
			repeat: {count: 3, step: [4.2, 0, 0]}
			around: count: 4
		}
	}
}

// An arch that carries a rampart over a road.
"rampart-gate": {
	color:    "stone"
	palettes: _banded
	params: span: 12
	parts: {
		wall: {shape: "box", width: 5.4, length: "span + 3", height: 11.5}
		opening: {shape: "arch", parent: "wall", cut: true, on: "bottom", rotate: [0, 0, 90], width: "span", length: 6, height: 9, rise: "min(4, span/2)"}
		course: {shape: "panel", parent: "wall", on: "right-top", color: "brick", offset: [0, 0, -1], mirror: "x", width: "span + 3", height: 0.55}
		merlon: {
			shape: "box", parent: "wall", on: "top-right", width: 0.8, length: 2.2, height: 1.3
			repeat: {count: "floor((span + 4.5) / 3.75)", step: [0, 3.75, 0]}
		}
	}
}

// One bay of an aqueduct with two tiers of arches, 26 m high.
aqueduct: {
	tolerance: 0.1
	color:     "stone"
	palettes:  _banded
	parts: {
		bay: {shape: "box", width: 5.6, length: 8.4, height: 25.4}
		"lower arch": {shape: "arch", parent: "bay", cut: true, on: "bottom", rotate: [0, 0, 90], width: 4.8, length: 6, height: 13}
		"upper arch": {shape: "arch", parent: "bay", cut: true, on: "bottom", rotate: [0, 0, 90], offset: [0, 0, 15.5], width: 4.8, length: 6, height: 7.5}
		course: {shape: "panel", parent: "bay", on: "right-bottom", color: "brick", offset: [0, 0, 14.2], mirror: "x", width: 8.4, height: 0.6}
		coping: {shape: "box", parent: "bay", width: 6, length: 8.4, height: 0.6}
	}
}

// One wide arch that carries an aqueduct's upper tier over a road.
"aqueduct-gate": {
	tolerance: 0.1
	color:     "stone"
	palettes:  _banded
	params: {
		span: 16
		bays: "max(1, round(span / 8.4))"
	}
	parts: {
		wall: {shape: "box", width: 5.6, length: "span", height: 25.4}
		opening: {shape: "arch", parent: "wall", cut: true, on: "bottom", rotate: [0, 0, 90], width: "span", length: 6, height: 13, rise: "min(7, span/2)"}
		"upper arch": {
			shape: "arch", parent: "wall", cut: true, on: "bottom", rotate: [0, 0, 90], offset: [0, 0, 15.5], width: "span/bays * 0.57", length: 6, height: 7.5
			repeat: {count: "bays", step: [0, "span / bays", 0]}
		}
		course: {shape: "panel", parent: "wall", on: "right-bottom", color: "brick", offset: [0, 0, 14.2], mirror: "x", width: "span", height: 0.6}
		coping: {shape: "box", parent: "wall", width: 6, length: "span", height: 0.6}
	}
}
