package styles

// Detached houses: render with shutters, or brick, under steep roofs.
suburban: {
	floorHeight: 2.9
	bay:         3.2
	roofs: {gable: 5, hip: 4, pyramid: 0.6, shed: 0.4}
	pitch:    33
	maxRise:  3.6
	eaves:    0.55
	chimneys: 0.8
	materials: {
		trim: colors: ["#f3f1ea"]
		roof: colors: ["#b9623f", "#a3553e", "#c4764f", "#6c6e72", "#7d5c4b", "#b25a3c"]
		shutters: {surface: "plain", colors: ["#4f7360", "#7a5238", "#55708c"]}
	}
	variants: [{
		weight: 2
		materials: wall: colors: ["#f0ebdf", "#ecdcb6", "#e8d0bc", "#dadfd8", "#efe3c8"]
		set: shutters: true
	}, {
		weight: 1
		materials: wall: {surface: "brick", colors: ["#b9765a", "#ad6a52", "#bd8463", "#a8705c"]}
	}]
	rules: {
		Bay: [
			{when: shutters: true, priority: 1, columns: [1, "0.5m", "1.1m", "0.5m", 1], into: "wall Shutter Opening Shutter wall"},
			{columns: [1, "1.4m", 1], into: "wall Opening wall"},
		]
		Opening: [{rows: [1, "1.35m", "0.07m", "0.85m"], into: ["wall", "Window", "Ledge", "wall"]}]
		Shutter: [{rows: [1, "1.35m", "0.92m"], into: ["wall", "Louvre", "wall"]}]
		Louvre: [{material: "shutters", depth: 0.04, into: "shutter"}]
		Window: [{material: "trim", depth: -0.12, into: "window"}]
		Doorway: [{rows: [1, "0.35m", "2.15m"], into: ["wall", "wall+Porch", "Door"]}, {priority: -1, into: "Door"}]
		Porch: [{material: "trim", reach: 0.6, into: "pediment"}]
	}
}
