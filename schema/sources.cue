package schema

#Imports: {
	// Files of real data, by name. A feature's id is that name, a slash and its id in the file.
	sources: [string]: #Source
}

// A map or drawing: OpenStreetMap, GeoJSON, a shapefile or DXF, packed or not.
#Source: {
	// The file. For a shapefile it is the .shp, or a .zip.
	file!: #File
	// What the features are. Of OpenStreetMap, it picks that one kind.
	// Default: what OpenStreetMap's tags say; else outlines are buildings, and lines alone are roads.
	as?: "buildings" | "parcels" | "roads" | "land" | "water" | "districts" | "places" | "trees"
	// The layers of a drawing or the files of an archive to read; `*` stands for any text.
	// For OpenStreetMap: buildings, roads, water, places, trees and districts.
	// Default: all, but for OpenStreetMap's districts.
	layers?: [string, ...string]
	// The coordinate system: an EPSG code such as "EPSG:2154", well-known text, a PROJ string,
	// or "local" for a drawing with no place on Earth. Default: what the file says.
	crs?: string & !=""
	// The unit of the coordinates. Default: that of the coordinate system, else the drawing's.
	units?: #SourceUnit
	// The unit of heights and widths that are bare numbers.
	// Default: metres, with a warning where the coordinates are in feet.
	heightUnits?: #SourceUnit
	// The code page of text that is not Unicode, such as "windows-1254".
	// Default: what the file says, else Windows-1252 with a warning.
	encoding?: string
	// The attribute that identifies a feature. Default: the file's own id, else the feature's place.
	id?: string
	// The attribute with a building's or tree's height. Default: one with a common name.
	height?: string
	// The attribute with a building's number of floors. Default: one with a common name.
	floors?: string
	// The attribute with a feature's name. Default: one with a common name.
	name?: string
	// The attribute with a road's width, pavements included. Default: one with a common name.
	width?: string
	// The attribute with a road's class, a building's use or a place's kind. Default: one with a common name.
	kind?: string
	// The credit that the data's terms ask for, written to the manifest and the GLB
	// along with any that the file states. Default: none.
	attribution?: string
}

#SourceUnit: "mm" | "cm" | "dm" | "m" | "km" | "in" | "ft" | "us-ft" | "yd"
