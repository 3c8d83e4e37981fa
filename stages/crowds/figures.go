package crowds

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
)

// block is a piece of a figure, mirrored to the left when it is off centre. It spans shares of the
// figure's half-width and half-length, and metres of height.
type block struct {
	left, right, back, front, foot, top float64
	taper                               float64 // the share by which its top is drawn in
	swing                               float64 // metres that its foot moves ahead in a full stride
	paint                               paint
}

// paint is a colour for each look, repeated when there are fewer.
type paint []uint32

// looks is how many different figures a crowd has.
const looks = 12

var (
	clothes  = paint{0xb8402e, 0x2f5d9e, 0xe8e2d4, 0x3c7a57, 0xd9a032, 0x5b4a7d, 0x30343a, 0x8fb4cf, 0xf2f0ea, 0x8a6a4a, 0xc9798a, 0x22344f}
	trousers = paint{0x2e3440, 0xa89878, 0x3b5273, 0x1f2024, 0x5a5d63}
	skin     = paint{0xd2a07e, 0xe6bfa3, 0xa9744f, 0xd9ad8b, 0xc48f69, 0x7a4f35, 0xe0b494}
	hair     = paint{0x33261c, 0x8a6a3c, 0x17130f, 0x4f3722, 0x9a9895, 0x17130f}
	lacquer  = paint{0xeeeeea, 0xb6babf, 0x23262b, 0xf2c01d, 0xa3231f, 0x27497f, 0x6d7278, 0xd8d8d2, 0x2f5547}

	glass, tyre, headlamp, tailLamp = paint{0x26313b}, paint{0x18181a}, paint{0xfff6d8}, paint{0xb01818}

	walker = []block{
		{0.12, 0.52, -0.22, 0.22, 0, 0.88, -0.4, 0.3, trousers},
		{-0.62, 0.62, -0.42, 0.42, 0.86, 1.46, -0.1, 0, clothes},
		{0.72, 0.96, -0.16, 0.16, 0.82, 1.43, -0.3, -0.2, clothes},
		{-0.24, 0.24, -0.2, 0.36, 1.46, 1.68, -0.3, 0, skin},
		{-0.35, 0.35, -0.42, 0.3, 1.6, 1.74, 0.2, 0, hair},
	}
	car = []block{
		{-0.98, 0.98, -0.99, 0.99, 0.22, 0.86, 0.02, 0, lacquer},
		{-0.92, 0.92, -0.78, 0.45, 0.86, 1.38, 0.22, 0, glass},
		{-0.73, 0.73, -0.65, 0.32, 1.38, 1.43, 0.05, 0, lacquer},
		{0.72, 1, 0.48, 0.78, 0, 0.6, 0, 0, tyre},
		{0.72, 1, -0.76, -0.46, 0, 0.6, 0, 0, tyre},
		{0.5, 0.9, 0.95, 1, 0.6, 0.76, 0, 0, headlamp},
		{0.5, 0.9, -1, -0.95, 0.62, 0.76, 0, 0, tailLamp},
	}
)

func lookOf(path tubes.Path) int { return int(path.Hash() % looks) }

// figure is one agent of a crowd, as it is drawn.
type figure struct {
	params.Crowd
	look   int
	at     geom.Vec3
	ahead  geom.Vec // of length 1
	climb  float64  // metres of rise for each metre ahead
	stride float64  // from -1, with the left leg ahead, to 1
}

func (f figure) draw(builder *mesh.Builder) {
	batch, blocks := builder.Batch(mesh.Material{Name: "figure", Roughness: 0.7}), walker
	if f.Length > 0 {
		blocks = car
	}
	for _, b := range blocks {
		if f.drawBlock(batch, b); b.left > 0 {
			b.left, b.right, b.swing = -b.right, -b.left, -b.swing
			f.drawBlock(batch, b)
		}
	}
}

func (f figure) drawBlock(batch *mesh.Batch, b block) {
	half := geom.Vec{X: f.HalfWidth(), Y: max(f.HalfWidth(), f.Length/2)}
	place := func(share geom.Vec, swing, height float64) geom.Vec3 {
		ahead := share.Y*half.Y + swing
		return f.at.Add(f.ahead.Scale(ahead).Sub(f.ahead.Left().Scale(share.X * half.X)).Lift(height + ahead*f.climb))
	}
	centre := geom.Vec{X: b.left + b.right, Y: b.back + b.front}.Scale(0.5)
	var foot, top [4]geom.Vec3
	for i, corner := range [...]geom.Vec{{X: b.left, Y: b.back}, {X: b.right, Y: b.back}, {X: b.right, Y: b.front}, {X: b.left, Y: b.front}} {
		foot[i], top[i] = place(corner, b.swing*f.stride, b.foot), place(corner.Lerp(centre, b.taper), 0, b.top)
	}
	color := mesh.RGB(b.paint[f.look%len(b.paint)])
	batch.Face(color, nil, top[:]...)
	batch.Face(color, nil, foot[3], foot[2], foot[1], foot[0])
	for i := range foot {
		batch.Face(color, nil, foot[i], foot[(i+1)%4], top[(i+1)%4], top[i])
	}
}
