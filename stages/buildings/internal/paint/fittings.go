package paint

func door(c canvas) {
	wood := c.pick(0x7b4c2e, 0x3d5e49, 0x5a3b28, 0x465a72)
	c.fill(whole, wood)
	c.glass(box{7, 4, 93, 16}, 0x667d90, 0x222a31)
	c.bars(box{5, 3, 95, 17}, 3, 1, 2.5, 1.2, wood)
	for _, leaf := range []box{{6, 20, 49, 99}, {51, 20, 94, 99}} {
		c.sunk(leaf.part(0.2, 0.05, 0.8, 0.52))
		c.sunk(leaf.part(0.2, 0.6, 0.8, 0.92))
	}
	c.wash(box{49, 19, 51, 100}, 0, 0.55)
	c.bars(box{4.5, 18.5, 95.5, 101}, 1, 1, 1, 0.7, 0x231a14)
	c.fill(box{53, 60, 57, 63}, 0xc9a955)
}

// lobby is a pair of glass doors in steel frames, with a lit hall behind.
func lobby(c canvas) {
	const steel = 0xb4b8bb
	c.glass(whole, 0x7d8a90, 0x37342f)
	c.fade(box{0, 20, 100, 75}, 0xf0d9a4, 0.4)
	c.bars(box{0, 0, 100, 22}, 1, 1, 3, 2.5, steel)
	c.bars(box{0, 20, 100, 100}, 2, 1, 3.5, 2.5, steel)
	c.fill(box{43, 52, 45, 72}, 0xe4e6e6)
	c.fill(box{55, 52, 57, 72}, 0xe4e6e6)
}

func gate(c canvas) {
	c.fill(whole, c.pick(0xaeb3b5, 0x58789a))
	c.slats(whole, 16)
	for i := range 4 {
		c.glass(box{12 + 20*float64(i), 38, 28 + 20*float64(i), 43}, 0x4c5c68, 0x222a31)
	}
	c.bars(box{0, 0, 100, 103}, 1, 1, 2.5, 4, 0x4b4e50)
}

// aircon is the outdoor unit of an air conditioner.
func aircon(c canvas) {
	c.fill(whole, 0xe6e5df)
	fan := box{8, 12, 64, 88}
	c.oval(fan, 0x55585b)
	c.oval(fan.inset(21, 29), 0xc9c9c4)
	c.slats(box{72, 20, 92, 80}, 5)
}

func shutter(c canvas) {
	c.fill(whole, 0xf4f4f4)
	c.slats(whole, 18)
	c.bars(whole, 1, 2, 12, 5, 0xf4f4f4)
}

// panel is a blind balustrade.
func panel(c canvas) {
	c.fill(whole, 0xf6f6f6)
	for i := range 6 {
		c.wash(whole.inset(5, 0).part((float64(i)+0.28)/6, 0.2, (float64(i)+0.72)/6, 0.84), 0, 0.42)
	}
	c.wash(box{0, 14, 100, 19}, 0, 0.25)
}

// frieze is a row of dentils, which joins up with the next.
func frieze(c canvas) {
	const dentils = 8
	c.fill(whole, 0xf6f6f6)
	for i := range dentils {
		c.wash(whole.part((float64(i)+0.28)/dentils, 0.1, (float64(i)+0.72)/dentils, 0.66), 0, 0.33)
	}
	c.wash(box{0, 80, 100, 90}, 0, 0.25)
}
