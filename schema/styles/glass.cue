package styles

// Office towers: curtain walls with fins, bands or piers, over a glazed lobby.
glass: {
	floorHeight: 3.7
	bay:         3.6
	roofs: flat: 1
	parapet:   1.2
	chimneys:  1
	setback:   0.4
	roughness: 0.45
	materials: {
		wall: surface: "plain"
		trim: colors: ["#d5d9dc"]
		base: colors: ["#a5a5a3"]
		glass: {surface: "plain", colors: ["#8fb4d2"]}
	}
	variants: [{
		name:   "blue"
		weight: 3
		materials: wall: colors: ["#6f8fab", "#6a8fa0", "#6582a3"]
		set: fins: true
	}, {
		name:   "banded"
		weight: 2
		materials: wall: colors: ["#e2e3e0", "#d9d6cc", "#cdd2d5"]
		materials: glass: colors: ["#6f9ea0"]
	}, {
		name:   "bronze"
		weight: 1
		materials: wall: colors: ["#5e5851", "#56565a"]
		materials: trim: colors: ["#9c8a70"]
		materials: glass: colors: ["#8a8b8c"]
		set: fins: true
	}, {
		name:   "piers"
		weight: 2
		materials: wall: {surface: "plaster", colors: ["#dcd2be", "#d0cec8", "#d6c2ae"]}
		materials: glass: colors: ["#68839c"]
		materials: trim: colors: ["#747c84"]
		set: piers: true
	}]
	rules: {
		Floor: [
			_partyWall,
			{when: level: "ground", priority: 2, rows: ["0.6m", 1], into: ["Ledge", "Lobby"]},
			{repeat: bays: 1, into: "Bay"},
		]
		Bay: [
			{when: fins: true, priority: 1, columns: ["0.14m", 1], into: "Fin Glazing"},
			{when: piers: true, priority: 1, columns: ["0.55m", 1, "0.55m"], into: "wall Inset wall"},
			{rows: [3, 2], into: ["Glass", "wall"]},
		]
		Fin: [{material: "trim", depth: 0.15, into: "wall"}]
		Glazing: [{rows: [3, 1], into: ["Glass", "wall"]}]
		Inset: [{rows: [7, 3], into: ["Glass", "Trim"]}]
		Glass: [{material: "glass", into: "curtain"}]

		Lobby: [{repeat: bays: 1, into: "LobbyBay"}]
		LobbyBay: [{material: "base", columns: ["0.3m", 1, "0.3m"], into: "wall LobbyGlass wall"}]
		LobbyGlass: [{depth: -0.3, rows: [1, "0.25m"], into: ["Glass", "wall"]}]
		Entrance: [{rows: ["0.6m", 1], into: ["Canopy", "Portal"]}]
		Canopy: [{material: "trim", depth: 1.2, into: "wall"}]
		Portal: [{material: "base", columns: ["0.3m", 1, "0.3m"], into: "wall Door wall"}]
		Door: [{depth: -0.3, into: "lobby"}]
	}
}
