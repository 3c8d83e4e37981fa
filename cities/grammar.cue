// The four steps of docs/grammar.md, side by side. Each style extends the one before.
name: "grammar"
origin: {lat: 41, lon: 29}
sources: plots: file: "grammar/plots.geojson"
buildings: {detail: "modelled", floors: 4}
for step, _ in styles {
	edits: "plots/\(step)": {style: step, front: 180, roof: "flat"}
}
preview: {camera: "front", width: 1440, height: 480}
cameras: front: {position: [-6, -62], target: [-0.5, 0], targetHeight: 6.8, fov: 18.5}

styles: windows: rules: {
	Floor: [{repeat: bays: 1, into: "Bay"}]
	Bay: [{columns: [1, "1.3m", 1], rows: [1, "1.6m", "0.8m"], into: [
		"wall wall   wall",
		"wall Window wall",
		"wall wall   wall",
	]}]
	Window: [{depth: -0.2, into: "window"}]
}

styles: balconies: {
	extends: "windows"
	rules: {
		Floor: [
			{when: faces: "neighbour", priority: 2, into: "wall"},
			{when: {faces: "street", level: ["upper", "top"]}, priority: 1, repeat: bays: 1, into: "Front"},
			{repeat: bays: 1, into: "Bay"},
		]
		Front: [{weight: 1, into: "Bay"}, {weight: 1, columns: [1, 4, 1], into: "wall French+Railing wall"}]
		French: [{rows: [1, 4], into: ["wall", "french"]}]
		Railing: [{rows: [1, "1m"], material: "trim", reach: 0.8, into: ["void", "railing"]}]
	}
}

styles: terrace: {
	extends: "balconies"
	materials: wall: {surface: "brick", colors: ["#b88268", "#ac7962"]}
	rules: Window: [{rows: ["0.2m", 1, "0.1m"], into: ["Trim", "Pane", "Ledge"]}]
	rules: Pane: [{depth: -0.2, into: "window"}]
}

assets: striped: file: "grammar/blind.dxf"
styles: shops: {
	extends: "terrace"
	terminals: blind: "striped"
	rules: {
		Floor: [
			{when: {faces: "street", level: "ground"}, priority: 1, repeat: bays: 1, into: "Shop"},
			for rule in styles.balconies.rules.Floor {rule},
		]
		Shopfront: [{rows: ["0.5m", "0.6m", 1], into: ["sign", "wall+Blind", "Display"]}]
		Blind: [{reach: 1.2, into: "blind"}]
	}
}
