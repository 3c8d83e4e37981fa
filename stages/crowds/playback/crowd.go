// Package playback reads the crowd files that cityc writes, and plays them back without allocating.
package playback

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
)

// Format is the version of the crowd file that this package reads.
const Format = 1

// Crowd is a crowd file. Times are seconds, and lengths are metres with x east, y north and z up.
type Crowd struct {
	Format   int        `json:"format"`
	Radius   float64    `json:"radius"`           // half an agent's width
	Length   float64    `json:"length,omitempty"` // of a vehicle; 0 for people
	Speed    [2]float64 `json:"speed"`            // the least and the greatest
	Duration float64    `json:"duration"`
	Loop     bool       `json:"loop"` // time wraps around at the duration
	Agents   []Agent    `json:"agents"`
}

// Agent exists from the first time of its path to the last, and moves evenly between points.
type Agent struct {
	Path [][4]float64 `json:"path"` // time, x, y and z
}

// MostLaps is the most times that a path may outlast a loop.
const MostLaps = 10000

// ErrMalformed reports a crowd that cannot be played.
var ErrMalformed = errors.New("malformed crowd")

// Read decodes and checks a crowd file.
func Read(r io.Reader) (*Crowd, error) {
	var crowd Crowd
	if err := json.NewDecoder(r).Decode(&crowd); err != nil {
		return nil, fmt.Errorf("%w: %w", ErrMalformed, err)
	}
	if err := crowd.check(); err != nil {
		return nil, fmt.Errorf("%w: %w", ErrMalformed, err)
	}
	return &crowd, nil
}

func (c *Crowd) check() error {
	if c.Format != Format {
		return fmt.Errorf("its format is %d, and this reader knows %d", c.Format, Format)
	}
	if !(c.Duration > 0) {
		return errors.New("its duration is not above 0")
	}
	for i, agent := range c.Agents {
		path := agent.Path
		if len(path) < 2 {
			return fmt.Errorf("agent %d has fewer than two points", i)
		}
		for k := 1; k < len(path); k++ {
			if !(path[k][0] > path[k-1][0]) {
				return fmt.Errorf("agent %d does not move forward in time at point %d", i, k)
			}
		}
		if c.Loop && (path[0][0] < 0 || path[0][0] >= c.Duration || path[len(path)-1][0] > MostLaps*c.Duration) {
			return fmt.Errorf("agent %d starts outside the loop, or lasts over %d laps", i, MostLaps)
		}
	}
	return nil
}
