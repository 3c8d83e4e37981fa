package schema

#Assemblies: {
	// Parametric models, by name: letters, digits, `-` and `_`. One replaces the built-in model of its name.
	models: [string]: #Model
	// Models that stand in the city as buildings, by name. Streets and parcels make room for them.
	landmarks: [string]: #Landmark
	// City walls and aqueducts, by name.
	walls: [string]: #Wall
	// Models that stand on the ground or float on water and take no plot, such as ferries, by name.
	props: [string]: #Prop
}

// An assembly grammar: parts joined at sockets. Its axes are x to the right, y to the front and z up.
#Model: {
	// Exact meshes, or cubes on a grid. Default: "smooth".
	surface?: "smooth" | "voxel"
	// The edge of a voxel, in metres. Default: 1.
	voxel?: number & >=0.001 & <=1000
	// How a palette spreads over voxels: in plates, or voxel by voxel. Default: "patches".
	coloring?: "patches" | "noise"
	// The width of a patch, in voxels. It is twice as long. Default: 8.
	patch?: int & >=1 & <=1000
	// How far a smooth surface may lie within a true curve, in metres. Default: that of the model that uses it, or 0.05.
	tolerance?: number & >=0.0001 & <=1000
	// How many models the family has. Default: 1.
	variants?: int & >=1 & <=100
	// Fixes what is drawn, whatever the city's seed. Default: the city's seed.
	seed?: int & >=-9007199254740991 & <=9007199254740991
	// Lays the surface out on one image, and writes a template of it to paint over. Default: false.
	unwrap?: bool
	// The painted template, as PNG or JPEG. It implies `unwrap`. Default: none.
	texture?: #File
	// Writes an FBX file beside each GLB. Default: false.
	fbx?: bool
	// The colour, or the name of the palette, of parts that hang on no other. Default: a pale grey.
	color?: string
	// Palettes by name. Each gives colours their weights. They replace those of the same name in the models that this one uses.
	// Default: none.
	palettes?: [string]: [string]: number & >0 & <=1000000
	// Values that formulas read by name, and that a user of the model may set. Default: none.
	params?: [string]: #Value
	// The parts, by name.
	parts: [string]: #Part
}

// One part of a model. With neither `shape` nor `model` it is a point that groups its children.
#Part: {
	// "box", "cylinder", "cone", "ellipsoid", "torus", "triangle", "dome", "revolve", "prism", "arch" or "panel".
	// Default: none.
	shape?: string
	// The name of another model to use here. Default: none.
	model?: string
	// Values for that model's parameters. Default: its own.
	with?: [string]: #Value
	// The part that this one hangs on. Default: the model's origin.
	parent?: string
	// The parent's socket: "centre", "front", "back", "left", "right", "top", "bottom", an edge or corner
	// such as "top-front", or "side1" and up. Default: "top"; "centre" for a cut, and "front" for a panel.
	on?: string
	// The part's own socket, which meets the parent's. Default: `on` with its first word reversed; `on` itself
	// for a cut, the back of a panel, and the origin of a model.
	by?: string
	// The probability, from 0 to 1, that the part and its children exist. Default: 1.
	chance?: #Value
	// A colour such as "#b5523b", or the name of a palette. Default: the parent's.
	color?: string
	// Subtracts the shape from its parent. Default: false.
	cut?: bool

	// Metres along x: box, arch, panel. Default: none.
	width?: #Value
	// Metres along y: box, arch, a lying cylinder or cone, the base of a triangle. Default: none.
	length?: #Value
	// Metres along z: box, arch, panel, prism, dome, a standing cylinder or cone. Default: a dome's radius.
	height?: #Value
	// Metres: cylinder, the base of a cone, dome, the semi-minor axis of an ellipsoid. Default: none.
	radius?: #Value
	// Metres: the tip of a cone. Default: 0.
	tipRadius?: #Value
	// The number of flat sides of a round shape. Default: it is round.
	sides?: #Value
	// Metres between the foci of an ellipsoid. Default: 0, a sphere.
	foci?: #Value
	// The radius of a torus's hole, in metres. Default: none.
	hole?: #Value
	// The radius of a torus's tube, in metres. Default: none.
	tube?: #Value
	// Metres from a triangle's base out to its tip. Default: none.
	tipX?: #Value
	// Metres from the back end of a triangle's base forward to its tip. Default: none.
	tipY?: #Value
	// Metres along z: triangle. Default: one voxel, or a twentieth of a smooth one's base.
	thickness?: #Value
	// Metres of an arch's or panel's height that its head takes. Default: half an arch's width; 0 for a panel.
	rise?: #Value
	// The far end of a box or prism, as shares of its near end, across its axis. Default: [1, 1].
	taper?: [#Value, #Value]
	// In metres: the outline of a prism as [x, y], or the profile to revolve as [radius, height]. Default: none.
	points?: [...[#Value, #Value]]
	// What the shape's axis lies along. Default: "y" for an ellipsoid, a torus, and a cylinder or cone with a length; else "z".
	axis?: #Axis

	// Metres from the parent's socket, along the parent's axes. Default: [0, 0, 0].
	offset?: #Triple
	// Degrees about x, then y, then z, through its own socket: anticlockwise from the axis's positive end.
	// Default: [0, 0, 0].
	rotate?: #Triple
	// Factors along its own axes, for its children too. Default: [1, 1, 1].
	scale?: #Triple
	// Adds a twin across the parent's centre, along each named axis. Default: none.
	mirror?: "x" | "y" | "z" | "xy" | "xz" | "yz" | "xyz"
	// Copies in a line or a grid, centred on where a single one would be. Default: one copy.
	repeat?: #Repeat
	// Copies around an axis through the parent's centre. Default: one copy.
	around?: #Around
}

// Copies of a part in a line, or in rows of lines.
#Repeat: {
	// Copies in a line.
	count!: #Value
	// Metres from one copy to the next.
	step!: #Triple
	// The number of lines. Default: 1.
	rows?: #Value
	// Metres from one line to the next. Default: [0, 0, 0].
	rowStep?: #Triple
}

// Copies of a part around an axis.
#Around: {
	// The number of copies.
	count!: #Value
	// The parent's axis. Default: "z".
	axis?: #Axis
	// Degrees to the first copy, anticlockwise. Default: 0.
	start?: #Value
	// Degrees from one copy to the next. Default: a full turn, shared evenly.
	step?: #Value
}

// A number, a formula such as "dome * 0.5" or "parent.radius + 1", or a range of those: `[minimum, maximum]`.
#Value: number | string | [number | string, number | string]

// Values for x, y and z.
#Triple: [#Value, #Value, #Value]

#Axis: "x" | "y" | "z"
