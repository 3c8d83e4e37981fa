// The noise-and-distance city: main roads link the peaks of a noise, streets grow
// from them by an L-system, and a score picks the type of each building.
name: "lakeside"
seed: 5
size: [1200, 1000]

terrain: noise: {height: 14, wavelength: 700}
water: lake: {
	area: [[130, -330], [330, -400], [520, -300], [500, -110], [360, -60], [250, -170]]
	smooth: true
}

zones: method: "noise"
roads: spacing: 190
streets: pattern: "lsystem"

preview: {heading: 320, zoom: 1.25}
