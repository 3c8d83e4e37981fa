// The zoned city: towers in the centre, then apartments, then houses, on a grid
// that thins outward. A river runs through it, under the main roads' bridges.
name: "riverside"
seed: 3
size: [1300, 1000]

water: river: {route: [[-700, -330], [-330, -250], [-20, -190], [270, -20], [420, 260], [560, 540]], width: 70}

zones: {
	centres: [{at: [-110, 60]}]
	rings: [
		{name: "centre", radius: [170, 210]},
		{name: "apartments", radius: [350, 420]},
		{name: "suburb", radius: [600, 700]},
	]
}
roads: spacing: 210

cameras: avenue: {position: [-219, -53], target: [-214, 160], targetHeight: 14}
preview: {heading: 330, zoom: 1.25}
