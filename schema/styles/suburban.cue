package styles

// Detached houses: render with shutters, brick or boards, under steep roofs.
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
		roof: colors: ["#b56a4a", "#a05e48", "#bf7b58", "#6f7277", "#806152", "#ad6548", "#858382"]
		shutters: {surface: "plain", colors: ["#4f7360", "#7a5238", "#55708c"]}
	}
	variants: [{
		name:   "render"
		weight: 3
		materials: wall: colors: ["#f0ebdf", "#ecdcb6", "#e8d0bc", "#dadfd8", "#efe3c8"]
		set: shutters: true
	}, {
		name:   "brick"
		weight: 1.5
		materials: wall: {surface: "brick", colors: ["#ba8065", "#ae775e", "#b88468"]}
	}, {
		name:   "boards"
		weight: 1.5
		materials: wall: {surface: "timber", colors: ["#f2f0e8", "#c5d2d8", "#d3d8c4", "#ecdfbc"]}
		set: sashes: true
	}]
	rules: {
		Floor: [
			_partyWall,
			{when: level: "ground", priority: 1, rows: [1, "0.3m"], into: ["Bays", "Plinth"]},
			{rows: [1, "0.3m"], into: ["Bays", "wall"]},
		]
		Plinth: [{material: "base", into: "wall"}]
		Bays: [{when: faces: "yard", priority: 1, repeat: bays: 1, into: "Bay Bay wall"}, {repeat: bays: 1, into: "Bay"}]
		Bay: [
			{when: shutters: true, priority: 1, columns: [1, "0.5m", "1.1m", "0.5m", 1], into: "wall Shutter Opening Shutter wall"},
			{columns: [1, "1.4m", 1], into: "wall Opening wall"},
		]
		Opening: [{rows: [1, "1.35m", "0.07m", "0.55m"], into: ["wall", "Window", "Ledge", "wall"]}]
		Shutter: [{rows: [1, "1.35m", "0.62m"], into: ["wall", "Louvre", "wall"]}]
		Louvre: [{material: "shutters", depth: 0.04, into: "shutter"}]
		Window: [{when: sashes: true, priority: 1, into: "sash"}, {material: "trim", depth: -0.12, into: "window"}]
		Doorway: [{rows: [1, "0.35m", "2.15m"], into: ["wall", "wall+Porch", "Door"]}, {priority: -1, into: "Door"}]
		Porch: [{material: "trim", reach: 0.6, into: "pediment"}]
	}
}
