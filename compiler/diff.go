package compiler

import (
	"context"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/review"
	"github.com/cityc/cityc/internal/snapshot"
	"github.com/cityc/cityc/internal/spec"
)

// Comparison is the difference between two cities.
type Comparison struct {
	diff *review.Diff
	// Warnings are those of the second city's build.
	Warnings []Diagnostic
}

// Differs reports whether the cities differ. A change to the spec alone is no difference.
func (c *Comparison) Differs() bool { return c.diff.Differs() }

// Text returns the report for a terminal, with long lists cut short.
func (c *Comparison) Text() string { return c.diff.Text() }

// Markdown returns the report as a comment for a pull request, of at most 65,536 bytes.
func (c *Comparison) Markdown() string { return c.diff.Markdown() }

// MarshalJSON returns the whole report, as docs/review.md describes it.
func (c *Comparison) MarshalJSON() ([]byte, error) { return c.diff.MarshalJSON() }

// DiffOptions adjust a comparison.
type DiffOptions struct {
	Sets     []string // replace values of the second side's spec
	Pictures string   // a folder for a map of the changes and views of them, if wanted
}

// Diff compares two cities. Each side is a spec, a snapshot's folder, or either
// of those in a Git commit, as REV:path. Both are built in the frame of the
// first, unless the second states its own origin.
func (c *Compiler) Diff(ctx context.Context, a, b string, options DiffOptions) (comparison *Comparison, err error) {
	if err := checkPictureFolder(options.Pictures); err != nil {
		return nil, err
	}
	sides, err := c.openSides(ctx, a, b, options.Sets)
	if err != nil {
		return nil, err
	}
	// A snapshot records both levels. Between two specs, the coarse one tells nothing more.
	levels := []mesh.Level{mesh.Full}
	if sides[0].snapshot != nil || sides[1].snapshot != nil {
		levels = append(levels, mesh.Coarse)
	}
	var cities [2]*built
	var frame *spec.LatLon
	for i, side := range sides {
		if side.snapshot != nil {
			frame = &side.snapshot.Origin
		} else if side.spec != nil {
			r, failed := c.start(ctx, side.spec, graph.Options{}, inFrame(frame))
			if failed != nil {
				return nil, failed
			}
			defer r.end(&err)
			cities[i] = &built{r, r.pipeline.Contents(levels...), c.options.Jobs}
			if err := r.wait(); err != nil {
				return nil, err
			}
			frame = new(r.pipeline.Origin())
		}
	}

	var described [2]*snapshot.Snapshot
	for i, side := range sides {
		switch other := cities[1-i]; {
		case side.snapshot != nil:
			described[i] = side.snapshot
		case cities[i] == nil:
			described[i] = &snapshot.Snapshot{}
		default:
			if other == nil && sides[1-i].snapshot == nil {
				other = &built{} // nothing in common with a city that is absent
			}
			if described[i], err = cities[i].describe(other); err != nil {
				return nil, err
			}
		}
	}
	districts := slices.Concat(cities[1].districts(), cities[0].districts())
	comparison = &Comparison{diff: review.Compare(a, b, described[0], described[1], districts)}
	if cities[1] != nil {
		comparison.Warnings = cities[1].warnings()
	}
	if options.Pictures == "" {
		return comparison, nil
	} else if cities == [2]*built{} {
		return nil, diag.New("no-pictures", "snapshots hold no geometry to draw").Fix("make one side a spec, or leave out -o")
	}
	return comparison, drawDiff(options.Pictures, comparison.diff, cities)
}

// inFrame returns an adjustment that gives a spec an origin, unless it states its own.
func inFrame(origin *spec.LatLon) func(*spec.City) error {
	return func(city *spec.City) error {
		if city.Origin == nil {
			city.Origin = origin
		}
		return nil
	}
}
