package street

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

const (
	straightTurn = 170 * math.Pi / 180 // arms further apart than this have no corner between them
	mostRadius   = 6.0                 // metres
	longestCurve = 7.0                 // metres along each kerb
	arcStep      = math.Pi / 5.9       // three steps to a right angle
)

// roundCorner rounds the kerb between an arm and the next one anticlockwise, and sets both arms back for it.
func roundCorner(a, b *Arm) geom.Ring {
	if a.Turn(b) > straightTurn {
		return nil
	}
	left, right := Kerb(a.Road), -Kerb(b.Road)
	onA, onB, met := kerbsMeet(a.Path, b.Path, left, right)
	if !met {
		if a.Turn(b) < math.Pi/2 { // the roads have not parted within reach
			a.Setback, b.Setback = mostSetback, mostSetback
		}
		return nil
	}
	tip, alongA := a.Path.At(onA, left)
	_, alongB := b.Path.At(onB, right)
	cos := alongA.Dot(alongB)
	// At twice the pavement's width, the curve leaves over half of that width at the block's corner.
	radius := min(mostRadius, 2*min(a.Road.Pavement, b.Road.Pavement))
	curve := min(longestCurve, radius*math.Sqrt((1+cos)/max(1e-6, 1-cos)), a.Path.Length()/2-onA, b.Path.Length()/2-onB)
	a.Setback = min(mostSetback, max(a.Setback, onA+max(0, curve)))
	b.Setback = min(mostSetback, max(b.Setback, onB+max(0, curve)))
	if curve < 0.3 || alongA.Cross(alongB) <= 0 {
		return nil
	}

	// The ring is the curve and a way back that lies hidden in the carriageways.
	from, _ := b.Path.At(onB+curve, right)
	to, _ := a.Path.At(onA+curve, left)
	backA, _ := a.Path.At(onA+curve, left/2)
	backB, _ := b.Path.At(onB+curve, right/2)
	ring := geom.Ring{backB.Point(), tip.Lerp(a.Path.Points[0], 0.5).Point(), backA.Point()}
	steps := min(4, math.Ceil(math.Acos(-cos)/arcStep))
	weight := math.Sqrt((1 - cos) / 2) // makes the curve an arc of a circle
	for i := 0.0; i <= steps; i++ {
		t := i / steps
		w0, w1, w2 := (1-t)*(1-t), 2*t*(1-t)*weight, t*t
		ring = append(ring, to.Scale(w0).Add(tip.Scale(w1)).Add(from.Scale(w2)).Scale(1/(w0+w1+w2)).Point())
	}
	if ring.Area() <= 0 {
		return nil
	}
	return ring
}

// kerbsMeet returns the marks at which two lines beside two paths first cross.
func kerbsMeet(a, b Path, besideA, besideB float64) (onA, onB float64, met bool) {
	const slack = 1 // metres by which a bend may leave the two lines short of each other
	for i := 0; i < len(a.Points)-1 && a.Marks[i] < mostSetback; i++ {
		for j := 0; j < len(b.Points)-1 && b.Marks[j] < mostSetback; j++ {
			u, v := a.direction(i), b.direction(j)
			sin := u.Cross(v)
			if sin < 0.02 {
				continue
			}
			apart := b.Points[j].Add(v.Left().Scale(besideB)).Sub(a.Points[i].Add(u.Left().Scale(besideA)))
			onA, onB = a.Marks[i]+apart.Cross(v)/sin, b.Marks[j]+apart.Cross(u)/sin
			if (onA >= a.Marks[i]-slack || i == 0) && onA <= min(mostSetback, a.Marks[i+1]) && onA > -math.Abs(besideB) &&
				(onB >= b.Marks[j]-slack || j == 0) && onB <= min(mostSetback, b.Marks[j+1]) && onB > -math.Abs(besideA) {
				return onA, onB, true
			}
		}
	}
	return 0, 0, false
}
