// One high street that runs through a district of each built-in style, with a camera in each.
name: "styles"
seed: 3
size: [1000, 260]

roads: method: "none"
roads: routes: "High Street": {through: [[-500, 0], [500, 0]], lanes: 2}
standardPlaces: false
trees: avenues: false

_walk: [
	{style: "suburban", zone: "suburb", floors: [1, 2]},
	{style: "ottoman", zone: "oldtown", floors: [2, 3]},
	{style: "apartment", zone: "oldtown", floors: [4, 6], parcels: size: [11, 18]},
	{style: "masonry", zone: "oldtown", floors: [3, 5], parcels: size: [12, 20]},
	{style: "civic", zone: "apartments", floors: [2, 3], parcels: {method: "halve", size: [36, 70], plans: ["U", "box"], setback: 6}},
	{style: "glass", zone: "centre", floors: [8, 24], parcels: setback: 5},
	{style: "industrial", zone: "industry", floors: [1, 2]},
]

for i, district in _walk {
	let west = 140*i - 490
	districts: (district.style): district & {
		area: [[west, -115], [west + 140, -115], [west + 140, 115], [west, 115]]
	}
	cameras: (district.style): {
		position: [west + 52, -3]
		target: [west + 76, 16]
		targetHeight: 4 + district.floors[0]
		fov:          56
		sun: {heading: 215, elevation: 42}
	}
}
