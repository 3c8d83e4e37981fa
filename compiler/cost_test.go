package compiler_test

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/cityc/cityc/compiler"
)

// BenchmarkActionCosts prints what each stage costs in a generated town of two
// sizes, built as 3D Tiles. docs/remote.md works out its scaling from this. Each
// action counts with its fastest run, so ask for a few: -benchtime 3x.
func BenchmarkActionCosts(b *testing.B) {
	for _, metres := range []int{2000, 4000} {
		b.Run(fmt.Sprint(metres), func(b *testing.B) {
			fastest := map[string]map[string]time.Duration{} // by stage and id
			for b.Loop() {
				for _, action := range coldActions(b, metres) {
					if fastest[action.Stage] == nil {
						fastest[action.Stage] = map[string]time.Duration{}
					}
					if before, known := fastest[action.Stage][action.ID]; !known || action.Took < before {
						fastest[action.Stage][action.ID] = action.Took
					}
				}
			}
			fmt.Printf("\n%-20s %8s %10s %10s\n", "stage", "actions", "total ms", "longest ms")
			for _, stage := range slices.Sorted(maps.Keys(fastest)) {
				var total, longest time.Duration
				for _, took := range fastest[stage] {
					total, longest = total+took, max(longest, took)
				}
				fmt.Printf("%-20s %8d %10.1f %10.1f\n", stage, len(fastest[stage]), total.Seconds()*1000, longest.Seconds()*1000)
			}
		})
	}
}

func coldActions(b *testing.B, metres int) []compiler.Action {
	path := filepath.Join(b.TempDir(), "town.cue")
	if err := os.WriteFile(path, fmt.Appendf(nil, "name: \"town\"\nsize: [%d, %[1]d]\n", metres), 0o666); err != nil {
		b.Fatal(err)
	}
	c, err := compiler.Open(compiler.Options{CacheDir: b.TempDir(), Jobs: 1})
	if err != nil {
		b.Fatal(err)
	}
	spec, err := c.Load(context.Background(), path)
	if err != nil {
		b.Fatal(err)
	}
	actions, err := c.Explain(context.Background(), spec, "tiles")
	if err != nil {
		b.Fatal(err)
	}
	return actions
}
