package styles

// Istanbul's concrete apartment blocks: stacked balconies, wide windows, and shops below.
apartment: {
	bay: 3.3
	roofs: {hip: 3, flat: 1}
	pitch:    20
	maxRise:  3
	eaves:    0.6
	setback:  0.5
	chimneys: 0.6
	oriel: {chance: 0.35, depth: 0.9, bays: 2}
	materials: {
		base: {surface: "plaster", colors: ["#a8a39a"]}
		trim: colors: ["#f1eee6"]
		accent: {surface: "plain", colors: ["#b98b72"]}
	}
	variants: [{
		weight: 1
		materials: wall: colors: ["#e9dfc9", "#e5c9a8", "#d9d9d4", "#e3bfae", "#cbd3c4", "#e8d79f"]
		set: shops: true
	}, {
		weight: 1
		uses: ["house", "apartments"]
		materials: wall: colors: ["#ece6d8", "#e4cdb6", "#c9d2d6", "#e7d3a6", "#dcb9a6", "#d4d0c4"]
		set: spandrels: true
	}]
	rules: {
		Floor: [
			_partyWall,
			{when: {level: "ground", faces: "street", shops: true}, priority: 3, material: "base", repeat: bays: 1, into: "Shop"},
			{when: level: "ground", priority: 2, material: "base", repeat: bays: 1, into: "Bay"},
			{when: {faces: "street", part: "wall"}, priority: 1, repeat: bays: 1, into: "Bay BalconyBay"},
			{repeat: bays: 1, into: "Bay"},
		]
		Bay: [{columns: [1, "2m", 1], minWidth: 2.5, into: "wall Opening wall"}, {priority: -1, columns: [1, 2, 1], into: "wall Opening wall"}]
		Opening: [
			{when: {spandrels: true, faces: "street", level: ["upper", "top"]}, priority: 1, rows: [1, "1.5m", "0.9m"], into: ["wall", "Window", "Spandrel"]},
			{rows: [1, "1.5m", "0.9m"], into: ["wall", "Window", "wall"]},
		]
		Window: [{depth: -0.14, into: "ribbon"}]
		Spandrel: [{material: "accent", into: "wall"}]

		BalconyBay: [{into: "Glazing+Balcony"}]
		Glazing: [{columns: [1, 4, 1], into: "wall FrenchDoor wall"}]
		FrenchDoor: [{rows: [1, 4], into: ["wall", "Window"]}]
		Balcony: [{columns: ["0.1m", 1, "0.1m"], rows: [1, "1m"], material: "trim", reach: 1.1, into: ["void void void", "void balcony void"]}]

		Entrance: [{material: "base", columns: [1, "1.6m", 1], into: "wall Doorway wall"}, {priority: -1, into: "Doorway"}]
		Doorway: [{rows: [1, "0.12m", "2.3m"], into: ["wall", "Canopy", "Door"]}, {priority: -1, into: "Door"}]
		Canopy: [{material: "trim", depth: 0.7, into: "wall"}]
	}
}
