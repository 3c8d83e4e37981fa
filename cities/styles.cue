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

_views: {
	suburban: {position: [-437, -2], target: [-412, 17], targetHeight: 4, fov: 42}
	ottoman: {position: [-277, -3], target: [-260, 9], targetHeight: 6, fov: 54}
	apartment: {position: [-168, -3], target: [-140, 14], targetHeight: 9, fov: 54}
	masonry: {position: [-6, -3], target: [18, 13], targetHeight: 7, fov: 48}
	civic: {position: [156, -3], target: [174, 14], targetHeight: 6.5, fov: 50}
	glass: {position: [192, -2], target: [256, 12], targetHeight: 27, fov: 60}
	industrial: {position: [392, -2], target: [424, 18], targetHeight: 4.5, fov: 40}
}

for i, district in _walk {
	let west = 140*i - 490
	districts: (district.style): district & {
		area: [[west, -115], [west + 140, -115], [west + 140, 115], [west, 115]]
	}
	cameras: (district.style): _views[district.style] & {sun: {heading: 205, elevation: 42}}
}
