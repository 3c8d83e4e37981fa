package network

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/rng"
)

// Cracker divides a face as drying clay cracks, and as old towns grew (Bohn,
// Douady and Couder, 2005): each new road crosses one cell and ends on older roads.
type Cracker struct {
	Seed   int64
	Bend   float64     // 0 gives straight roads, and 1 an old town's
	Relief relief.Grid // whose contours bent roads follow
	Docks  *Index      // roads that are joined at their stations; may be nil
	// Size returns the metres across and along the cells wanted here, or zeros to leave a cell whole.
	Size func(cell geom.Polygon) (across, along float64)
}

// Crack is one road of a Cracker.
type Crack struct {
	Line  geom.Line
	Cells float64 // how many cells of the wanted size it divided
}

// Fill returns the roads that divide a face's walls, and the cells that they leave.
func (c Cracker) Fill(walls geom.Polygon) (cracks []Crack, cells []geom.Polygon) {
	for todo := []geom.Polygon{walls}; len(todo) > 0; {
		cell := todo[len(todo)-1]
		crack, pieces := c.divide(cell)
		if todo = append(todo[:len(todo)-1], pieces...); pieces == nil {
			cells = append(cells, cell)
		} else {
			cracks = append(cracks, crack)
		}
	}
	return cracks, cells
}

// divide tries several roads across a cell that is too large, and returns the first that suits.
func (c Cracker) divide(cell geom.Polygon) (Crack, []geom.Polygon) {
	const tries = 14
	across, along := c.Size(cell)
	if across == 0 {
		return Crack{}, nil
	}
	centroid, box := cell.Centroid(), geom.MinRect(cell[0])
	random := rng.New(c.Seed+centroid.X/geom.Metre<<24+centroid.Y/geom.Metre, "crack", "")
	cells := cell.Area() / (across * along)
	if limit := random.Range(1.1, 1.75); cells < limit && box.Length < 1.25*limit*along {
		return Crack{}, nil
	}
	girth := 0.7 * min(across, 0.8*cell.Girth())
	for try := range tries {
		spread := 0.12 + 0.3*float64(try)/tries
		frame := c.frame(box, across, along, random)
		start := frame.At(frame.Length*random.Range(-spread, spread)*1.5, frame.Width*random.Range(-spread, spread))
		if !cell.Contains(start.Point()) {
			start = cell.Inside().Vec()
		}
		line := c.trace(cell, start, frame, cells, random)
		if line == nil || !keepsClear(cell, line, 0.6*girth) {
			continue
		}
		pieces := split(cell, line)
		thin := func(piece geom.Polygon) bool { return piece.Girth() < girth || piece.Area() < girth*girth }
		if len(pieces) == 1 || len(pieces) == 2 && !slices.ContainsFunc(pieces, thin) {
			return Crack{line, cells}, pieces
		}
	}
	return Crack{}, nil
}

// frame turns a cell's box so that its axis is the way that the next road runs.
// Cutting lengthwise while there is room makes long streets with short ones between.
func (c Cracker) frame(box geom.Box, across, along float64, random *rng.Stream) geom.Box {
	if box.Width < 1.6*across || box.Length > 3.5*max(box.Width, along) || across == along {
		return box.Turned()
	}
	lengthwise := 0.25
	if box.Width < 4.5*across {
		lengthwise = 0.8
	}
	if slope := c.slope(box.Centre); c.Bend > 0 && slope.Len() > gentleSlope {
		level := math.Abs(slope.Unit().Cross(box.Axis))
		lengthwise = (lengthwise + 2*level*level) / 3
	}
	if random.Chance(lengthwise) {
		return box
	}
	return box.Turned()
}

// keepsClear reports whether a line leaves the walls promptly, and then stays clearance metres from them.
func keepsClear(cell geom.Polygon, line geom.Line, clearance float64) bool {
	const leaving = 0.55 // sine of 33°
	length := line.Length()
	for distance := clearance / 2; distance < length; distance += clearance * 0.75 {
		at, _ := line.Along(distance)
		if _, _, gap := nearestWall(cell, at, nil); gap < min(clearance, leaving*min(distance, length-distance)) {
			return false
		}
	}
	return true
}

// nearestWall finds the closest edge: of all, or of those that face a position.
func nearestWall(cell geom.Polygon, v geom.Vec, facing *geom.Point) (ring, edge int, distance float64) {
	distance = math.Inf(1)
	for r, wall := range cell {
		for i, a := range wall {
			b := wall[(i+1)%len(wall)]
			step := v.Nearest(a.Vec(), b.Vec()).Sub(v)
			if squared := step.Dot(step); squared < distance && (facing == nil || geom.Orient(a, b, *facing) > 0) {
				ring, edge, distance = r, i, squared
			}
		}
	}
	return ring, edge, math.Sqrt(distance)
}

// split returns the two sides of a line between walls, or one cell where the line joins two walls into one.
func split(cell geom.Polygon, line geom.Line) []geom.Polygon {
	const onWall = 0.3
	last := len(line) - 1
	first, from, fromGap := nearestWall(cell, line[0].Vec(), &line[1])
	second, to, toGap := nearestWall(cell, line[last].Vec(), &line[last-1])
	if max(fromGap, toGap) > onWall || first == second && from == to {
		return nil
	}
	// between lists the points that follow one edge of a wall, up to another.
	between := func(wall geom.Ring, after, until int) geom.Ring {
		if until > after {
			return wall[after+1 : until+1]
		}
		return slices.Concat(wall[after+1:], wall[:until+1])
	}
	forth, back := geom.Ring(line), geom.Ring(line.Backward())
	if first != second {
		joined := slices.Clone(cell)
		joined[min(first, second)] = slices.Concat(forth, between(cell[second], to, to), back, between(cell[first], from, from))
		return []geom.Polygon{slices.Delete(joined, max(first, second), max(first, second)+1)}
	}
	if first != 0 {
		return nil
	}
	pieces := []geom.Polygon{{slices.Concat(forth, between(cell[0], to, from))}, {slices.Concat(back, between(cell[0], from, to))}}
	for _, hole := range cell[1:] {
		side := 1
		if pieces[0][0].Contains(hole[0]) {
			side = 0
		}
		pieces[side] = append(pieces[side], hole)
	}
	return pieces
}
