package compiler

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/review"
	"github.com/cityc/cityc/internal/snapshot"
	"github.com/cityc/cityc/internal/tree"
)

// CheckOptions say where snapshots are, and whether to write them.
type CheckOptions struct {
	Golden string // holds a folder for each city, by its name
	Update bool
}

// Checked is how a city compares with its snapshot, as that was before any update.
type Checked struct {
	Folder     string
	Missing    bool
	Comparison *Comparison
}

// Check compares a city with its golden snapshot.
func (c *Compiler) Check(ctx context.Context, s *Spec, options CheckOptions) (checked *Checked, err error) {
	if refusal, fuses := fusing(); fuses {
		refusal.Message += ", and it can neither check nor update snapshots"
		return nil, refusal
	}
	folder := filepath.Join(options.Golden, s.Name())
	golden, err := snapshot.Read(c.disk(), folder)
	missing := errors.Is(err, fs.ErrNotExist) || err != nil && options.Update && diag.From(err)[0].Code == snapshot.CodeDamaged
	if missing {
		golden = &snapshot.Snapshot{}
	} else if err != nil {
		return nil, err
	}

	r, err := c.start(ctx, s, graph.Options{}, emitting(nil))
	if err != nil {
		return nil, err
	}
	defer r.end(&err)
	city := &built{r, r.pipeline.Contents(mesh.Full, mesh.Coarse), c.options.Jobs}
	r.pipeline.HoldToBudgets()
	if err := r.wait(); err != nil {
		return nil, err
	}
	current, err := city.describe(nil)
	if err != nil {
		return nil, err
	}
	if options.Update {
		picture, _ := r.pipeline.SmallMap().Bytes()
		if err := r.wait(); err != nil {
			return nil, err
		}
		if err := current.Write(folder, picture); err != nil {
			return nil, err
		}
	}
	diff := review.Compare(filepath.ToSlash(folder), filepath.ToSlash(s.loaded.Path), golden, current, city.districts())
	return &Checked{folder, missing, &Comparison{diff, r.warnings()}}, nil
}

// Orphans returns the snapshots in a golden folder that belong to none of the
// specs, nor to any other spec in the same folders as they.
func (c *Compiler) Orphans(ctx context.Context, golden string, specs []*Spec) ([]string, error) {
	entries, err := os.ReadDir(golden)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	unclaimed := map[string]bool{}
	for _, entry := range entries {
		unclaimed[entry.Name()] = snapshot.Exists(tree.Disk{}, filepath.Join(golden, entry.Name()))
	}
	seen, folders := map[string]bool{}, []string(nil)
	for _, s := range specs {
		unclaimed[s.Name()], seen[s.loaded.File()] = false, true
		folders = append(folders, filepath.Dir(s.loaded.File()))
	}
	orphans := func() (found []string) {
		for _, entry := range entries {
			if unclaimed[entry.Name()] {
				found = append(found, filepath.Join(golden, entry.Name()))
			}
		}
		return found
	}
	for _, folder := range slices.Compact(slices.Sorted(slices.Values(folders))) {
		names, _ := c.disk().List(folder) // a folder that cannot be listed claims nothing
		for _, name := range names {
			if path := filepath.Join(folder, name); filepath.Ext(name) == ".cue" && !seen[path] && orphans() != nil {
				// A spec that is broken still claims the snapshot named like its file.
				if neighbour, err := c.Load(ctx, path); err == nil {
					unclaimed[neighbour.Name()] = false
				} else {
					unclaimed[name[:len(name)-len(".cue")]] = false
				}
			}
		}
	}
	return orphans(), ctx.Err()
}
