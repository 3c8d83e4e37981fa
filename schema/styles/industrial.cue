package styles

// Sheds: profiled steel over a brick dado, with high windows and loading gates.
industrial: {
	floorHeight: 5
	bay:         5
	roofs: {gable: 3, shed: 1, flat: 2}
	pitch:    11
	maxRise:  3.5
	eaves:    0.25
	parapet:  0.5
	chimneys: 0.3
	materials: {
		wall: {surface: "sheet", colors: ["#c9ccca", "#a9b8c2", "#c8c0ab", "#aebba9"]}
		base: {surface: "plaster", colors: ["#a09d96"]}
		dado: {surface: "brick", colors: ["#ad7058"]}
		roof: {size: 7, colors: ["#a4abb0", "#8f999f", "#b8b9b4", "#9a7466"]}
	}
	rules: {
		Bay: [
			{when: {level: "ground", faces: "street"}, priority: 1, weight: 1, columns: [1, 4, 1], into: "Pier Loading Pier"},
			{when: {level: "ground", faces: "street"}, priority: 1, weight: 2, columns: [1, 5, 1], into: "Pier Opening Pier"},
			{columns: [1, 5, 1], into: "Pier Opening Pier"},
		]
		Pier: [{when: level: "ground", rows: [3, 1], into: ["wall", "Dado"]}]
		Opening: [{rows: [1, 3, 4], into: ["wall", "Window", "Apron"]}]
		Apron: [{when: level: "ground", rows: [1, 1], into: ["wall", "Dado"]}]
		Dado: [{material: "dado", into: "wall"}]
		Window: [{depth: -0.1, into: "factory"}]
		Loading: [{rows: [1, 4], into: ["wall", "Gate"]}]
		Gate: [{depth: -0.25, into: "gate"}]
		Entrance: [{columns: [1, "1.3m", 1], into: "Pier Doorway Pier"}]
	}
}
