// A small town with each kind of crowd: people on its pavements, cars on its
// roads, and a throng in its square. Each keeps clear of the others.
name: "traffic"
seed: 4
size: [440, 360]
emit: ["glb", "preview", "crowds"]

zones: rings: [{name: "oldtown"}]
roads: method: "none"
roads: routes: {
	"High Street": through: [[-220, -10], [220, -10]]
	"Mill Road": {through: [[-30, -180], [-30, 180]], lanes: 2}
}

_square: [[-20, 3], [45, 3], [45, 50], [-20, 50]]
standardPlaces: false
places: {
	"Market Square": {kind: "square", area: _square}
	garden: kind: "garden"
}

crowds: [_]: duration: 60
crowds: {
	market: {area: _square, agents: 110}
	cars: {on: "roads", agents: 45}
	people: {on: "pavements", agents: 450}
}

cameras: street: {position: [-62, -12], height: 9, target: [0, -2], targetHeight: 0}
