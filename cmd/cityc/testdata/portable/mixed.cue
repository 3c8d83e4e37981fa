// Generated streets and houses around imported ones.
name: "mixed"
origin: {lat: 46.5, lon: 3}
size: [400, 400]
emit: ["glb", "plan", "crowds"]
sources: map: file: "map.osm"
zones: method: "noise"
streets: pattern: "lsystem"
districts: star: {area: [[-190, -190], [-20, -190], [-20, -20], [-190, -20]], streets: pattern: "radial"}

// These two cannot keep clear of each other, and are warned of that.
crowds: short: {on: "pavements", agents: 5, duration: 20}
crowds: long: {on: "pavements", agents: 5, duration: 30}
