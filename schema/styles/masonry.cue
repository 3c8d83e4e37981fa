package styles

// Blocks of the 19th century: a stone shop floor, string courses, pediments over the first floor, and a cornice.
masonry: {
	floorHeight: 3.5
	bay:         2.9
	roofs: {mansard: 3, hip: 3, flat: 1}
	pitch:    26
	eaves:    0.35
	chimneys: 0.9
	materials: {
		wall: colors: ["#e6d6b4", "#dfc49c", "#e2cbb8", "#d6cfc0", "#dcb494", "#e9e0cc"]
		trim: colors: ["#f3edde"]
		base: colors: ["#cfc6b4"]
		roof: colors: ["#6f757c", "#7d8085", "#b3603f", "#a85b42"]
	}
	rules: {
		Floor: [
			_partyWall,
			{when: level: "ground", priority: 2, material: "base", rows: ["0.25m", 1], into: ["Ledge", "Bays"]},
			{when: {level: "top", faces: "street"}, priority: 1, rows: ["0.4m", 1], into: ["Cornice", "Bays"]},
			{when: faces: "street", rows: ["0.14m", 1], into: ["Ledge", "Bays"]},
			{priority: -1, into: "Bays"},
		]
		Bays: [{repeat: bays: 1, into: "Bay"}]
		Bay: [
			{when: {level: "ground", faces: "street"}, priority: 1, into: "Shop"},
			{columns: [1, "1.25m", 1], into: "wall Opening wall"},
		]
		Opening: [
			{when: faces: "street", floors: [1, 1], priority: 2, rows: [1, "0.4m", "1.9m", "0.7m"], into: ["wall", "wall+Pediment", "Window", "Apron"]},
			{when: faces: "street", priority: 1, rows: [1, "0.15m", "1.8m", "0.75m"], into: ["wall", "Ledge", "Window", "wall"]},
			{rows: [2, 7, 3], into: ["wall", "Window", "wall"]},
		]
		Window: [{material: "trim", depth: -0.2, into: "window"}]
		Pediment: [{material: "trim", into: "pediment"}]
		Apron: [{material: "trim", into: "panel"}]

		Entrance: [{material: "base", rows: ["0.25m", 1], into: ["Ledge", "Portal"]}]
		Portal: [{columns: [1, "1.6m", 1], into: "wall Doorway wall"}, {priority: -1, into: "Doorway"}]
		Doorway: [{rows: [1, 8], into: ["wall", "Door"]}]
	}
}
