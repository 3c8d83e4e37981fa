package styles

// Timber town houses: a masonry ground floor, tall sashes, a bay window over the street, and wide eaves.
ottoman: {
	floorHeight: 3.1
	bay:         2
	roofs: {hip: 9, gable: 1}
	pitch:    25
	maxRise:  3.2
	eaves:    0.85
	chimneys: 0.45
	oriel: {chance: 0.8, depth: 0.75, bays: 2}
	materials: {
		wall: surface: "timber"
		base: colors: ["#c4b8a2"]
		roof: colors: ["#c4643e", "#b9573a", "#cd7449", "#ab543b", "#c06a4a", "#d18258"]
	}
	variants: [{
		weight: 3
		uses: _homes
		materials: wall: colors: ["#84563b", "#8e4636", "#745440", "#8a664a", "#90503a"]
		materials: trim: colors: ["#d9cdb6"]
	}, {
		weight: 4
		uses: _homes
		materials: wall: colors: ["#e9dfc8", "#e2c186", "#b5c4c4", "#bcc4a6", "#e3bba4", "#ece8de"]
		materials: trim: colors: ["#f6f2e8"]
	}, {
		weight: 2
		materials: wall: {surface: "plaster", colors: ["#e8cf9c", "#e2ad90", "#eadfc9", "#d9a7a0", "#b8c7c0", "#e6c27e"]}
		materials: trim: colors: ["#f6f2e8"]
		set: shops: true
	}]
	rules: {
		Floor: [
			_partyWall,
			{when: level: "ground", priority: 1, material: "base", rows: ["0.18m", 1], into: ["Ledge", "Ground"]},
			{rows: ["0.18m", 1], into: ["Trim", "Bays"]},
		]
		Bays: [{repeat: bays: 1, into: "Bay"}, {priority: -1, into: "Bay"}]
		Bay: [
			{columns: [1, "1.15m", 1], into: "wall Opening wall"},
			{priority: -1, when: part: "oriel", columns: ["0.08m", 1, "0.08m"], into: "Trim Opening Trim"},
		]
		Opening: [
			{when: faces: "street", rows: [1, "0.1m", "1.75m", "0.08m", "0.62m"], into: ["wall", "Ledge", "sash", "Ledge", "wall"]},
			{priority: -1, rows: [1, 5, 2], into: ["wall", "sash", "wall"]},
		]

		Ground: [
			{when: {faces: "street", shops: true}, priority: 1, repeat: bays: 1, into: "Shop"},
			{repeat: bays: 1, into: "GroundBay"},
		]
		GroundBay: [{columns: [1, "0.9m", 1], into: "wall GroundOpening wall"}]
		GroundOpening: [{rows: [1, "1.25m", "1.1m"], into: ["wall", "Window", "wall"]}]
		Entrance: [{material: "base", rows: ["0.18m", 1], into: ["Ledge", "Portal"]}]
		Portal: [{columns: [1, "1.25m", 1], into: "wall Doorway wall"}, {priority: -1, into: "Doorway"}]
		Doorway: [{rows: [1, 7], into: ["wall", "Door"]}]
	}
}

_homes: ["house", "apartments", "civic", "industry", "landmark"]
