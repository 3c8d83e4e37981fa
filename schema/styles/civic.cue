package styles

// Schools, hospitals and town halls: dressed stone, arched windows between pilasters, and a portico.
civic: {
	floorHeight: 4.2
	bay:         3.8
	roofs: {hip: 4, flat: 1, dome: 0.4}
	pitch:    22
	maxRise:  4
	eaves:    0.6
	parapet:  1
	chimneys: 0
	materials: {
		wall: {surface: "stone", colors: ["#e3d8c0", "#dfd0b2", "#dcd7cb", "#e2c9ad"]}
		trim: colors: ["#f0eadb"]
		base: colors: ["#c6bca8"]
		roof: colors: ["#7f9a90", "#858b91", "#b26a4c"]
	}
	variants: [{name: "stone", weight: 1}]
	rules: {
		Floor: [
			_partyWall,
			{when: level: "top", priority: 2, rows: ["0.6m", 1], into: ["Cornice", "Bays"]},
			{when: level: "ground", priority: 1, material: "base", rows: ["0.35m", 1], into: ["Ledge", "Bays"]},
			{into: "Bays"},
		]
		Bays: [{repeat: bays: 1, into: "Bay"}]
		Bay: [
			{when: level: "ground", priority: 1, columns: [1, "1.7m", 1], into: "wall Opening wall"},
			{columns: ["0.28m", 1, "1.5m", 1, "0.28m"], into: "Ledge wall Opening wall Ledge"},
		]
		Opening: [
			{floors: [1, 1], priority: 1, rows: [1, "0.45m", "2.2m", "0.75m"], into: ["wall", "wall+Hood", "Tall", "Apron"]},
			{when: level: "ground", rows: [2, 13, "0.12m", 4], into: ["wall", "Window", "Ledge", "wall"]},
			{priority: -1, rows: [2, "0.2m", 10, "0.12m", 4], into: ["wall", "Ledge", "Tall", "Ledge", "wall"]},
		]
		Hood: [{material: "trim", into: "pediment"}]
		Apron: [{material: "trim", into: "panel"}]
		Tall: [{material: "trim", depth: -0.2, into: "window"}]
		Window: [{material: "trim", depth: -0.2, into: "arched"}]

		Entrance: [{material: "base", rows: ["0.9m", 1], minWidth: 2.6, into: ["wall+Pediment", "Portal+Columns"]}]
		Pediment: [{material: "trim", reach: 1.1, into: "pediment"}]
		Columns: [{material: "trim", reach: 1, columns: ["0.2m", "0.45m", 1, "0.45m", "0.2m"], into: "void column void column void"}]
		Portal: [{columns: [1, "1.9m", 1], into: "wall Doorway wall"}]
		Doorway: [{rows: [1, 9], into: ["wall", "Door"]}]
	}
}
