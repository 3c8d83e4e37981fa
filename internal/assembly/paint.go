package assembly

import (
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/rng"
)

const defaultColor = "#c8c4bc"

// Paint is a weighted palette.
type Paint struct {
	Colors  []mesh.Color
	Weights []float64
	Whole   mesh.Color // the one that was drawn for a smooth part
}

// Pick draws a colour by weight.
func (p Paint) Pick(random *rng.Stream) mesh.Color { return p.Colors[random.Weighted(p.Weights)] }

// paint reads a colour or a palette's name, for one part.
func (s *scope) paint(color, part string) Paint {
	palette := s.Palettes[color]
	if palette == nil {
		palette = map[string]float64{color: 1}
	}
	var paint Paint
	for _, text := range names(palette) {
		parsed, _ := mesh.ParseColor(text)
		paint.Colors, paint.Weights = append(paint.Colors, parsed), append(paint.Weights, palette[text])
	}
	paint.Whole = paint.Pick(s.stream("parts", part, "color"))
	return paint
}
