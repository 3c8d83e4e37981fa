// A crossroads with people and cars.
name: "village"
size: [240, 200]
zones: rings: [{name: "oldtown"}]
roads: method: "none"
roads: routes: {
	high: through: [[-120, 10], [120, 10]]
	mill: through: [[10, -100], [10, 100]]
}
parcels: size: [30, 45] // houses long enough to be cut into slices
standardPlaces: false
crowds: [_]: duration: 40
crowds: {
	cars: {on: "roads", agents: 10}
	people: {on: "pavements", agents: 60}
}
