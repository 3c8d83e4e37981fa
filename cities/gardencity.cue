// A planned town of spokes and rings, with a belt of woods and fields, and a works district on a grid of its own.
name: "gardencity"
seed: 2
size: [1200, 1200]

zones: rings: [
	{name: "crescents", kind: "apartments", radius: [235, 245], floors: [3, 5]},
	{name: "suburb", radius: [470, 490], trees: density: 160},
]
roads: spacing: 170
streets: pattern: "radial"

districts: Works: {
	area: [[270, -620], [620, -620], [620, -270], [450, -200], [350, -350], [200, -450]]
	zone: "industry"
	streets: pattern: "grid"
}

places: "central park": {kind: "square", central: true, size: [60, 60]}

preview: zoom: 1.25
