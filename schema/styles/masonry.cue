package styles

// Blocks of the 19th century: a stone ground floor, string courses, pediments and ironwork, and a cornice.
masonry: {
	floorHeight: 3.5
	bay:         2.9
	roofs: {hip: 7, mansard: 2, flat: 1}
	pitch:    26
	eaves:    0.5
	chimneys: 0.9
	materials: {
		trim: colors: ["#f3edde"]
		base: colors: ["#cbc2b0"]
	}
	variants: [{
		name:   "stucco"
		weight: 5
		materials: wall: colors: ["#e4d3ae", "#dfc49c", "#dfc8b5", "#d3ccbc", "#d9bda2", "#e4dac4"]
		set: {shops: true, pediments: true}
	}, {
		name:   "ashlar"
		weight: 3
		uses:   _homes
		materials: wall: {surface: "stone", colors: ["#e0d6c0", "#d6cfc0", "#dfd0b4"]}
		materials: base: colors: ["#b3ab9b"]
		materials: roof: colors: ["#7a7f86", "#85878a", "#b26a4c", "#a8644b"]
		set: ironwork: true
	}, {
		name:   "brick"
		weight: 2
		materials: wall: {surface: "brick", colors: ["#b88268", "#ac7962", "#b4846a"]}
		materials: cloth: colors: ["#2c4a73", "#2f5d47"]
		set: shops: true
	}]
	rules: {
		Floor: [
			_partyWall,
			{when: level: "ground", priority: 2, material: "base", rows: ["0.25m", 1], into: ["Ledge", "Bays"]},
			{when: {level: "top", faces: "street"}, priority: 1, rows: ["0.45m", 1], into: ["Cornice", "Bays"]},
			{when: faces: "street", rows: ["0.14m", 1], into: ["Ledge", "Bays"]},
			{priority: -1, into: "Bays"},
		]
		Bays: [{repeat: bays: 1, into: "Bay"}]
		Bay: [
			{when: {level: "ground", faces: "street", shops: true}, priority: 2, into: "Shop"},
			{when: faces: "street", priority: 1, columns: [1, "1.5m", 1], into: "wall Dressed wall"},
			{columns: [1, "1.2m", 1], into: "wall Opening wall"},
		]
		Opening: [{rows: [2, 7, 3], into: ["wall", "Window", "wall"]}]
		Dressed: [
			{when: ironwork: true, floors: [1, 2], priority: 2, rows: [1, "0.2m", "2.45m"], into: ["wall", "Ledge", "French+Ironwork"]},
			{when: pediments: true, floors: [1, 1], priority: 2, rows: [1, "0.4m", "1.9m", "0.7m"], into: ["wall", "wall+Pediment", "Cased", "Apron"]},
			{floors: [0, 2], priority: 1, rows: [1, "0.2m", "1.8m", "0.8m"], into: ["wall", "Ledge", "Cased", "wall"]},
			{rows: [1, "0.16m", "1.75m", "0.8m"], into: ["wall", "Trim", "Cased", "wall"]},
			{priority: -1, into: "Opening"},
		]
		Cased: [{columns: ["0.16m", 1, "0.16m"], into: "Trim Window Trim"}]
		Window: [_overYard & {into: "window"}, _aloft & {into: "window"}, {material: "trim", depth: -0.2, into: "window"}]
		French: [{material: "trim", depth: -0.2, into: "french"}]
		Ironwork: [{rows: [1, "0.95m"], material: "trim", reach: 0.3, into: ["void", "railing"]}]
		Pediment: [{material: "trim", into: "pediment"}]
		Apron: [{material: "trim", into: "panel"}]

		Entrance: [{material: "base", rows: ["0.25m", 1], into: ["Ledge", "Portal"]}]
		Portal: [{columns: [1, "0.2m", "1.5m", "0.2m", 1], into: "wall Ledge Doorway Ledge wall"}, {priority: -1, into: "Doorway"}]
		Doorway: [{rows: [1, 8], into: ["Trim", "Door"]}]
	}
}
