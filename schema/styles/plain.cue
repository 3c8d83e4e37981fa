// Package styles is the built-in library of building styles. Each is a #Style,
// in a file of its own name, and extends `plain`.
package styles

// Rendered walls and simple windows. It states every field, and holds the symbols that styles share.
plain: {
	floorHeight: 3
	bay:         3
	roofs: {flat: 1, hip: 1}
	pitch:    27
	maxRise:  4.5
	eaves:    0.5
	parapet:  0.7
	chimneys: 0.5
	setback:  0
	towers: {steps: 5, tiers: 3, v: 2}
	towerFrom: 55
	roughness: 0.9
	materials: {
		wall: {surface: "plaster", colors: ["#e6e0d2", "#ddd3bf", "#d8d6d0", "#e4d8c4"]}
		trim: {surface: "plain", colors: ["#e9e5dc"]}
		base: {surface: "stone", colors: ["#a9a398"]}
		roof: {surface: "tile", colors: ["#bd7250", "#b06448", "#c6825c", "#a3634c", "#b87458", "#c98d68", "#96604c", "#ba6a48"]}
		deck: {surface: "plaster", colors: ["#9b9893", "#aeaaa2", "#85847f", "#b5a999"]}
		metal: {surface: "plain", colors: ["#33363a"]}
		cloth: {surface: "plain", colors: ["#9c2f2b", "#2f5d47", "#2c4a73", "#c2933c"]}
	}
	variants: [{name: "render", weight: 1}]
	rules: {
		Floor: [_partyWall, {repeat: bays: 1, into: "Bay"}]
		Bay: [{columns: [1, "1.2m", 1], into: "wall Opening wall"}]
		Opening: [{rows: [1, "1.4m", "0.9m"], into: ["wall", "Window", "wall"]}]
		Window: [{depth: -0.15, into: "window"}]

		Entrance: [{columns: [1, "1.2m", 1], into: "wall Doorway wall"}]
		Doorway: [{rows: [1, "2.2m"], into: ["wall", "Door"]}, {priority: -1, into: "Door"}]
		Door: [{depth: -0.2, into: "door"}]

		Shop: [{columns: ["0.15m", 1, "0.15m"], minWidth: 1.5, into: "wall Shopfront wall"}]
		Shopfront: [
			{weight: 2, rows: ["0.1m", "0.5m", 1], into: ["wall", "Sign", "Display"]},
			{weight: 1, rows: ["0.1m", "0.5m", "0.35m", 1], into: ["wall", "Sign", "wall+Awning", "Display"]},
		]
		Sign: [{into: "sign"}]
		Display: [{depth: -0.2, into: "shopfront"}]
		Awning: [{material: "cloth", into: "awning"}]

		Trim: [{material: "trim", into: "wall"}]
		Ledge: [{material: "trim", depth: 0.1, into: "wall"}]
		Cornice: [{rows: [2, 3], material: "trim", into: ["Corona", "Dentils"]}]
		Dentils: [{depth: 0.1, repeat: width: 2.5, into: "frieze"}, {priority: -1, into: "Ledge"}]
		Corona: [{depth: 0.3, into: "wall"}]
	}
}

// A wall against a neighbour, or against the hillside, has no openings.
_partyWall: {when: faces: "neighbour", priority: 9, into: "wall"}

// Nobody sees a window's reveal high over a yard or a street, and it is most of the window's triangles.
_overYard: {when: faces: "yard", floors: [1, 250], priority: 1}
_aloft: {floors: [5, 250], priority: 1}
