package monuments

landmarks: {
	"Galata Tower": {model: "tower", at: {lat: 41.02563, lon: 28.97420}, heading: 180, height: 67}
	"Beyazıt Tower": {model: "fire-tower", at: {lat: 41.01278, lon: 28.96486}, height: 85}
	"Obelisk of Theodosius": {model: "obelisk", at: {lat: 41.00593, lon: 28.97540}, heading: 38, height: 25.6}
	"Walled Obelisk": {model: "walled-obelisk", at: {lat: 41.00540, lon: 28.97485}, heading: 38, height: 32}
	"German Fountain": {model: "fountain", at: {lat: 41.00710, lon: 28.97667}, heading: 38, height: 9}
}

// It stands on a rock in the Bosphorus, which is part of the model.
props: "Maiden's Tower": {model: "maidens-tower", at: {lat: 41.02110, lon: 29.00410}, heading: 20}

models: "walled-obelisk": {
	color: "#b9b0a0"
	parts: {
		steps: {shape: "box", width: 6, length: 6, height: 2, taper: [0.75, 0.75]}
		shaft: {shape: "box", parent: "steps", width: 3.6, length: 3.6, height: 28, taper: [0.45, 0.45]}
		tip: {shape: "box", parent: "shaft", width: 1.62, length: 1.62, height: 2, taper: [0, 0]}
	}
}

models: "fire-tower": {
	color: "#d8d3c8"
	parts: {
		base: {shape: "box", width: 11, length: 11, height: 12, taper: [0.7, 0.7]}
		shaft: {shape: "revolve", parent: "base", sides: 16, points: [[3.7, 0], [4.1, 2], [3.1, 6], [2.7, 36], [5.2, 40], [5.2, 41]]}
		"watch room": {shape: "cylinder", parent: "shaft", radius: 4.7, height: 6}
		windows: {shape: "panel", parent: "watch room", color: "#3b444d", width: 1.4, height: 3.4, rise: 0.7, around: count: 12}
		lanterns: {shape: "revolve", parent: "watch room", sides: 8, points: [[5.3, 0], [5.3, 1], [3, 1], [3, 5], [2.3, 5], [2.3, 9], [1.6, 9], [1.6, 13]]}
		mast: {shape: "cone", parent: "lanterns", color: "#77828d", sides: 4, radius: 0.4, height: 13}
	}
}

models: "maidens-tower": {
	color: "#e6dfd0"
	parts: {
		rock: {shape: "cone", color: "#8d887e", offset: [0, 0, -1], scale: [1, 1.35, 1], sides: 9, radius: 21, tipRadius: 18, height: 2.6}
		house: {shape: "box", offset: [0, -6, 1.6], width: 17, length: 21, height: 6}
		windows: {shape: "panel", parent: "house", on: "right", color: "#3b444d", mirror: "x", width: 1.2, height: 2, repeat: {count: 5, step: [0, 3.6, 0]}}
		roof: {shape: "box", parent: "house", color: "#b0603f", width: 18, length: 22, height: 2.6, taper: [0.1, 0.3]}
		tower: {shape: "box", parent: "house", on: "front-bottom", width: 7.5, length: 7.5, height: 13}
		balcony: {shape: "box", parent: "tower", width: 9, length: 9, height: 0.9}
		lantern: {shape: "cylinder", parent: "balcony", sides: 8, radius: 3.2, height: 4.5}
		panes: {shape: "panel", parent: "lantern", on: "side1", color: "#3b444d", width: 1.4, height: 3, rise: 0.7, around: count: 8}
		cap: {shape: "revolve", parent: "lantern", color: "#77828d", points: [[3.6, 0], [2.7, 0.8], [2.1, 2.4], [0.3, 3.6], [0, 10]]}
	}
}
