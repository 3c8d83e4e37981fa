// Package across plans a crowd that crosses an area, by the three methods of
// Ö. Barut, "Investigation of Agent Number and Movement Variations in Convincing
// Crowd Simulation", PhD thesis, Hacettepe University, 2017.
package across

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
)

// Place is an area with what stands in it and what already moves there.
type Place struct {
	Area      geom.Region
	Obstacles Obstacles
	Others    []tubes.Group
}

type planner struct {
	params.AreaCrowd
	place          Place
	clock          tubes.Clock
	walls          *walls
	openings       []opening
	goals          [][]geom.Vec // opposite each opening; found when first needed
	rowSeconds     float64      // the height of a pixel
	leastAlignment float64      // the cosine of the sharpest turn

	index  *tubes.Index
	random *rng.Stream
	image  image
	covers []cover
}

// Plan returns paths across a place with the mean number present that is wanted,
// which may be infinite, or as many as the effort finds.
func Plan(crowd params.AreaCrowd, place Place, wanted float64) []tubes.Path {
	p := newPlanner(crowd, place)
	if crowd.Loop {
		return p.fill(spread, wanted)
	}
	if !math.IsInf(wanted, 1) {
		if paths := p.fill(spread, wanted); p.clock.Mean(paths) >= wanted {
			return paths
		}
	}
	return p.clock.Thin(tubes.Shuffle(p.fill(inOrder, math.Inf(1))), wanted)
}

func newPlanner(crowd params.AreaCrowd, place Place) *planner {
	const turnRounding = 0.25 // degrees
	pixel := pixelSize(crowd, place.Area)
	p := &planner{
		AreaCrowd: crowd, place: place, clock: tubes.Clock{Duration: tubes.Millis(crowd.Duration), Loop: crowd.Loop},
		walls:          newWalls(place.Area, place.Obstacles, crowd.Radius),
		rowSeconds:     pixel * max(2/crowd.Speed[1], 0.5/crowd.Speed[0]),
		leastAlignment: math.Cos((crowd.MaxTurn - turnRounding) * math.Pi / 180),
	}
	p.openings = findOpenings(place.Area, place.Obstacles, p.walls, pixel)
	p.goals = make([][]geom.Vec, len(p.openings))
	return p
}

// pixelSize returns the metres of edge in a column of the image. On a square of 128 m it is the
// thesis's 1 m. For segments it is 3 m, since more attempts then pay better than finer ones.
func pixelSize(crowd params.AreaCrowd, area geom.Region) float64 {
	const mostColumns = 2048
	diagonal := area.Bounds().Size().Len()
	if crowd.Pixel > 0 {
		return max(crowd.Pixel, diagonal/mostColumns)
	}
	pixel := max(math.Sqrt(area.Area()), diagonal/8) / 128
	if crowd.Method == "segments" {
		pixel *= 3
	}
	return max(pixel, 0.1)
}

// inOrder gives the share of the duration at which an attempt is made, as the
// thesis does. Each agent then meets only those who set out before, so more fit.
func inOrder(attempt, attempts int) float64 { return float64(attempt) / float64(attempts) }

// spread covers the duration evenly however few of the attempts are made.
func spread(attempt, _ int) float64 {
	_, share := math.Modf(float64(attempt) * (math.Phi - 1))
	return share
}

// fill makes attempts until enough agents are placed or the effort is spent.
func (p *planner) fill(schedule func(attempt, attempts int) float64, wanted float64) []tubes.Path {
	const effortEdge = 100 // metres
	edge := 0.0
	for _, o := range p.openings {
		edge += o.width
	}
	p.random = rng.New(p.Seed, "crowd", p.Name)
	p.index = tubes.NewIndex(tubes.Body{Radius: p.Radius}, p.Speed[1], p.clock, min(4*wanted, p.place.Area.Area()/8))
	for _, others := range p.place.Others {
		p.index.Add(others.Body, others.Paths...)
	}
	var paths []tubes.Path
	mean, attempts := 0.0, int(math.Ceil(float64(p.Effort)*p.Duration*edge/effortEdge))
	for attempt := 0; attempt < attempts && mean < wanted; attempt++ {
		if path := p.attempt(int64(schedule(attempt, attempts) * float64(p.clock.Duration))); path != nil {
			paths, mean = append(paths, path), mean+p.clock.Presence(path)
		}
	}
	return paths
}

// attempt enters an agent at a random point of the edge, if a path can be found for it.
func (p *planner) attempt(time int64) tubes.Path {
	i := p.random.Intn(len(p.openings))
	o := p.openings[i]
	if p.goals[i] == nil {
		p.goals[i] = opposite(p.openings, o)
	}
	if len(p.goals[i]) == 0 {
		return nil
	}
	at := o.at.Add(o.inward.Left().Scale(o.width * p.random.Range(-0.5, 0.5)))
	path := methods[p.Method](p, tubes.Waypoint{T: time, At: at.Point()}, p.goals[i])
	if path == nil || !p.clearOfWalls(path) {
		return nil
	}
	if _, admitted := p.index.Admit(path); !admitted {
		return nil
	}
	return path
}

func (p *planner) clearOfWalls(path tubes.Path) bool {
	for i := 1; i < len(path); i++ {
		step := path[i].At.Sub(path[i-1].At).Vec()
		if step.Len() < leastStep/2 || p.walls.depth(path[i-1].At.Vec(), step.Unit(), step.Len()) < step.Len() {
			return false
		}
	}
	return true
}
