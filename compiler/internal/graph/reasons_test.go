package graph

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/codec"
)

func TestReasons(t *testing.T) {
	options, city := local(t), toy{Plots: 3}
	same(t, "cold", city.build(t, options).reasons["split"], "first build")
	for _, step := range []struct {
		city toy
		want string
	}{
		{city.edited("plot1", 9), `map[join:input parts changed, from raise plot1 raise plot1:input floors changed, from split split:edits."plot1".floors: unset → 9]`},
		{city.edited("plot1", 0), `map[join:input parts changed, from raise plot1 raise plot1:input floors changed, from split split:edits."plot1".floors: 9 → 0]`},
		{toy{Plots: 4}, `map[join:input parts changed, from raise plot1; input parts changed, from raise plot3 raise plot3:new action split:plots: 3 → 4; edits."plot1".floors: 0 → unset]`},
		{toy{Plots: 2}, `map[join:input parts has 4 fewer split:plots: 4 → 2]`},
	} {
		same(t, "reasons", fmt.Sprint(step.city.build(t, options).reasons), step.want)
	}
}

func TestOtherCodeSharesNothing(t *testing.T) {
	options := local(t)
	toy{Plots: 1}.build(t, options)
	options.Project = "toy"
	g := start(t, options)
	before := g.code
	g.code = "v9"
	toy{Plots: 1}.wire(g)
	check(t, g.Wait())
	same(t, "cached", g.Counts().Cached, 0)
	same(t, "reason", g.Actions()[0].Reasons[0], "code: "+before+" → v9")
}

func TestDryRunIsExactAndLeavesNoTrace(t *testing.T) {
	options, city := local(t), toy{Plots: 5}
	city.build(t, options)
	scratch := t.TempDir()
	for _, variable := range []string{"TMPDIR", "TMP"} {
		t.Setenv(variable, scratch)
	}
	contents := func() (all string) {
		for _, path := range filesIn(t, options.Cache.Dir()) {
			data, err := os.ReadFile(path)
			check(t, err)
			all += path + string(data)
		}
		return all
	}
	before, dry := contents(), options
	dry.DryRun = true
	foretold := city.edited("plot2", 4).build(t, dry)
	same(t, "the cache is unchanged", contents() == before, true)
	same(t, "scratch files", len(filesIn(t, scratch)), 0)
	same(t, "reasons", fmt.Sprint(foretold.reasons), fmt.Sprint(city.edited("plot2", 4).build(t, options).reasons))
}

func TestChangedFields(t *testing.T) {
	type Shared struct {
		Seed int `json:"seed"`
	}
	type road struct {
		Width float64      `json:"width"`
		Path  [][2]float64 `json:"path"`
	}
	type settings struct {
		Shared
		Floors [2]int `json:"floors"`
		Roads  []road `json:"roads"`
		Shore  []int  `json:"shore"`
		Name   string
	}
	long := make([]int, 100)
	for _, c := range []struct {
		before, after settings
		want          string
	}{
		{settings{}, settings{Shared: Shared{2}, Name: "a\n"}, `seed: 0 → 2; name: "" → "a\n"`},
		{settings{Floors: [2]int{2, 4}}, settings{Floors: [2]int{2, 5}}, "floors: [2, 4] → [2, 5]"},
		{settings{Roads: []road{{}, {Width: 7}}}, settings{Roads: []road{{}, {Width: 7.5}}}, "roads[1].width: 7 → 7.5"},
		{settings{}, settings{Roads: []road{{Path: [][2]float64{{1, 2}}}}}, "roads[0].path: unset → [[1, 2]]"},
		{settings{Shore: long}, settings{Shore: append([]int{1}, long[1:]...)}, "shore: 100 items ("},
	} {
		got := strings.Join(changedFields(fieldsOf[settings](codec.Marshal(c.before)), fieldsOf[settings](codec.Marshal(c.after))), "; ")
		if digested := strings.HasSuffix(c.want, "("); got != c.want && (!digested || !strings.HasPrefix(got, c.want)) {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}
