package crowds_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/cityc/cityc/compiler"
	"github.com/cityc/cityc/internal/crowdtest"
	"github.com/cityc/cityc/stages/crowds/playback"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestTheCrowdsOfAGeneratedTownKeepClearOfEachOther(t *testing.T) {
	c, err := compiler.Open(compiler.Options{CacheDir: t.TempDir()})
	check(t, err)
	t.Cleanup(func() { check(t, c.Close()) })
	var smaller []string
	if testing.Short() {
		smaller = []string{"size=[160,130]", `places.garden.count=0`, "crowds.market.agents=20", "crowds.cars.agents=6", "crowds.people.agents=30"}
	}
	spec, err := c.Load(t.Context(), "../../cities/traffic.cue", smaller...)
	check(t, err)
	report, err := c.Build(t.Context(), spec, compiler.BuildOptions{Dir: t.TempDir(), Emit: []string{"crowds"}})
	check(t, err)
	if len(report.Warnings) > 0 {
		t.Errorf("a crowd falls short: %v", report.Warnings)
	}
	var crowds []*playback.Crowd
	for _, name := range []string{"market", "cars", "people"} {
		file, err := os.ReadFile(filepath.Join(report.Dir, "crowds", name+".json"))
		check(t, err)
		crowds = append(crowds, crowdtest.Read(t, file))
	}
	check(t, crowdtest.Collision(crowds...))
}
