package paint

// shadow darkens what lies under or beside something that stands out. It
// follows rays of light along the rows and columns, from all four sides.
func (e *elevation) shadow() {
	const sideways = 0.2 // metres; a balcony would cast a block of shadow to each side
	above, below := make([]float32, e.width), make([]float32, e.width)
	copy(above, e.depths)
	copy(below, e.depths[(e.height-1)*e.width:])
	downward, upward, across := float32(e.pixel.Y*0.9), float32(e.pixel.Y*3), float32(e.pixel.X*1.8)
	for y := range e.height {
		row, mirrored := y*e.width, (e.height-1-y)*e.width
		left, right := e.depths[row], e.depths[row+e.width-1]
		for x := range e.width {
			above[x] = e.pass(above[x], row+x, downward, 0.55)
			below[x] = e.pass(below[x], mirrored+x, upward, 0.25)
			left = min(sideways, e.pass(left, row+x, across, 0.3))
			right = min(sideways, e.pass(right, row+e.width-1-x, across, 0.2))
		}
	}
}

// pass takes a ray over a pixel, and returns its depth at the next, some metres less.
func (e *elevation) pass(ray float32, pixel int, fall, strength float32) float32 {
	depth := e.depths[pixel]
	if under := ray - depth; under > 0.004 {
		e.colors[pixel] = e.colors[pixel].times(grey(1 - strength*under/(under+0.05)))
		if ray -= fall; ray > depth {
			return ray
		}
	}
	return depth
}

// streak adds the stains that rain leaves below sills and ledges.
func (e *elevation) streak() {
	const length, strength, edge = 1.1, 0.15, 0.03 // metres; share of the light; metres of a step that drips
	stains, shares := make([]float32, e.width), make([]float32, e.width)
	for x := range shares {
		shares[x] = strength * max(0, 0.4+0.5*chance(x/7, 0, 11)+0.4*chance(x/2, 0, 12))
	}
	fading := float32(e.pixel.Y / length)
	for y := 1; y < e.height; y++ {
		for x := range e.width {
			pixel := y*e.width + x
			if step := e.depths[pixel-e.width] - e.depths[pixel]; step > edge || step < -edge {
				stains[x] = 1
			}
			if stains[x] > 0 && e.depths[pixel] >= 0 {
				e.colors[pixel] = e.colors[pixel].times(grey(1 - stains[x]*shares[x]))
				stains[x] -= fading
			}
		}
	}
}

// splash darkens the foot of a wall that meets the ground at a height.
func (e *elevation) splash(ground float64) {
	const reach, strength = 0.9, 0.25 // metres above and below; share of the light
	for y := max(0, int((ground-reach)/e.pixel.Y)); y < min(e.height, int((ground+reach)/e.pixel.Y)); y++ {
		shade := grey(float32(1 - strength*min(1, (ground+reach-float64(y)*e.pixel.Y)/reach)))
		row := e.colors[(e.height-1-y)*e.width:][:e.width]
		for x := range row {
			row[x] = row[x].times(shade)
		}
	}
}
