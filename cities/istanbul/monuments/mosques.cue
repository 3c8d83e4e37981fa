// Package monuments is what one knows Istanbul by. Places and sizes are
// approximate: the places to some tens of metres, the sizes to a tenth or so.
package monuments

// The great mosques are the library's, each with its own proportions. A mosque
// prays toward its front. Mecca lies at 151°, but the classical builders reckoned it nearer 138°.
landmarks: [=~" Mosque$"]: model: "mosque"
landmarks: {
	"Blue Mosque": {
		at: {lat: 41.00535, lon: 28.97690}, heading: 132 // across the Hippodrome
		with: {dome: 12.5, hall: 58, court: 56, minarets: 6, minaretHeight: 64, balconies: 3}
	}
	"Süleymaniye Mosque": {
		at: {lat: 41.01615, lon: 28.96400}, heading: 138
		with: {dome: 14.2, halfDomes: 2, hall: 61, eaves: 20, court: 47, minarets: 4, minaretHeight: 76, balconies: 3}
	}
	"Fatih Mosque": {
		at: {lat: 41.01965, lon: 28.94985}, heading: 130 // along its ridge
		with: {dome: 13.8, hall: 59, eaves: 19, court: 48, minaretHeight: 67}
	}
	"New Mosque": {
		at: {lat: 41.01680, lon: 28.97215}, heading: 138
		with: {dome: 9.7, hall: 43, eaves: 14, court: 39, minaretHeight: 55, balconies: 3}
	}
	"Beyazıt Mosque": {
		at: {lat: 41.01015, lon: 28.96545}, heading: 138
		with: {dome: 9.4, halfDomes: 2, hall: 42, eaves: 15, court: 41, minaretHeight: 48, balconies: 1}
	}
	"Şehzade Mosque": {
		at: {lat: 41.01380, lon: 28.95720}, heading: 138
		with: {dome: 10.3, hall: 45, eaves: 14, court: 44, minaretHeight: 55}
	}
	"Nuruosmaniye Mosque": {
		at: {lat: 41.01025, lon: 28.97050}, heading: 151
		with: {dome: 13.2, halfDomes: 0, hall: 35, eaves: 14, court: 26, minaretHeight: 58}
	}
	"Yavuz Selim Mosque": {
		at: {lat: 41.02655, lon: 28.95140}, heading: 138
		with: {dome: 13, halfDomes: 0, hall: 38, eaves: 10, shoulders: 18, court: 36, minaretHeight: 46, balconies: 1}
	}
	"Mihrimah Sultan Mosque": {
		at: {lat: 41.02905, lon: 28.93600}, heading: 138
		with: {dome: 10.8, halfDomes: 0, hall: 33, eaves: 10, shoulders: 25, court: 22, minarets: 1, minaretHeight: 46, balconies: 1}
	}
	"Laleli Mosque": {
		at: {lat: 41.01020, lon: 28.95665}, heading: 151
		with: {dome: 7, halfDomes: 0, hall: 24, eaves: 11, court: 28, minaretHeight: 42, balconies: 1}
	}
	"Rüstem Pasha Mosque": {
		at: {lat: 41.01755, lon: 28.96875}, heading: 138
		with: {dome: 8, halfDomes: 0, hall: 26, eaves: 12, shoulders: 19, court: 0, minarets: 1, minaretHeight: 42, balconies: 1}
	}
	"Kılıç Ali Pasha Mosque": {
		at: {lat: 41.02645, lon: 28.98095}, heading: 138
		with: {dome: 6.8, halfDomes: 2, eaves: 10, court: 0, minarets: 1, minaretHeight: 38, balconies: 1}
	}
	"Hekimoğlu Ali Pasha Mosque": {
		at: {lat: 41.00610, lon: 28.93500}, heading: 138
		with: {dome: 7, eaves: 11, court: 0, minarets: 1, minaretHeight: 40, balconies: 1}
	}
}
