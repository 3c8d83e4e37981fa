package schema

// How the map is divided into areas of one character.
#Zones: {
	// `rings` nests zones around the centres. `noise` scores each spot from 0 to 20, half by
	// noise and half by nearness to a centre, and looks the score up in `types`.
	method: *"rings" | "noise"
	// Where the city is densest. The rings of several centres blend.
	// Default: the land nearest the middle of the map.
	centres?: [#Centre, ...#Centre]
	// The zones of `rings`, from the inside out. The last takes all the rest, unless it has a radius;
	// then the rest is country. Default: centre, apartments, suburb and country.
	rings?: [#Ring, ...#Ring]
	// The zones of `noise`, from the lowest score up. Default: twelve, from industry to skyscrapers.
	types?: [#Type, ...#Type]
	// Metres between the bumps of the noise. Default: a third of the map's mean side, from 300 to 1500.
	wavelength?: number & >=100 & <=100000
}

// A place where the city is densest.
#Centre: {
	// Its position.
	at!: #Point
	// The size of its rings, where 1 is as stated.
	scale: *1 | number & >=0.05 & <=10
}

// An area of one character.
#Zone: {
	// Its name in the plan, and for districts and places to refer to.
	name!: string & !=""
	// The defaults that it takes. Default: its name if that is a kind, else "apartments".
	kind?: "centre" | "oldtown" | "apartments" | "suburb" | "industry" | "country"
	// The use of its buildings. Default: a mix, by kind.
	use?: "house" | "apartments" | "commerce" | "office" | "industry" | "civic"
	// The fewest and the most floors. Default: by kind.
	floors?: [int & >=1 & <=200, int & >=1 & <=200]

	#Rules
}

// A zone of the `rings` method.
#Ring: {
	#Zone

	// The range of its outer radius in metres. Default: by `share`.
	radius?: [number & >0 & <=100000, number & >0 & <=100000]
	// The range of its outer radius, where 1 is half the map's mean side. Default: even steps.
	share?: [number & >0 & <=10, number & >0 & <=10]
}

// A zone of the `noise` method.
#Type: {
	#Zone

	// The least score that falls to it.
	from!: number & >=0 & <=20
}
