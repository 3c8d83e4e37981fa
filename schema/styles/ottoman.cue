package styles

// Timber town houses: a masonry ground floor, tall sashes, a bay window over the street, and wide eaves.
ottoman: {
	floorHeight: 3.1
	bay:         2
	roofs: {hip: 12, gable: 1}
	pitch:    25
	maxRise:  3.2
	eaves:    0.85
	chimneys: 0.5
	oriel: {chance: 0.85, depth: 0.75, bays: 2}
	materials: {
		wall: surface: "timber"
		base: colors: ["#cbbfa9"]
		trim: colors: ["#f4efe3"]
	}
	variants: [{
		name:   "timber"
		weight: 3
		uses:   _homes
		materials: wall: colors: ["#8f6d4f", "#846446", "#7a5e47", "#8a6547"]
		materials: trim: colors: ["#b39873"]
	}, {
		name:   "oxblood"
		weight: 1.5
		uses:   _homes
		materials: wall: colors: ["#a0513f", "#964d3c", "#9c523c"]
		materials: trim: colors: ["#e6dcc6"]
		materials: base: colors: ["#b5b0a6"]
	}, {
		name:   "painted"
		weight: 4
		uses:   _homes
		materials: wall: colors: ["#efe6d0", "#e8cd96", "#bfcfcf", "#c6cdb0", "#e4c8b4", "#f0ece2"]
		materials: base: {surface: "plaster", colors: ["#d9d2c2"]}
	}, {
		name:   "framed"
		weight: 2.5
		uses:   _homes
		materials: wall: {surface: "plaster", colors: ["#efe8d8", "#ecd9ae", "#e9d3bd", "#f0e2c4"]}
		materials: trim: colors: ["#73513a"]
		set: frame: true
	}, {
		name:   "shops"
		weight: 3
		materials: wall: {surface: "plaster", colors: ["#e8cf9c", "#e4b79c", "#eadfc9", "#dcc0b4", "#bccbc4", "#e6c588"]}
		materials: base: {surface: "plaster", colors: ["#a89580"]}
		set: shops: true
	}]
	rules: {
		Floor: [
			_partyWall,
			{when: level: "ground", priority: 2, material: "base", rows: ["0.2m", 1], into: ["Ledge", "Ground"]},
			{when: faces: "street", priority: 1, rows: ["0.26m", 1], into: ["Friezes", "Bays"]},
			{rows: ["0.18m", 1], into: ["Trim", "Bays"]},
		]
		Friezes: [{material: "trim", repeat: bays: 1, into: "frieze"}, {priority: -1, into: "Trim"}]
		Bays: [{repeat: bays: 1, into: "Bay"}, {priority: -1, into: "Bay"}]
		Bay: [
			{when: frame: true, priority: 2, columns: ["0.08m", 1, "1.15m", 1, "0.08m"], into: "Trim wall Opening wall Trim"},
			{when: part: "oriel", priority: 1, columns: ["0.1m", 1, "1.15m", 1, "0.1m"], into: "Trim wall Opening wall Trim"},
			{columns: [1, "1.15m", 1], into: "wall Opening wall"},
			{priority: -1, when: part: "oriel", columns: ["0.08m", 1, "0.08m"], into: "Trim Opening Trim"},
		]
		Opening: [
			{when: faces: "street", rows: [1, "0.1m", "1.75m", "0.08m", "0.62m"], into: ["wall", "Ledge", "sash", "Ledge", "wall"]},
			{priority: -1, rows: [1, 4, 2], into: ["wall", "sash", "wall"]},
		]

		Ground: [
			{when: {faces: "street", shops: true}, priority: 1, repeat: bays: 1, into: "Shop"},
			{repeat: bays: 1, into: "GroundBay GroundBay wall"},
		]
		GroundBay: [{columns: [1, "0.95m", 1], into: "wall GroundOpening wall"}]
		GroundOpening: [{rows: [1, "0.16m", "1.3m", "1.05m"], into: ["wall", "Trim", "Grille", "wall"]}, {priority: -1, rows: [1, 3, 3], into: ["wall", "Grille", "wall"]}]
		Grille: [{depth: -0.15, into: "grille"}]
		Entrance: [{material: "base", rows: ["0.2m", 1], into: ["Ledge", "Portal"]}]
		Portal: [{columns: [1, "0.14m", "1.25m", "0.14m", 1], into: "wall Trim Doorway Trim wall"}, {priority: -1, into: "Doorway"}]
		Doorway: [{rows: [1, 7], into: ["Trim", "Door"]}]
	}
}

_homes: ["house", "apartments", "civic", "industry", "landmark"]
