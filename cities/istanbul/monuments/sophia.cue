package monuments

// Its apse faces south-east, as the church was built; its minarets came nine centuries later.
landmarks: "Hagia Sophia": {model: "hagia-sophia", at: {lat: 41.00855, lon: 28.98005}, heading: 123}

models: "hagia-sophia": {
	tolerance: 0.1
	color:     "ochre"
	palettes: {
		ochre: "#b98877": 1
		faded: "#c9a392": 1
		stone: "#c5bdb0": 1
		lead: "#737d87":  1
		glass: "#3b3c42": 1
	}
	parts: {
		plinth: {shape: "box", color: "stone", offset: [0, -6, 0], width: 70.6, length: 88.6, height: 1.2}
		aisles: {shape: "box", color: "faded", width: 70, length: 76, height: 22}
		"aisle windows": {
			shape: "panel", parent: "aisles", color: "glass", width: 2.6, height: 4.6, rise: 1.3
			repeat: {count: 11, step: [6, 0, 0], rows: 2, rowStep: [0, 0, 10]}, offset: [0, 0, 0.5], mirror: "y"
		}
		"flank windows": {
			shape: "panel", parent: "aisles", on: "right", color: "glass", width: 2.6, height: 4.6, rise: 1.3
			repeat: {count: 12, step: [0, 6, 0], rows: 2, rowStep: [0, 0, 10]}, offset: [0, 0, 0.5], mirror: "x"
		}
		"aisle roof": {shape: "box", parent: "aisles", color: "lead", width: 71, length: 77, height: 2.5, taper: [0.6, 0.7]}
		narthex: {shape: "box", parent: "aisles", on: "back-bottom", width: 66, length: 12, height: 13}
		"narthex roof": {shape: "box", parent: "narthex", color: "lead", width: 67, length: 13, height: 1.5, taper: [0.9, 0.2]}
		"flying buttress": {
			shape: "box", parent: "narthex", on: "back-bottom", color: "stone", width: 3, length: 7, height: 14, taper: [1, 0.4]
			offset: [0, 2, 0], repeat: {count: 4, step: [11, 0, 0]}
		}
		apse: {shape: "cylinder", parent: "aisles", on: "front-bottom", by: "bottom", color: "ochre", sides: 6, radius: 8, height: 24}
		"apse dome": {shape: "dome", parent: "apse", color: "lead", radius: 7, height: 4.5}

		nave: {shape: "box", parent: "aisles", color: "ochre", width: 39, length: 37, height: 19.5}
		"great arch": {shape: "arch", parent: "nave", cut: true, on: "right-bottom", by: "front-bottom", rotate: [0, 0, -90], mirror: "x", width: 23, length: 2.5, height: 17}
		"tympanum windows": {
			shape: "panel", parent: "nave", on: "right", color: "glass", offset: [-2.5, 0, -1], mirror: "x", width: 1.7, height: 3.4, rise: 0.85
			repeat: {count: 5, step: [0, 3.5, 0], rows: 2, rowStep: [0, 0, 5]}
		}
		"nave roof": {shape: "box", parent: "nave", color: "lead", width: 40, length: 38, height: 0.8, taper: [0.9, 0.9]}
		buttress: {shape: "box", offset: [28.5, 15, 0], mirror: "xy", width: 19, length: 7, height: 35}
		"buttress vault": {shape: "cylinder", parent: "buttress", by: "centre", axis: "x", length: 18.9, radius: 3.4}
		"buttress roof": {shape: "cylinder", parent: "buttress", by: "centre", color: "lead", axis: "x", length: 18, radius: 3.7}
		"buttress niche": {shape: "panel", parent: "buttress", on: "right-top", color: "glass", offset: [0, 0, -2], width: 2.4, height: 6, rise: 1.2}
		"buttress foot": {shape: "box", parent: "buttress", on: "right-bottom", color: "stone", width: 7, length: 7.4, height: 21}
		"foot roof": {shape: "box", parent: "buttress foot", color: "lead", width: 7.4, length: 7.8, height: 1.6, taper: [0.3, 0.3]}

		drum: {shape: "cylinder", parent: "nave", color: "lead", radius: 16.8, height: 5}
		"drum windows": {shape: "panel", parent: "drum", color: "glass", offset: [0, 0, 0.3], width: 1.3, height: 2.8, rise: 0.65, around: count: 40}
		rib: {shape: "box", parent: "drum", on: "front", by: "centre", color: "stone", width: 1, length: 3.2, height: 5, taper: [1, 0.6], around: {count: 40, start: 4.5}}
		dome: {shape: "dome", parent: "drum", radius: 16.6, height: 9.1}
		finial: {shape: "revolve", parent: "dome", color: "#d1ab45", offset: [0, 0, -0.1], points: [[1.1, 0], [0.9, 1.2], [0.25, 1.9], [0, 5]]}

		"half drum": {shape: "cylinder", parent: "nave", on: "front-bottom", by: "bottom", mirror: "y", radius: 16.5, height: 9}
		"half windows": {
			shape: "panel", parent: "half drum", on: "front-top", color: "glass", offset: [0, 0, -0.8], width: 1.6, height: 3, rise: 0.8
			around: {count: 9, start: -64, step: 16}
		}
		"half dome": {shape: "dome", parent: "half drum", color: "lead", radius: 16.8, height: 9}
		exedra: {shape: "cylinder", parent: "half drum", on: "front-bottom", by: "bottom", radius: 7, height: 3.5, around: {count: 2, start: -50, step: 100}}
		"exedra dome": {shape: "dome", parent: "exedra", color: "lead", radius: 7.2, height: 4}

		"west minaret": {model: "minaret", color: "stone", offset: [38, -48, 0], mirror: "x", with: {height: 60, balconies: 1, radius: 2.3}}
		"west base": {shape: "box", color: "stone", offset: [38, -48, 0], mirror: "x", width: 9, length: 9, height: 19, taper: [0.6, 0.6]}
		"north minaret": {model: "minaret", color: "stone", offset: [-36, 39, 0], with: {height: 58, balconies: 1, radius: 1.5}}
		"brick minaret": {model: "minaret", color: "#a06650", offset: [36, 39, 0], with: {height: 57, balconies: 1, radius: 1.8}}

		tomb: {shape: "cylinder", color: "stone", offset: [55, -6, 0], sides: 8, radius: 8, height: 10, repeat: {count: 3, step: [0, 19, 0]}}
		"tomb windows": {
			shape: "panel", parent: "tomb", color: "glass", width: 1.3, height: 2.4, rise: 0.8
			repeat: {count: 2, step: [2.6, 0, 0], rows: 2, rowStep: [0, 0, 4.2]}
			around: count: 8
		}
		"tomb dome": {model: "cupola", parent: "tomb", with: radius: 6}
	}
}
