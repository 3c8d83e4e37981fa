package schema

#Outputs: {
	// How `preview.png` is drawn. The pictures of `cameras` follow it too.
	preview: #Preview
	// More pictures, by name. The `preview` output writes each as `cameras/<name>.png`.
	cameras: [string]: #Camera
	// How `map.png` is drawn.
	map: #Map
	// glTF extensions that make `city.glb` and `tiles` smaller, but that not every engine reads.
	gltf: #GLTF
	// How the `tiles` output stands on the globe.
	tiles: #Tiles
}

// The lit view of the whole city.
#Preview: {
	// Width in pixels.
	width: *1920 | #Pixels
	// Height in pixels.
	height: *1080 | #Pixels
	// Samples in each pixel. More give smoother edges, and take longer.
	samples: *4 | 1 | 2 | 8
	// The compass heading that the view faces, in degrees.
	heading: *335 | number & >=-360 & <=360
	// Degrees by which the view looks down.
	pitch: *24 | number & >=1 & <=90
	// How large the city shows: 2 is twice as large.
	zoom: *1 | number & >=0.1 & <=100
	// One of `cameras`, to take the picture. Default: a view of all the land, from `heading` and `pitch`.
	camera?: string
	// Where the light comes from.
	sun: #Sun
	// How thick the air is: 0 is clear, and 2 is twice as hazy as 1.
	haze: *1 | number & >=0 & <=100
	// Whether made-up land and water go on from the map's edge to the horizon. They are in pictures only.
	surroundings: *true | bool
}

// The place of the sun in the sky.
#Sun: {
	// Its compass heading, in degrees.
	heading: *235 | number & >=-360 & <=360
	// Degrees above the horizon. A low sun is golden.
	elevation: *34 | number & >=2 & <=90
}

// A point of view.
#Camera: {
	// Where it stands.
	position!: #Point
	// Metres from the ground or water up to it.
	height: *1.7 | #CameraHeight
	// What it looks at.
	target!: #Point
	// Metres from the ground or water up to the target.
	targetHeight: *1.7 | #CameraHeight
	// Whether the two heights are elevations, and do not follow the ground.
	absolute: *false | bool
	// Degrees of view from the picture's top to its bottom.
	fov: *45 | number & >=1 & <=140
	// The sun of this picture. Default: `preview.sun`.
	sun?: #Sun
}

// The plan, drawn with north up.
#Map: {
	// Pixels along the longer side.
	size: *2048 | #Pixels
	// Whether districts, landmarks and named places are labelled.
	labels: *true | bool
}

// Opt-in glTF extensions.
#GLTF: {
	// Store each kind of tree and prop once, with EXT_mesh_gpu_instancing.
	instancing: *false | bool
	// Store positions in 16 bits, to 1/64 m, and normals in 8, with KHR_mesh_quantization.
	quantization: *false | bool
}

// The 3D Tiles.
#Tiles: {
	// Metres by which sea level lies above the WGS84 ellipsoid here: about 37 in Istanbul.
	// State it to set the city on a globe's own terrain.
	geoid: *0 | number & >=-10000 & <=10000
}

#Pixels:       int & >=16 & <=8192
#CameraHeight: number & >=-1000 & <=100000
