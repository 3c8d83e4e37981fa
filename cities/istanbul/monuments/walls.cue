package monuments

walls: {
	// From the Golden Horn to the Marmara, so that the battlements face west.
	"Theodosian Walls": along: [
		{lat: 41.0405, lon: 28.9422}, {lat: 41.0385, lon: 28.9400}, {lat: 41.0362, lon: 28.9390}, // Blachernae
		{lat: 41.0339, lon: 28.9398}, {lat: 41.0292, lon: 28.9343},                               // Edirnekapı
		{lat: 41.0255, lon: 28.9305}, {lat: 41.0217, lon: 28.9262},                               // Topkapı
		{lat: 41.0141, lon: 28.9219}, {lat: 41.0060, lon: 28.9217},                               // Mevlanakapı, Silivrikapı
		{lat: 40.9999, lon: 28.9206}, {lat: 40.9931, lon: 28.9222},                               // Belgradkapı, the Golden Gate
		{lat: 40.9897, lon: 28.9212},
	]

	// The lower wall in front of them, from Edirnekapı southward.
	"Theodosian Walls, outer line": {
		along: [for i, p in walls["Theodosian Walls"].along if i >= 4 && i <= 10 {lat: p.lat + 0.00005, lon: p.lon - 0.00026}]
		height: 7
	}

	// Four sides of the fortress. The land walls are its fifth.
	Yedikule: {
		along: [
			{lat: 40.99235, lon: 28.92205}, {lat: 40.99245, lon: 28.92350}, {lat: 40.99325, lon: 28.92420},
			{lat: 40.99400, lon: 28.92340}, {lat: 40.99395, lon: 28.92208},
		]
		height:  15
		spacing: 110
	}
	"Valens Aqueduct": {
		kind: "aqueduct"
		along: [{lat: 41.01765, lon: 28.95215}, {lat: 41.01300, lon: 28.96130}]
		height: 29
	}
}

// Ferries on their way between Eminönü, Karaköy and the Asian shore.
props: {
	"Kadıköy ferry": {model: "ferry", at: {lat: 41.0125, lon: 28.9945}, heading: 150}
	"Üsküdar ferry": {model: "ferry", at: {lat: 41.0215, lon: 28.9890}, heading: 75}
	"Eminönü ferry": {model: "ferry", at: {lat: 41.0186, lon: 28.9785}, heading: 280}
	"Karaköy ferry": {model: "ferry", at: {lat: 41.0208, lon: 28.9800}, heading: 240}
	"Bosphorus ferry": {model: "ferry", at: {lat: 41.0290, lon: 28.9965}, heading: 45}
	"Islands ferry": {model: "ferry", at: {lat: 40.9985, lon: 28.9870}, heading: 340}
	"Golden Horn ferry": {model: "ferry", at: {lat: 41.0300, lon: 28.9595}, heading: 315, height: 11}
}
