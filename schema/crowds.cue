package schema

#Population: {
	// People and traffic, by name. `--emit crowds` writes them to `crowds/<name>.json`.
	crowds: [string]: #Crowd
}

// Agents whose whole paths are planned in advance. It has either an `area` or `on`.
#Crowd: {
	// An outline that people cross, entering on one side and leaving on the opposite one.
	// Default: none, and then `on` is needed.
	area?: #Outline
	// What people in an `area` walk around, besides buildings, water, trees, props and the lawns of squares.
	obstacles: *[] | [...#Obstacle]
	// People on pavements, crossings, squares and park paths, or vehicles on roads.
	// Default: neither, and then `area` is needed.
	on?: "pavements" | "roads"
	// Keeps a crowd with `on` within the district of this name. Default: the whole city.
	district?: string
	// The side of the road that vehicles keep to.
	side: *"right" | "left"

	// The mean number present, or "max" for as many as the effort finds room for.
	// Default: one for 30 m² of an area, for 40 m² of pavement, or for 100 m of lane.
	agents?: "max" | int & >=1 & <=200000
	// Half an agent's width in metres. Default: 0.25 for people, 0.9 for vehicles.
	radius?: number & >=0.05 & <=2
	// A vehicle's length in metres. Default: 4.4.
	length?: number & >=0.1 & <=20
	// The least and greatest speed in metres a second. Default: [0.9, 1.7] for people, [2, 13] for vehicles.
	speed?: [#Speed, #Speed]
	// Seconds within which agents set out.
	duration: *120 | number & >=10 & <=3600
	// Whether time wraps around, so that the end joins the start. Without it, the place starts empty.
	loop: *true | bool
	// How hard the planner tries, as a count. In an `area`: entries tried each second for each
	// 100 m of its edge. With `on`: steps of search for each point of a path.
	effort: *20 | int & >=1 & <=2000

	// How paths across an `area` are found: one straight line drawn by chance, one straight line
	// chosen among all free ones, or several such lines in a row.
	method: *"segments" | "random" | "straight"
	// For "straight" and "segments": metres between the goals that are tried. Default: the side
	// of a square as large as the area, divided by 128 for "straight" and by 43 for "segments".
	pixel?: number & >=0.1 & <=50
	// For "straight": the group of neighbouring free paths whose centre is taken.
	group: *"largest" | "smallest" | "random"
	// For "segments": which of the free paths to the far side ends a walk.
	// Default: "fastest" when `agents` is "max", since that fits the most, and else "random".
	finish?: "fastest" | "slowest" | "random"
	// For "segments": the most straight pieces in a path.
	maxSegments: *16 | int & >=1 & <=64
	// For "segments": how far short of a collision a piece stops, in radii.
	margin: *6 | number & >=0.5 & <=20
	// For "segments": how often an agent may step back from a dead end before it is given up.
	retreats: *30 | int & >=0 & <=1000
	// For "segments": the greatest change of heading between pieces, in degrees.
	maxTurn: *30 | number & >=1 & <=90
	// For "segments": the greatest change of speed between pieces, in metres a second.
	maxSpeedChange: *0.5 | number & >=0.02 & <=10
}

// Something to walk around: a disc with `at` and `radius`, or a polygon with `area`.
#Obstacle: {
	// The centre of a disc. Default: none.
	at?: #Point
	// The radius of a disc in metres. Default: none.
	radius?: number & >0 & <=1000
	// The outline of a polygon. Default: none.
	area?: #Outline
}

#Speed: number & >=0.1 & <=40
