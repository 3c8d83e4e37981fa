package geography

hills: [
	// The seven hills. The first six form a ridge along the Golden Horn.
	{at: {lat: 41.0110, lon: 28.9825}, height: 38, radius: 700},  // Topkapı and Hagia Sophia
	{at: {lat: 41.0088, lon: 28.9715}, height: 50, radius: 850}, // Çemberlitaş
	{at: {lat: 41.0130, lon: 28.9640}, height: 60, radius: 800}, // Beyazıt and Süleymaniye
	{at: {lat: 41.0203, lon: 28.9485}, height: 65, radius: 1000}, // Fatih
	{at: {lat: 41.0262, lon: 28.9490}, height: 66, radius: 750},  // Yavuz Selim
	{at: {lat: 41.0295, lon: 28.9360}, height: 76, radius: 1300}, // Edirnekapı
	{at: {lat: 41.0100, lon: 28.9280}, height: 60, radius: 1900}, // Kocamustafapaşa

	// Their shoulders, under the palace, Hagia Sophia, the Hippodrome, Süleymaniye and Şehzade.
	{at: {lat: 41.0134, lon: 28.9846}, height: 32, radius: 430},
	{at: {lat: 41.0084, lon: 28.9798}, height: 31, radius: 560},
	{at: {lat: 41.0066, lon: 28.9775}, height: 33, radius: 600},
	{at: {lat: 41.0160, lon: 28.9628}, height: 46, radius: 480},
	{at: {lat: 41.0128, lon: 28.9580}, height: 40, radius: 650},

	// The ridge from Galata to Taksim, and the heights around the map's edge.
	{at: {lat: 41.0295, lon: 28.9750}, height: 70, radius: 820},
	{at: {lat: 41.0375, lon: 28.9840}, height: 85, radius: 1150},
	{at: {lat: 41.0460, lon: 28.9600}, height: 85, radius: 1300},
	{at: {lat: 41.0480, lon: 28.9950}, height: 80, radius: 1000},
	{at: {lat: 41.0390, lon: 28.9180}, height: 80, radius: 1700},
]
