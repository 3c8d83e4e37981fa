package mesh

import (
	"math"
	"strconv"
	"strings"
)

// linear maps each sRGB level to linear light, from 0 to 1.
var linear = func() (table [256]float64) {
	for level := range table {
		c := float64(level) / 255
		if table[level] = c / 12.92; c > 0.04045 {
			// x^2.4 is x² times the fifth root of x². Newton's method finds the
			// root, since math.Pow differs between architectures.
			x := (c + 0.055) / 1.055
			root := 1.0
			for range 40 {
				root = (4*root + x*x/(root*root*root*root)) / 5
			}
			table[level] = x * x * root
		}
	}
	return table
}()

// Linear returns the linear light, from 0 to 1, of an sRGB level.
func Linear(level uint8) float64 { return linear[level] }

// RGB converts a colour as designers write it, 0xrrggbb in sRGB.
func RGB(hex uint32) Color {
	level := func(shift int) uint8 { return uint8(math.Round(255 * linear[uint8(hex>>shift)])) }
	return Color{level(16), level(8), level(0), 255}
}

// ParseColor reads "#rrggbb" in sRGB.
func ParseColor(text string) (Color, bool) {
	digits, marked := strings.CutPrefix(text, "#")
	hex, err := strconv.ParseUint(digits, 16, 32)
	if !marked || len(digits) != 6 || err != nil {
		return White, false
	}
	return RGB(uint32(hex)), true
}

// Shade multiplies the light by a factor.
func (c Color) Shade(factor float64) Color {
	for i := range 3 {
		c[i] = uint8(min(255, max(0, math.Round(float64(c[i])*factor))))
	}
	return c
}
