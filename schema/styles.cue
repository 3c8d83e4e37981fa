package schema

// A way of building. What it leaves out comes from the style that it extends.
#Style: {
	// The style to build on. Default: the built-in style of the same name, or else `plain`.
	extends?: string & !=""
	// Metres from one floor to the next. Default: inherited.
	floorHeight?: number & >=2 & <=20
	// Metres from one window axis to the next. A wall holds a whole number of bays. Default: inherited.
	bay?: number & >=1 & <=20
	// Roof shapes by weight. Default: inherited.
	roofs?: [#RoofShape]: #StyleWeight
	// The slope of a pitched roof in degrees. Default: inherited.
	pitch?: number & >=5 & <=70
	// The most metres from the eaves to the ridge; a wider roof is made flatter. Default: inherited.
	maxRise?: number & >=0.5 & <=100
	// Metres that a pitched roof overhangs its walls. Default: inherited.
	eaves?: number & >=0 & <=3
	// Metres that the walls rise above a flat roof. Default: inherited.
	parapet?: number & >=0 & <=3
	// The chance, from 0 to 1, of a chimney on a pitched roof or a stair head on a flat one. At 0, flat roofs are bare. Default: inherited.
	chimneys?: #StyleChance
	// The chance, from 0 to 1, that the top floor under a flat roof is set back. Default: inherited.
	setback?: #StyleChance
	// Shapes of towers by weight. Default: inherited.
	towers?: ["box" | "tiers" | "steps" | "v"]: #StyleWeight
	// The height in metres above which a generated building is shaped as a tower. Default: inherited.
	towerFrom?: number & >=10 & <=1200
	// How dull its textured facades are, from 0.1, a mirror, to 1. Default: inherited.
	roughness?: number & >=0.1 & <=1
	// Upper floors that project over the street. Default: inherited.
	oriel?: #Oriel
	// Materials by name. `wall`, `trim`, `base`, `roof` and `deck` (a flat roof) are used without a rule.
	materials: [string]: #FacadeMaterial
	// One to six looks, of which each building takes one. Default: inherited.
	variants?: [...#StyleVariant]
	// The facade grammar: the rules of each symbol. Floors start as `Floor`, and the bay with the door as `Entrance`.
	rules: [string]: [#FacadeRule, ...#FacadeRule]
	// Terminals that are models, by the symbol that rules use: an entry of `assets`, or an assembly model.
	terminals: [string]: string & !=""
	// Entries of `assets`. A building on a parcel is replaced by one of those that fit. Default: inherited.
	models?: [...string]
}

// Upper floors that project over the street, on the wall with the door.
#Oriel: {
	// The share of buildings that have one, from 0 to 1.
	chance: *1 | #StyleChance
	// Metres out from the wall.
	depth: *0.8 | number & >=0.2 & <=3
	// Its width in bays. A narrower wall projects whole.
	bays: *2 | int & >=1 & <=100
}

// What a face is made of.
#FacadeMaterial: {
	// A generated texture. Default: inherited, or else `plaster`.
	surface?: "plaster" | "brick" | "timber" | "stone" | "sheet" | "tile" | "plain"
	// A PNG or JPEG that repeats, in place of the surface. Default: inherited, or none.
	image?: #File
	// Metres that one repeat of the texture spans. Default: that of the surface, or 2 for an image.
	size?: number & >=0.05 & <=100
	// Colours that tint the texture; each building takes one. Default: inherited; with an image, white.
	colors?: [#Color, ...#Color]
}

// One look of a style.
#StyleVariant: {
	// Its name in the plan and in `edits`. Default: its place in the list, from "1".
	name?: string & !=""
	// How often it is chosen, against the others.
	weight: *1 | #StyleWeight
	// The uses that it suits. If no variant suits a use, all do. Default: any.
	uses?: [...#BuildingUse]
	// Changes to the style's materials.
	materials: [string]: #FacadeMaterial
	// Attributes of every starting shape, which steer the rules.
	set: [string]: string | bool
}

// One way to rewrite a rectangle of a facade.
#FacadeRule: {
	// Attributes that the shape must have, each a value or a list of values. Built in are `level` (ground,
	// upper, top), `faces` (street, yard, neighbour), `part` (wall, oriel) and `use`.
	when: [string]: string | bool | [...string]
	// The lowest and highest floor that it applies to; the ground floor is 0. Default: all.
	floors?: [int & >=0, int & >=0]
	// The least width of the shape in metres. Default: 0.
	minWidth?: number & >=0
	// The least height of the shape in metres. Default: 0.
	minHeight?: number & >=0
	// Of the rules that suit a shape, only those of the highest priority are drawn from.
	priority: *0 | int & >=-1000 & <=1000
	// How often it is drawn, against the others.
	weight: *1 | number & >0 & <=1000000
	// What shares one draw among the symbol's rules. Default: `column`, so that floors agree.
	vary?: "building" | "wall" | "floor" | "column" | "cell"
	// Attributes that the cells get.
	set: [string]: string | bool
	// The material of the cells. Default: that of the shape, at first `wall`.
	material?: string & !=""
	// Metres that the shape moves out, or in when negative. Faces close the step. Default: 0.
	depth?: number & >=-5 & <=5
	// Metres that balconies, awnings and other solid terminals stand out. Default: each terminal's own.
	reach?: number & >0 & <=10
	// A fixed split from left to right: numbers are proportions, and "0.9m" is absolute. Default: one column.
	columns?: [#CellSize, ...#CellSize]
	// A fixed split from top to bottom. Default: one row.
	rows?: [#CellSize, ...#CellSize]
	// A split into equal cells, as near to this size as fits. Default: none.
	repeat?: #SplitCell
	// A random split into cells of at least this size and under twice it. Default: none.
	random?: #SplitCell
	// The symbols of the cells: one string for each row, with spaces between columns. `a+b` puts both in one cell.
	// The cells of a `repeat` or `random` split take the symbols in turn.
	into!: string | [string, ...string]
}

// The size of the cells of a split.
#SplitCell: {
	// Metres across. Default: the whole width.
	width?: number & >=0.05 & <=1000
	// The width in the style's bays. It wins over `width`. Default: none.
	bays?: number & >=0.1 & <=100
	// Metres up. Default: the whole height.
	height?: number & >=0.05 & <=1000
}

// A model from a file: a building, a prop or a facade terminal.
#Asset: {
	// A .glb, a .gltf, or a DXF of 3DFACEs.
	file!: #File
	// Metres for each unit of the file. Default: 1, or a drawing's own units.
	scale?: number & >=0.00001 & <=100000
	// Scales the model to be this many metres across its front. It wins over `scale`. Default: none.
	width?: number & >=0.01 & <=2000
	// Scales the model to be this many metres high. It wins over `width`. Default: none.
	height?: number & >=0.01 & <=2000
	// Where the model's front faces in its file. South is +Z in glTF and -Y in DXF.
	front: *"south" | "north" | "east" | "west"
	// How often it is chosen, against the others that fit a parcel.
	weight: *1 | number & >0 & <=1000000
	// Places where it stands as a prop.
	props: [...#AssetProp]
}

// A place where an asset stands on the ground.
#AssetProp: {
	// Where it stands.
	at!: #Point
	// Where its front faces, in degrees clockwise from north.
	heading: *0 | number & >=-360 & <=360
}

#CellSize:    number & >0 & <=1000000 | =~"^[0-9]{1,4}(\\.[0-9]+)? ?m$"
#StyleWeight: number & >=0 & <=1000000
#StyleChance: number & >=0 & <=1
