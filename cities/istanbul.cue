// The Historic Peninsula and Galata, at true scale and position. The shores,
// hills, avenues and monuments are drawn from their known coordinates. All other
// streets, and every house, are generated: they are plausible, not real.
import (
	"github.com/cityc/cityc/cities/istanbul/geography"
	"github.com/cityc/cityc/cities/istanbul/monuments"
)

name: "istanbul"
seed: 1453
origin: {lat: 41.015, lon: 28.96}
size: [8000, 7400]

// What is not land is sea: the Marmara, the Bosphorus and the Golden Horn.
land: geography.land
terrain: hills: geography.hills

models:    monuments.models
landmarks: monuments.landmarks
walls:     monuments.walls
props:     monuments.props

// One old town throughout: crooked streets of row houses between the avenues.
zones: rings: [{name: "oldtown"}]
roads: {method: "none", routes: geography.avenues}
streets: {pattern: "organic", spacing: 70, length: 125}
parcels: {size: [13, 22], depth: 24}

districts: [Name=string]: area: geography.outlines[Name]
districts: {
	Sultanahmet: floors: [2, 3]
	Eminönü: floors: [3, 5]
	"Fener and Balat": floors: [2, 4]
	"Galata and Pera": floors: [4, 7]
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
	mosque: {kind: "garden", model: "small-mosque", heading: 151, perQuarter: 1}
}

crowds: sultanahmet: {area: geography.outlines["Sultanahmet Square"], agents: 700}

tiles: geoid: 37
