package models

import (
	"image"
	"image/color"
	"image/draw"

	"golang.org/x/image/font"
	"golang.org/x/image/font/inconsolata"
	"golang.org/x/image/math/fixed"

	"github.com/cityc/cityc/internal/format/picture"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/stage"
)

// shot looks at a model's front and its right side, from above.
var shot = render.Shot{Width: 480, Height: 330, Heading: 228, Pitch: 27}

const (
	gutter      = 4 // pixels
	mostColumns = 6
	fewColumns  = 4 // for models that have no variants
)

// Portrait draws its "model" into "pixels".
var Portrait = stage.Define("model-portrait", func(call *stage.Call, _ struct{}) error {
	pixels, err := render.Model(stage.Get[mesh.Model](call, "model"), shot)
	if err == nil {
		call.Put("pixels", *pixels)
	}
	return err
})

// Sheet lays portraits out with their captions, as a "png".
var Sheet = stage.Define("model-sheet", func(call *stage.Call, p params.ContactSheet) error {
	cells, captions, bounds := layOut(p.Families)
	sheet := image.NewRGBA(bounds)
	draw.Draw(sheet, bounds, image.White, image.Point{}, draw.Src)
	for i, portrait := range call.Inputs("portraits") {
		draw.Draw(sheet, cells[i], new(stage.Decode[image.RGBA](portrait)), image.Point{}, draw.Src)
		pen := font.Drawer{
			Dst: sheet, Src: image.NewUniform(color.Gray{Y: 30}), Face: inconsolata.Bold8x16,
			Dot: fixed.P(cells[i].Min.X+10, cells[i].Max.Y-10),
		}
		pen.DrawString(captions[i])
	}
	png, err := picture.PNG(sheet)
	call.PutBytes("png", png)
	return err
})

// layOut gives each family rows of its own. Single models share rows.
func layOut(families [][]string) (cells []image.Rectangle, captions []string, bounds image.Rectangle) {
	columns := min(fewColumns, len(families))
	for _, family := range families {
		columns = max(columns, min(mostColumns, len(family)))
	}
	next := 0
	for i, family := range families {
		if i > 0 && len(family)+len(families[i-1]) > 2 {
			next = (next + columns - 1) / columns * columns
		}
		for _, caption := range family {
			corner := image.Pt(gutter+next%columns*(shot.Width+gutter), gutter+next/columns*(shot.Height+gutter))
			cell := image.Rect(0, 0, shot.Width, shot.Height).Add(corner)
			cells, captions, bounds = append(cells, cell), append(captions, caption), bounds.Union(cell.Inset(-gutter))
			next++
		}
	}
	return cells, captions, bounds
}
