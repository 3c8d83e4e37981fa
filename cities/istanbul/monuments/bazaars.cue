package monuments

landmarks: {
	"Grand Bazaar": {model: "grand-bazaar", at: {lat: 41.01095, lon: 28.96800}, heading: 8}
	"Spice Bazaar": {model: "spice-bazaar", at: {lat: 41.01690, lon: 28.97065}, heading: 25}
}

// Vaulted streets under tiles, around two domed halls.
models: "grand-bazaar": {
	tolerance: 0.2
	color:     "#c4b8a4"
	palettes: tiles: "#b0603f": 1
	parts: {
		shops: {shape: "box", width: 210, length: 150, height: 7}
		gate: {shape: "panel", parent: "shops", on: "back-bottom", color: "#3b3c42", mirror: "y", width: 4, height: 6, rise: 2.4, repeat: {count: 7, step: [30, 0, 0]}}
		"side gate": {shape: "panel", parent: "shops", on: "right-bottom", color: "#3b3c42", mirror: "x", width: 4, height: 6, rise: 2.4, repeat: {count: 4, step: [0, 45, 0]}}
		roof: {shape: "box", parent: "shops", color: "tiles", width: 10, length: 150.6, height: 2, taper: [0, 0.97], repeat: {count: 21, step: [10, 0, 0]}}
		street: {shape: "box", parent: "shops", width: 206, length: 7, height: 2.6, repeat: {count: 4, step: [0, 45, 0]}}
		"street roof": {shape: "box", parent: "street", color: "#bd6d48", width: 207, length: 8, height: 1.8, taper: [0.98, 0]}
		"old hall": {shape: "box", parent: "shops", width: 48, length: 30, height: 7}
		"old domes": {model: "cupola", parent: "old hall", with: radius: 4.2, repeat: {count: 5, step: [9.5, 0, 0], rows: 3, rowStep: [0, 9.8, 0]}}
		"Sandal hall": {shape: "box", parent: "shops", offset: [80, -45, 0], width: 40, length: 32, height: 6}
		"Sandal domes": {model: "cupola", parent: "Sandal hall", with: radius: 3.5, repeat: {count: 5, step: [7.9, 0, 0], rows: 4, rowStep: [0, 7.9, 0]}}
	}
}

// Two vaulted arms of brick and stone that meet at a corner.
models: "spice-bazaar": {
	tolerance: 0.2
	color:     "#bf9a80"
	parts: {
		"long arm": {shape: "box", offset: [0, -40, 0], width: 24, length: 104, height: 7}
		"short arm": {shape: "box", parent: "long arm", on: "right-back-bottom", width: 70, length: 24, height: 7}
		"long vault": {shape: "cylinder", parent: "long arm", by: "centre", color: "#77828d", length: 102, radius: 4.5}
		"short vault": {shape: "cylinder", parent: "short arm", by: "centre", color: "#77828d", offset: [-6, 0, 0], axis: "x", length: 80, radius: 4.4}
		"long domes": {shape: "dome", parent: "long arm", color: "#77828d", offset: [8.3, 0, 0], mirror: "x", radius: 2.9, height: 2, repeat: {count: 15, step: [0, 6.7, 0]}}
		"short domes": {shape: "dome", parent: "short arm", color: "#77828d", offset: [0, 8.3, 0], mirror: "y", radius: 2.9, height: 2, repeat: {count: 10, step: [6.7, 0, 0]}}
		door: {shape: "panel", parent: "long arm", on: "front-bottom", color: "#3b3c42", width: 4, height: 5.5, rise: 2.4, repeat: {count: 3, step: [7, 0, 0]}}
	}
}
