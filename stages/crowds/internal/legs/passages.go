package legs

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
	"github.com/cityc/cityc/stages/crowds/internal/ways"
)

// passage is one agent's way through a gate. Its time and place follow from the
// gate alone, so the patches on both sides reserve the same one.
type passage struct {
	id     uint64
	gate   *ways.Gate
	path   tubes.Path
	span   tubes.Span
	temper float64
	served bool
}

// reservePassages draws the passages of every gate and enters them in the index.
func (p *planner) reservePassages() (entering, leaving []*passage) {
	const tries = 6
	var drawn []*passage
	for i := range p.Network.Gates {
		gate := &p.Network.Gates[i]
		flow := min(p.Density*gate.Share, p.habits.mostGateDensity) * p.habits.gateShare * gate.Width * p.speedAt(gate.Pace*p.habits.usualTemper())
		count := int(flow*p.Duration + p.stream("gate", gate.Pair).Float())
		place := rng.Mix(rng.Mix(uint64(gate.From.X)) + uint64(gate.From.Y))
		for n := range count {
			drawn = append(drawn, &passage{id: rng.Mix(place + uint64(n)), gate: gate})
		}
	}
	slices.SortStableFunc(drawn, func(a, b *passage) int { return cmp.Compare(a.id, b.id) })
	for _, drawing := range drawn {
		random := p.stream("passage", drawing.id)
		for range tries {
			p.drawPassage(drawing, random)
			var admitted bool
			if drawing.span, admitted = p.index.Admit(drawing.path); !admitted {
				continue
			}
			if drawing.gate.Entering {
				entering = append(entering, drawing)
			} else {
				leaving = append(leaving, drawing)
			}
			break
		}
	}
	return entering, leaving
}

func (p *planner) stream(purpose string, id uint64) *rng.Stream {
	return rng.New(p.Seed, "crowd "+purpose+" "+p.Name, strconv.FormatUint(id, 36))
}

func (p *planner) drawPassage(drawn *passage, random *rng.Stream) {
	gate := drawn.gate
	drawn.temper = random.Range(p.habits.temper[0], p.habits.temper[1])
	aside, start := gate.Play.Scale(random.Range(-1, 1)).Point(), int64(random.Intn(int(p.clock.Duration)))
	seconds := gate.From.Dist(gate.To) / p.speedAt(gate.Pace*drawn.temper)
	drawn.path = tubes.Path{{T: start, At: gate.From.Add(aside)}, {T: start + int64(math.Ceil(seconds*tubes.Second)), At: gate.To.Add(aside)}}
}
