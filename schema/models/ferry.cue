package models

// A two-deck passenger ferry, 64 m long. Its origin is on the waterline.
ferry: {
	color: "white"
	palettes: {
		white: "#f1f0ea":  1
		boot: "#23282b":   1
		funnel: "#e8b226": 1
		deck: "#a9997d":   1
		glass: "#2f3c47":  1
	}
	let waterplane = [[0, 32], [-3.2, 26], [-5.4, 17], [-6, 6], [-6, -18], [-4.9, -27], [-2.4, -31], [2.4, -31], [4.9, -27], [6, -18], [6, 6], [5.4, 17], [3.2, 26]]
	let deckhouse = [[-2.4, 21], [-4.7, 16], [-5.2, 6], [-5.2, -18], [-4, -24], [4, -24], [5.2, -18], [5.2, 6], [4.7, 16], [2.4, 21]]
	parts: {
		hull: {shape: "prism", color: "boot", offset: [0, 0, -0.5], points: waterplane, height: 1.4}
		bulwark: {shape: "prism", parent: "hull", color: "white", points: waterplane, height: 1.4, taper: [1.03, 1.03]}
		deck: {shape: "prism", parent: "bulwark", color: "deck", scale: [0.97, 0.99, 1], points: waterplane, height: 0.08}
		saloon: {shape: "prism", parent: "bulwark", points: deckhouse, height: 2.6}
		"saloon windows": {
			shape: "panel", parent: "saloon", on: "right", color: "glass", offset: [0, -6, 0.2], mirror: "x", width: 1.4, height: 1.1
			repeat: {count: 11, step: [0, 2.1, 0]}
		}
		promenade: {shape: "prism", parent: "saloon", color: "funnel", scale: [1.12, 1.1, 1], points: deckhouse, height: 0.25}
		cabin: {shape: "box", parent: "saloon", offset: [0, 1, 0.25], width: 8.6, length: 28, height: 2.4}
		"cabin windows": {
			shape: "panel", parent: "cabin", on: "right", color: "glass", offset: [0, 0, 0.2], mirror: "x", width: 1.5, height: 1.1
			repeat: {count: 12, step: [0, 2.2, 0]}
		}
		rail: {shape: "prism", parent: "promenade", color: "white", points: deckhouse, height: 0.7}
		awning: {shape: "box", parent: "cabin", offset: [0, -4, 0], width: 10.2, length: 39, height: 0.25}
		post: {shape: "box", parent: "awning", on: "bottom-back-right", offset: [-0.6, 0.4, 0], mirror: "x", width: 0.2, length: 0.2, height: 2.4}
		bridge: {shape: "box", parent: "awning", offset: [0, 15, 0], width: 6.4, length: 4.5, height: 2.3}
		"bridge windows": {shape: "box", parent: "bridge", on: "centre", color: "glass", offset: [0, 0.3, 0.35], width: 6.55, length: 4.05, height: 0.8}
		mast: {shape: "cone", parent: "bridge", color: "funnel", sides: 4, radius: 0.22, tipRadius: 0.08, height: 7}
		funnel: {shape: "cylinder", parent: "awning", offset: [0, 3, -0.2], rotate: [6, 0, 0], scale: [1, 1.6, 1], radius: 1.5, height: 3}
		band: {shape: "cylinder", parent: "funnel", color: "funnel", radius: 1.5, height: 1.7}
		top: {shape: "cylinder", parent: "band", color: "boot", radius: 1.5, height: 0.8}
		boat: {shape: "ellipsoid", parent: "awning", color: "#e2642b", offset: [3.6, -6, 0], mirror: "x", sides: 6, radius: 0.7, foci: 4}
	}
}
