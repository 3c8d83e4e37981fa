package monuments

// The palace runs north-east from its Middle Gate toward Seraglio Point.
landmarks: {
	"Topkapı Palace, second court": {model: "divan-court", at: {lat: 41.01210, lon: 28.98390}, heading: 35}
	"Topkapı Palace, third court": {model: "inner-court", at: {lat: 41.013080, lon: 28.984806}, heading: 35}
}

_palace: {
	stone: "#ddd6c8": 1
	lead: "#77828d":  1
	glass: "#3b444d": 1
	lawn: "#6f8c4f":  1
}

// A range of rooms along y, under a lead roof and a row of domes.
models: "palace-range": {
	color:    "stone"
	palettes: _palace
	params: {width: 12, length: 60, height: 7, domes: 0}
	parts: {
		walls: {shape: "box", width: "width", length: "length", height: "height"}
		arcade: {
			shape: "panel", parent: "walls", on: "right", color: "glass", mirror: "x", width: 2.2, height: "height * 0.5", rise: 1.1
			repeat: {count: "floor(length / 5)", step: [0, 5, 0]}
		}
		roof: {shape: "box", parent: "walls", color: "lead", width: "width + 2", length: "length + 2", height: "1 + (domes == 0)", taper: [0.4, 0.92]}
		dome: {model: "cupola", parent: "walls", with: radius: "width * 0.38", repeat: {count: "domes", step: [0, "length / max(1, domes)", 0]}}
	}
}

// The Court of the Divan: the Middle Gate behind, the kitchens to the right, the Tower of Justice and the Harem to the left.
models: "divan-court": {
	tolerance: 0.2
	color:     "stone"
	palettes:  _palace
	parts: {
		terrace: {shape: "box", width: 124, length: 150, height: 0.7}
		lawn: {shape: "box", parent: "terrace", color: "lawn", offset: [22, 0, 0], mirror: "x", width: 36, length: 56, height: 0.15, repeat: {count: 2, step: [0, 62, 0]}}
		cypress: {shape: "revolve", parent: "lawn", color: "#34502f", offset: [-12, 0, 0], points: [[1, 0], [2, 4], [0, 17]], repeat: {count: 4, step: [0, 14, 0]}}
		"gate range": {model: "palace-range", offset: [0, -70, 0], rotate: [0, 0, 90], with: {width: 8, length: 120, height: 8}}
		gate: {shape: "box", offset: [0, -73, 0], width: 17, length: 8, height: 12}
		doorway: {shape: "panel", parent: "gate", on: "back-bottom", color: "glass", width: 5, height: 8, rise: 3}
		"gate tower": {shape: "cylinder", offset: [11, -76, 0], mirror: "x", sides: 8, radius: 4, height: 17}
		"gate spire": {shape: "cone", parent: "gate tower", color: "lead", sides: 8, radius: 4.2, height: 11}
		kitchens: {model: "palace-range", offset: [54, 4, 0], with: {width: 14, length: 136, height: 9, domes: 10}}
		chimney: {shape: "revolve", offset: [54, 4, 13], points: [[2, 0], [0.9, 3], [0.9, 9]], repeat: {count: 10, step: [0, 13.6, 0]}}
		stables: {model: "palace-range", offset: [-56, -22, 0], with: {width: 10, length: 84}}
		divan: {model: "palace-range", offset: [-46, 46, 0], with: {width: 14, length: 52, height: 9, domes: 4}}
		harem: {model: "palace-range", offset: [-78, 46, 0], with: {width: 14, length: 56, height: 12, domes: 3}, repeat: {count: 3, step: [16, 0, 0]}}

		"Tower of Justice": {shape: "box", offset: [-55, 22, 0], width: 9, length: 9, height: 24}
		cornice: {shape: "box", parent: "Tower of Justice", width: 10.2, length: 10.2, height: 0.8}
		belvedere: {shape: "box", parent: "cornice", color: "#f0ece2", width: 7.6, length: 7.6, height: 7.5}
		windows: {shape: "panel", parent: "belvedere", color: "glass", width: 3.6, height: 5.4, rise: 1.8, around: count: 4}
		eaves: {shape: "box", parent: "belvedere", color: "lead", width: 9, length: 9, height: 1.2, taper: [0.7, 0.7]}
		spire: {shape: "cone", parent: "eaves", sides: 8, radius: 3.6, height: 12}
	}
}

// The sultan's own court, with the kiosks of the fourth court beyond it.
models: "inner-court": {
	tolerance: 0.2
	color:     "stone"
	palettes:  _palace
	parts: {
		terrace: {shape: "box", offset: [0, 28, 0], width: 110, length: 168, height: 0.7}
		lawn: {shape: "box", parent: "terrace", color: "lawn", offset: [22, -26, 0], mirror: "x", width: 28, length: 70, height: 0.15}
		garden: {shape: "box", parent: "terrace", color: "lawn", offset: [0, 58, 0], width: 60, length: 40, height: 0.15}
		cypress: {shape: "revolve", parent: "garden", color: "#34502f", points: [[1, 0], [2, 4], [0, 15]], repeat: {count: 4, step: [14, 0, 0], rows: 2, rowStep: [4, 20, 0]}}
		"Gate of Felicity": {model: "palace-range", offset: [0, -49, 0], rotate: [0, 0, 90], with: {length: 106, height: 8, domes: 1}}
		wing: {model: "palace-range", offset: [47, 3, 0], mirror: "x", with: {width: 13, length: 88, height: 10, domes: 6}}
		dormitories: {model: "palace-range", offset: [0, 55, 0], rotate: [0, 0, 90], with: {length: 106, height: 9}}
		"audience chamber": {model: "palace-range", offset: [0, -32, 0], with: {width: 16, length: 14, height: 6}}
		library: {model: "palace-range", offset: [0, 2, 0], with: {width: 14, length: 14, height: 8, domes: 1}}
		kiosk: {shape: "cylinder", offset: [-43, 98, 0], mirror: "x", sides: 8, radius: 8, height: 7}
		"kiosk eaves": {shape: "cone", parent: "kiosk", color: "lead", sides: 8, radius: 11, tipRadius: 5, height: 1.5}
		"kiosk dome": {model: "cupola", parent: "kiosk eaves", with: radius: 4.4}
	}
}
