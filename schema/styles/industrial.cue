package styles

// Sheds of profiled steel over a brick dado, and brick mills, with high windows and loading gates.
industrial: {
	floorHeight: 5
	bay:         5
	roofs: {gable: 3, shed: 1, flat: 2}
	pitch:    11
	maxRise:  3.5
	eaves:    0.3
	parapet:  0.5
	chimneys: 0.3
	materials: {
		base: {surface: "plaster", colors: ["#a09d96"]}
		dado: {surface: "brick", colors: ["#a5735e"]}
		trim: colors: ["#c9c7c0"]
		roof: {surface: "sheet", size: 8, colors: ["#a4abb0", "#8f999f", "#b8b9b4", "#94776b", "#7f9496"]}
	}
	variants: [{
		name:   "steel"
		weight: 2
		materials: wall: {surface: "sheet", size: 6, colors: ["#c9ccca", "#a9b8c2", "#c8c0ab", "#aebba9"]}
		materials: trim: colors: ["#56708a"]
	}, {
		name:   "mill"
		weight: 1
		materials: wall: {surface: "brick", colors: ["#ab7a64", "#9e725e", "#a67c66"]}
		materials: dado: {surface: "stone", colors: ["#a09d96"]}
		set: mill: true
	}]
	rules: {
		Floor: [_partyWall, {rows: ["0.3m", 1], into: ["Ledge", "Bays"]}]
		Bays: [
			{when: {level: "ground", faces: "street"}, priority: 1, repeat: bays: 1, into: "Bay LoadingBay Bay"},
			{repeat: bays: 1, into: "Bay"},
		]
		Bay: [{columns: [1, 5, 1], into: "Pier Opening Pier"}]
		LoadingBay: [{columns: [1, 6, 1], into: "Pier Loading Pier"}]
		Pier: [{when: level: "ground", rows: [3, 1], into: ["wall", "Dado"]}]
		Opening: [
			{when: mill: true, priority: 1, rows: [2, 1, 12, 5], into: ["wall", "Trim", "Window", "Apron"]},
			{when: level: "ground", rows: [1, 2, 3, 2], into: ["wall", "Window", "wall", "Dado"]},
			{priority: -1, rows: [1, 3, 4], into: ["wall", "Window", "wall"]},
		]
		Apron: [{when: level: "ground", into: "Dado"}]
		Dado: [{material: "dado", into: "wall"}]
		Window: [{depth: -0.15, into: "factory"}]
		Loading: [{rows: [1, "0.2m", 6], into: ["wall", "Canopy", "Gate"]}]
		Canopy: [{material: "trim", depth: 0.9, into: "wall"}]
		Gate: [{depth: -0.25, into: "gate"}]
		Entrance: [{rows: ["0.3m", 1], into: ["Ledge", "Portal"]}]
		Portal: [{columns: [1, "1.5m", 1], into: "Pier Doorway Pier"}, {priority: -1, into: "Door"}]
		Doorway: [{rows: [1, "0.15m", "2.3m"], into: ["wall", "Canopy", "Door"]}, {priority: -1, into: "Door"}]
		Door: [{depth: -0.15, into: "lobby"}]
	}
}
