package styles

// Office towers: a curtain wall with fins, over a glazed lobby.
glass: {
	floorHeight: 3.7
	bay:         3.6
	roofs: flat: 1
	parapet:  1.2
	chimneys: 1
	setback:  0.4
	materials: {
		wall: {surface: "plain", colors: ["#8fa6b5", "#87a3a3", "#7f8fa3", "#a3a9ad", "#a39a8c"]}
		trim: colors: ["#d5d9dc"]
		base: colors: ["#8b8d90"]
	}
	rules: {
		Floor: [
			_partyWall,
			{when: level: "ground", priority: 1, rows: ["0.6m", 1], into: ["Ledge", "Lobby"]},
			{repeat: bays: 1, into: "Bay"},
		]
		Bay: [{columns: ["0.16m", 1], into: "Fin Glazing"}]
		Fin: [{material: "trim", depth: 0.15, into: "wall"}]
		Glazing: [{rows: [3, 1], into: ["curtain", "wall"]}]

		Lobby: [{repeat: bays: 1, into: "LobbyBay"}]
		LobbyBay: [{material: "base", columns: ["0.5m", 1], into: "wall LobbyGlass"}]
		LobbyGlass: [{depth: -0.3, into: "curtain"}]
		Entrance: [{rows: ["0.6m", 1], into: ["Canopy", "Portal"]}]
		Canopy: [{material: "trim", depth: 1.2, into: "wall"}]
		Portal: [{material: "base", columns: ["0.5m", 1], into: "wall Display"}]
	}
}
