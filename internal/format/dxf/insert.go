package dxf

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
)

// Limits on what a drawing may unfold into, since blocks within blocks multiply.
const (
	freePoints     = 16_000_000
	pointsPerByte  = 4
	entityAsPoints = 8
	deepestBlock   = 32
)

type block struct {
	base     geom.Vec3
	records  []record
	entities []Entity
	cost     int
	begun    bool
	done     bool
	external bool // its entities are in another drawing
}

func (r *reader) findBlocks(records []record) {
	r.blocks = map[string]*block{}
	current := &block{}
	for _, own := range records {
		if own.kind() == "BLOCK" {
			const externalFlag = 4
			current = &block{base: own.point(10), external: own.integer(70)&externalFlag != 0}
			r.blocks[strings.ToUpper(r.decode(own.text(2)))] = current
		}
		current.records = append(current.records, own)
	}
}

func (e *Entity) cost() int {
	cost := entityAsPoints
	for _, path := range e.Paths {
		cost += len(path)
	}
	return cost
}

func (r *reader) spend(points int) bool {
	if r.budget -= points; r.budget < 0 && r.fault == nil {
		r.fault = diag.New("drawing-limit", "the drawing's blocks and curves unfold into more than %d million points, and %d for each byte of the file",
			freePoints/1_000_000, pointsPerByte).Fix("save only the layers that you need")
	}
	return r.fault == nil
}

// insert appends a block's entities, once for each cell of the insert's array.
func (r *reader) insert(entities []Entity, owner Entity, own record, depth int) []Entity {
	b := r.blocks[strings.ToUpper(r.decode(own.text(2)))]
	if b == nil || b.begun && !b.done {
		r.warnings = append(r.warnings, diag.New("bad-block", "skipped the insert of a block that is missing, or holds itself").
			On(cmp.Or(owner.Handle, "?")))
		return entities
	}
	if b.external {
		r.warnings = append(r.warnings, diag.New("external-block", "skipped a reference to another drawing").
			Fix("bind it in the program that drew it, or make that drawing a source too").On(cmp.Or(owner.Handle, "?")))
		return entities
	}
	if depth == deepestBlock {
		r.fault = diag.New("drawing-limit", "the drawing's blocks are nested more than %d deep", deepestBlock).Fix("explode some of them")
		return entities
	}
	if !b.begun {
		b.begun = true
		b.entities, b.done = r.entities(b.records, depth+1), true
		for i := range b.entities {
			b.cost += b.entities[i].cost()
		}
	}
	columns, rows := max(1, own.integer(70)), max(1, own.integer(71))
	if b.cost == 0 || !r.spend(int(min(1e15, float64(columns)*float64(rows)*float64(b.cost)))) {
		return entities
	}
	plane := objectPlane(own)
	turn := geom.Polar(own.number(50, 0) * radiansPerDegree)
	across, up := plane.step(turn.Lift(0)), plane.step(turn.Left().Lift(0))
	place := transform{x: across.Scale(own.number(41, 1)), y: up.Scale(own.number(42, 1)), z: plane.z.Scale(own.number(43, 1))}
	corner := plane.at(own.point(10)).Sub(place.step(b.base))
	entities = slices.Grow(entities, columns*rows*len(b.entities))
	for cell := range columns * rows {
		column, row := cell%columns, cell/columns
		place.origin = corner.Add(across.Scale(float64(column) * own.number(44, 0))).Add(up.Scale(float64(row) * own.number(45, 0)))
		copyOwner := owner
		if cell > 0 && owner.Handle != "" {
			copyOwner.Handle += fmt.Sprintf("-%d-%d", column, row)
		}
		for _, e := range b.entities {
			entities = append(entities, e.placed(copyOwner, place))
		}
	}
	return entities
}

// placed returns a copy of a block's entity as an insert shows it.
func (e Entity) placed(owner Entity, place transform) Entity {
	if e.Layer == "0" {
		e.Layer = owner.Layer
	}
	if e.Handle != "" && owner.Handle != "" {
		e.Handle = owner.Handle + "/" + e.Handle
	} else {
		e.Handle = ""
	}
	e.Thickness, e.Paths = place.step(e.Thickness), slices.Clone(e.Paths)
	for i, path := range e.Paths {
		e.Paths[i] = place.all(slices.Clone(path))
		if e.Form == Faces && place.x.Cross(place.y).Dot(place.z) < 0 {
			slices.Reverse(e.Paths[i]) // a mirror would turn it inside out
		}
	}
	return e
}

// transform takes points from a block or an object's plane into the space around it.
type transform struct{ x, y, z, origin geom.Vec3 }

func (t transform) step(v geom.Vec3) geom.Vec3 {
	return t.x.Scale(v.X).Add(t.y.Scale(v.Y)).Add(t.z.Scale(v.Z))
}

func (t transform) at(v geom.Vec3) geom.Vec3 { return t.origin.Add(t.step(v)) }

func (t transform) all(points []geom.Vec3) []geom.Vec3 {
	for i, v := range points {
		points[i] = t.at(v)
	}
	return points
}

// objectPlane returns an entity's own coordinate system, by the DXF reference's arbitrary axis algorithm.
func objectPlane(own record) transform {
	z := cmp.Or(own.point(210).Unit(), geom.Vec3{Z: 1})
	helper := geom.Vec3{Z: 1}
	if math.Abs(z.X) < 1.0/64 && math.Abs(z.Y) < 1.0/64 {
		helper = geom.Vec3{Y: 1}
	}
	x := helper.Cross(z).Unit()
	return transform{x: x, y: z.Cross(x), z: z}
}
