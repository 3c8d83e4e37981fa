package params

import "github.com/cityc/cityc/internal/geom"

// Crowd is what every kind of crowd states.
type Crowd struct {
	Name     string     `json:"name"`
	Seed     int64      `json:"seed"`
	Radius   float64    `json:"radius"`
	Length   float64    `json:"length"` // 0 for people
	Speed    [2]float64 `json:"speed"`
	Duration float64    `json:"duration"`
	Loop     bool       `json:"loop"`
	Effort   int        `json:"effort"`
}

// Shows reports whether an agent is drawn where a pixel spans some metres: whether it is at least a pixel wide.
func (c Crowd) Shows(pixelSpan float64) bool { return pixelSpan <= 2*c.HalfWidth() }

// HalfWidth returns that of an agent's figure, in metres. A person's greater radius is room around them.
func (c Crowd) HalfWidth() float64 {
	if c.Length > 0 {
		return c.Radius
	}
	return min(c.Radius, 0.26)
}

// Headcount is how many agents are wanted. With neither field, the size of the place decides.
type Headcount struct {
	Agents int  `json:"agents"`
	Max    bool `json:"max"`
}

// AreaCrowd is a crowd that crosses a drawn area.
type AreaCrowd struct {
	Crowd
	Headcount
	Area           geom.Ring  `json:"area"`
	Obstacles      []Obstacle `json:"obstacles"`
	Method         string     `json:"method"`
	Group          string     `json:"group"`
	Finish         string     `json:"finish"`
	MaxSegments    int        `json:"maxSegments"`
	Margin         float64    `json:"margin"`
	Pixel          float64    `json:"pixel"` // 0 leaves it to the area
	Retreats       int        `json:"retreats"`
	MaxTurn        float64    `json:"maxTurn"`
	MaxSpeedChange float64    `json:"maxSpeedChange"`
}

// Obstacle is a polygon, or a disc when it has no area.
type Obstacle struct {
	At     geom.Point `json:"at"`
	Radius float64    `json:"radius"`
	Area   geom.Ring  `json:"area"`
}

// CrowdObstacles is the area in which obstacles are looked for.
type CrowdObstacles struct {
	Area geom.Ring `json:"area"`
}

// CrowdWays is a tile in which to find pavements or lanes.
type CrowdWays struct {
	Tile     geom.Tile   `json:"tile"`
	On       string      `json:"on"`
	District geom.Region `json:"district"`
	Side     string      `json:"side"`
	Radius   float64     `json:"radius"`
}

// CrowdDensity is what decides how full the patches are.
type CrowdDensity struct {
	Headcount
	On string `json:"on"`
}

// CrowdJoin is a crowd whose patches are to be joined.
type CrowdJoin struct {
	Crowd
	Headcount
}

// CrowdClash is two crowds that may meet, but do not share their time.
type CrowdClash struct {
	Name  string `json:"name"`
	Other string `json:"other"`
}

// CrowdPicture is a crowd and the part of the map that shows it.
type CrowdPicture struct {
	Crowd
	Frame     geom.Rect  `json:"frame"`
	Obstacles []Obstacle `json:"obstacles"`
}
