// An old town above a bay. Its streets follow the contours, and the fields begin where the houses end.
name: "hilltown"
seed: 11
size: [1100, 900]

terrain: hills: [
	{at: [-90, 130], height: 42, radius: 430},
	{at: [390, 260], height: 32, radius: 330},
]
water: bay: {
	area: [[-700, -600], [700, -600], [700, -330], [400, -330], [230, -200], [40, -170], [-170, -290], [-400, -260], [-700, -130]]
	smooth: true
}

zones: {
	centres: [{at: [0, -20]}]
	rings: [
		{name: "oldtown", radius: [250, 310]},
		{name: "suburb", radius: [380, 450]},
	]
}
roads: {method: "none", routes: "Harbour Road": {through: [[130, -150], [170, 20], [150, 240], [210, 460]], lanes: 2}}
streets: pattern: "organic"
trees: kinds: ["cypress", "pine", "pine", "plane"]

landmarks: Keep: {model: "tower", at: [-95, 140], height: 42}

standardPlaces: false
places: {
	"Market Square": {kind: "square", central: true, size: [44, 38]}
	"Castle Garden": {kind: "garden", area: [[-150, 100], [-70, 80], [-30, 140], [-70, 200], [-150, 180]]}
	Cemetery: {kind: "cemetery", zone: "suburb"}
	School: {kind: "school", zone: "suburb"}
}

preview: {heading: 350, pitch: 24, zoom: 1.3}
