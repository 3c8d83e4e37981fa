package buildings

import (
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
)

// addBlock adds a prism for each part.
func addBlock(batch *mesh.Batch, b *plan.Building) {
	for _, part := range partsOf(b) {
		walls := coat{batch: batch, color: colorOr(part.WallColor, blockWall)}
		top := coat{batch: batch, color: colorOr(part.RoofColor, blockRoof)}
		for _, polygon := range part.Outline {
			bottom := b.Footing
			if part.MinHeight > 0 {
				bottom = b.Base + part.MinHeight
				walls.level(polygon, bottom, down)
			}
			walls.walls(polygon, bottom, b.Base+part.Height)
			top.level(polygon, b.Base+part.Height, up)
		}
	}
}

func colorOr(text string, usual mesh.Color) mesh.Color {
	if text == "" { // parsing it would allocate an error
		return usual
	}
	if color, stated := mesh.ParseColor(text); stated {
		return color
	}
	return usual
}
