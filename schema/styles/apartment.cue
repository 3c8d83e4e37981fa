package styles

// Istanbul's concrete apartment blocks: stacked balconies, wide windows, and shops below.
apartment: {
	bay: 3.3
	roofs: {hip: 4, flat: 1}
	pitch:    20
	maxRise:  3
	eaves:    0.6
	setback:  0.5
	chimneys: 0.6
	oriel: {chance: 0.35, depth: 0.9, bays: 2}
	materials: {
		base: {surface: "plaster", colors: ["#b3aea4"]}
		trim: colors: ["#f1eee6"]
		accent: {surface: "plain", colors: ["#bd8d72"]}
	}
	variants: [{
		name:   "shops"
		weight: 3
		materials: wall: colors: ["#e6dcc6", "#e2c9a9", "#d6d6d1", "#dcc6b8", "#cbd1c3", "#e2d5ae"]
		materials: cloth: colors: ["#2f5d47", "#9c2f2b", "#2c4a73"]
		set: shops: true
	}, {
		name:   "spandrels"
		weight: 3
		uses: ["house", "apartments"]
		materials: wall: colors: ["#ece6d8", "#e4cfba", "#ccd3d6", "#e5d8b8", "#dec8ba", "#d4d0c4"]
		set: spandrels: true
	}, {
		name:   "rails"
		weight: 2
		materials: wall: colors: ["#d6b48c", "#cfa98e", "#c9b99c", "#d4bc8c"]
		materials: base: {surface: "stone", colors: ["#a09a90"]}
		set: {shops: true, rails: true}
	}]
	rules: {
		Floor: [
			_partyWall,
			{when: {level: "ground", faces: "street", shops: true}, priority: 4, material: "base", repeat: bays: 1, into: "Shop"},
			{when: level: "ground", priority: 3, material: "base", repeat: bays: 1, into: "Bay"},
			{when: {faces: "street", rails: true}, priority: 2, rows: ["0.22m", 1], into: ["Trim", "Front"]},
			{when: faces: "street", priority: 1, into: "Front"},
			{repeat: bays: 1, into: "Bay"},
		]
		Front: [{when: part: "wall", priority: 1, repeat: bays: 1, into: "Bay BalconyBay"}, {repeat: bays: 1, into: "Bay"}]
		Bay: [{columns: [1, "2m", 1], minWidth: 2.5, into: "wall Opening wall"}, {priority: -1, columns: [1, 2, 1], into: "wall Opening wall"}]
		Opening: [{rows: [1, "1.5m", "0.9m"], into: ["wall", "Window", "Apron"]}, {priority: -1, rows: [1, 4, 3], into: ["wall", "Window", "wall"]}]
		Window: [_overYard & {into: "ribbon"}, _aloft & {into: "ribbon"}, {depth: -0.14, into: "ribbon"}]
		Apron: [
			{when: {spandrels: true, faces: "street", level: ["upper", "top"]}, priority: 1, material: "accent", into: "wall"},
			{when: level: ["upper", "top"], vary: "cell", weight: 1, into: "wall+Cooling"},
			{weight: 13, into: "wall"},
		]
		Cooling: [{columns: [1, "0.8m", "0.1m"], rows: ["0.15m", "0.55m", 1], into: ["void void void", "void Cooler void", "void void void"]}, {priority: -1, into: "void"}]
		Cooler: [{material: "trim", depth: 0.25, into: "aircon"}]

		BalconyBay: [{into: "Glazing+Balcony"}]
		Glazing: [{columns: [1, 4, 1], into: "wall FrenchDoor wall"}]
		FrenchDoor: [{rows: [1, 5], into: ["wall", "ribbon"]}]
		Balcony: [{columns: ["0.1m", 1, "0.1m"], rows: [1, "1m"], material: "trim", reach: 1.1, into: ["void void void", "void Parapet void"]}]
		Parapet: [{when: rails: true, priority: 1, into: "rails"}, {into: "balcony"}]

		Entrance: [{material: "base", columns: [1, "1.7m", 1], into: "wall Doorway wall"}, {priority: -1, into: "Door"}]
		Doorway: [{rows: [1, "0.14m", "2.3m"], into: ["wall", "Canopy", "Door"]}, {priority: -1, into: "Door"}]
		Door: [{depth: -0.2, into: "lobby"}]
		Canopy: [{material: "trim", depth: 0.7, into: "wall"}]
	}
}
