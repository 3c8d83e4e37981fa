// Every output, of a town with hills, water, landmarks and crowds.
name: "generated"
origin: {lat: 41, lon: 29}
size: [560, 420]
emit: ["glb", "preview", "plan", "crowds", "tiles", "visibility", "dxf", "fbx", "obj"]
preview: {width: 240, height: 160}
map: size: 300
cameras: square: {position: [-215, -170], height: 12, target: [-170, -120]}

terrain: {noise: height: 6, hills: [{at: [150, 100], height: 18, radius: 200}]}
water: river: {route: [[-20, 230], [10, 0], [-30, -230]], width: 22}
roads: routes: across: through: [[-280, 20], [0, 40], [280, 10]]
standardPlaces: false
places: {
	market: {kind: "square", area: [[-220, -170], [-140, -170], [-140, -100], [-220, -100]]}
	park: kind: "park"
}
districts: old: {
	area: [[90, -190], [250, -190], [250, -40], [90, -40]]
	streets: pattern: "organic"
	style: "ottoman"
	buildings: detail: "modelled"
}
landmarks: tower: {model: "tower", at: [180, 140]}
walls: north: along: [[-260, 190], [-100, 180]]
crowds: {
	market: {area: places.market.area, agents: 40, duration: 30}
	people: {on: "pavements", agents: 60, duration: 30}
	cars: {on: "roads", agents: 10, duration: 30}
}
