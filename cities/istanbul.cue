// The Historic Peninsula and Galata, at true scale and position. The shores,
// hills, avenues and monuments are drawn from their known coordinates. All other
// streets, and every house, are generated: they are plausible, not real.
import (
	"github.com/cityc/cityc/cities/istanbul/geography"
	"github.com/cityc/cityc/cities/istanbul/monuments"
)

name: "istanbul"
seed: 1453
origin: {lat: 41.014, lon: 28.96}
size: [8000, 7168]

// What is not land is sea: the Marmara, the Bosphorus and the Golden Horn.
land: geography.land
terrain: hills: geography.hills

models:    monuments.models
landmarks: monuments.landmarks
walls:     monuments.walls
props:     monuments.props

// One old town throughout: crooked streets of row houses between the avenues.
zones: rings: [{name: "oldtown"}]
roads: {method: "none", routes: geography.avenues, waterfront: 28}
streets: {pattern: "organic", spacing: 70, length: 125}
parcels: {size: [14, 24], depth: 24}
buildings: style: {ottoman: 5, apartment: 3, masonry: 1}
trees: density: 75

districts: [Name=string]: area: geography.outlines[Name]
districts: {
	Sultanahmet: {floors: [2, 3], style: "ottoman"}
	Eminönü: {floors: [3, 4], style: {masonry: 2, ottoman: 1}}
	"Fener and Balat": {floors: [2, 4], style: "ottoman"}
	"Galata and Pera": {floors: [4, 6], style: {masonry: 3, apartment: 1}}
	"Beyond the walls": {zone: "country", border: false}
}

standardPlaces: false
places: {
	"Gülhane Park": {kind: "wood", area: geography.outlines["Gülhane Park"]}
	"Sultanahmet Square": {kind: "square", area: geography.outlines["Sultanahmet Square"]}
	"Beyazıt Square": {kind: "square", area: geography.outlines["Beyazıt Square"]}
	"Yenikapı Park": area: geography.outlines["Yenikapı Park"]
	"Gezi Park": area:     geography.outlines["Gezi Park"]

	// Each faces Mecca.
	mosque: {kind: "garden", model: "small-mosque", heading: 151, perQuarter: 1.5}
}

crowds: sultanahmet: {area: geography.outlines["Sultanahmet Square"], agents: 550}

// From above the Marmara: the Blue Mosque, Hagia Sophia and Topkapı, with the Golden Horn and Galata behind.
cameras: marmara: {position: {lat: 40.9962, lon: 28.9860}, height: 430, target: {lat: 41.0100, lon: 28.9783}, fov: 37}
map: size: 1600
preview: {camera: "marmara", width: 1600, height: 900, haze: 0.6, sun: {heading: 215, elevation: 27}}

budgets: {bytes: 250_000_000, drawCalls: 1500}
tiles: geoid: 37
