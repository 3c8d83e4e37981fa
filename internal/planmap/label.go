package planmap

import (
	"cmp"
	"image"
	"image/color"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/fogleman/gg"
	"github.com/golang/freetype/truetype"
	"golang.org/x/image/font/gofont/gomedium"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// Label is a name that the map shows if there is room.
type Label struct {
	Text  string
	Layer plan.Layer
	At    geom.Point
	Area  float64 // square metres of what it names: the largest win
}

// labelStyles gives the layers that have labels their rank, size, colour and offset in lines.
var labelStyles = map[plan.Layer]struct {
	rank       int
	size, drop float64
	paint      color.NRGBA
}{
	plan.Buildings: {0, 15, 1.3, opaque(0x4f2a30)},
	plan.Districts: {1, 19, 0, opaque(0x5f4468)},
	plan.Places:    {2, 14, 0, opaque(0x33602f)},
}

// Labels returns the names of the features that are large enough to name on this map.
func (v View) Labels(p plan.Plan) []Label {
	const leastPixels = 400
	var labels []Label
	add := func(layer plan.Layer, name string, shape geom.Region, always bool) {
		if name == "" || len(shape) == 0 || !always && shape.Area()*v.Scale()*v.Scale() < leastPixels {
			return
		}
		largest := slices.MaxFunc(shape, func(a, b geom.Polygon) int { return cmp.Compare(a.Area(), b.Area()) })
		labels = append(labels, Label{name, layer, largest.Inside(), shape.Area()})
	}
	for _, building := range p.Buildings {
		add(plan.Buildings, building.Name, building.Outline, building.Use == "landmark")
	}
	for _, district := range p.Districts {
		add(plan.Districts, district.Name, district.Area, false)
	}
	for _, place := range p.Places {
		add(plan.Places, place.Name, place.Area, false)
	}
	return labels
}

var typeface = sync.OnceValue(func() *truetype.Font {
	parsed, err := truetype.Parse(gomedium.TTF)
	if err != nil {
		panic(err) // the font is built in
	}
	return parsed
})

// scribe writes text on a picture.
type scribe struct {
	*gg.Context
	size float64
}

func (s *scribe) setSize(size float64) {
	if size != s.size {
		s.size = size
		s.SetFontFace(truetype.NewFace(typeface(), &truetype.Options{Size: size, GlyphCacheEntries: 64, SubPixelsX: 1}))
	}
}

// legible reports whether the typeface has every letter of a text.
func legible(text string) bool {
	return !strings.ContainsFunc(text, func(letter rune) bool { return typeface().Index(letter) == 0 })
}

// writeLabels writes the foremost labels that keep clear of each other and of the map's edge.
func (s *scribe) writeLabels(v View, labels []Label, zoom float64) {
	const most, longest = 60, 80
	labels = slices.SortedFunc(slices.Values(labels), func(a, b Label) int {
		return cmp.Or(labelStyles[a.Layer].rank-labelStyles[b.Layer].rank, cmp.Compare(b.Area, a.Area), a.At.Compare(b.At), cmp.Compare(a.Text, b.Text))
	})
	var taken []image.Rectangle
	written := map[string]bool{}
	for _, label := range labels {
		if len(taken) == most || written[label.Text] || len(label.Text) > longest || !legible(label.Text) {
			continue
		}
		style, at := labelStyles[label.Layer], v.Pixel(label.At)
		s.setSize(style.size * zoom)
		width, _ := s.MeasureString(label.Text)
		for _, drop := range []float64{style.drop, -1.3, 1.3, 2.5, -2.5} {
			left, baseline := int(math.Round(at.X-width/2)), int(math.Round(at.Y+(drop+0.35)*s.size))
			box := image.Rect(left, baseline-int(0.8*s.size), left+int(width), baseline+int(0.2*s.size)).Inset(-2)
			if box.In(v.Bounds()) && !slices.ContainsFunc(taken, box.Overlaps) {
				s.writeWithHalo(label.Text, float64(left), float64(baseline), style.paint)
				taken, written[label.Text] = append(taken, box), true
				break
			}
		}
	}
}

func (s *scribe) writeWithHalo(text string, x, y float64, paint color.Color) {
	s.SetColor(translucent(0xfffdf8, 190))
	for _, step := range [][2]float64{{-2, 0}, {2, 0}, {0, -2}, {0, 2}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}} {
		s.DrawString(text, x+step[0], y+step[1])
	}
	s.SetColor(paint)
	s.DrawString(text, x, y)
}
