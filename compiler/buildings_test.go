package compiler

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/outside"
)

type buildingLook struct{ Style, Roof, Model string }

func looksOf(t *testing.T, dir string) (buildings []buildingLook) {
	t.Helper()
	var layer struct {
		Features []struct{ Properties buildingLook }
	}
	content, err := os.ReadFile(filepath.Join(dir, "plan", "buildings.geojson"))
	if err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(content, &layer); err != nil {
		t.Fatal(err)
	}
	for _, feature := range layer.Features {
		buildings = append(buildings, feature.Properties)
	}
	return buildings
}

func TestADefaultTownShowsManyStylesAndRoofs(t *testing.T) {
	styles, roofs := map[string]bool{}, map[string]bool{}
	for _, b := range looksOf(t, newHamlet(t, "").build("plan", "size=[900, 900]")) {
		styles[b.Style], roofs[b.Roof] = true, true
	}
	if len(styles) < 4 || len(roofs) < 3 {
		t.Errorf("styles %v, roofs %v", styles, roofs)
	}
}

func TestChangingAStyleRerunsOnlyTheTilesThatUseIt(t *testing.T) {
	h := newHamlet(t, `buildings: style: "plain"
standardPlaces: false
districts: works: {area: [[40, 40], [140, 40], [140, 120], [40, 120]], zone: "suburb", style: "industrial"}`)
	h.build("glb")
	actions, err := h.compiler.Explain(t.Context(), h.load("styles.industrial.pitch=30"), "glb")
	if err != nil {
		t.Fatal(err)
	}
	var rerun []string
	for _, action := range actions {
		if action.Ran && slices.Contains([]string{"survey", "design", "buildings"}, action.Stage) {
			rerun = append(rerun, action.Stage+" "+action.ID)
		}
	}
	if want := []string{"buildings 0_0/full", "design 0_0"}; !slices.Equal(rerun, want) {
		t.Errorf("%q ran, want %q", rerun, want)
	}
}

func TestRealModelsKeepTheirTextures(t *testing.T) {
	models := outside.Corpus(t, "models")
	dir := newHamlet(t, fmt.Sprintf(`zones: rings: [{name: "suburb"}]
assets: house: {file: %q, width: 11}
assets: block: {file: %q, width: 13}
styles: suburban: models: ["house", "block"]`, models+"/kenney/building-small-a.glb", models+"/kaykit/building_A.gltf")).build("glb,plan")
	used := map[string]int{}
	for _, b := range looksOf(t, dir) {
		used[b.Model]++
	}
	city, err := os.ReadFile(filepath.Join(dir, "city.glb"))
	if err != nil {
		t.Fatal(err)
	}
	if _, _, err := gltf.Read(city, nil); err != nil || used["house"] == 0 || used["block"] == 0 {
		t.Fatal(err, used)
	}
	for _, name := range []string{"kenney/Textures/colormap.png", "kaykit/citybits_texture.png"} {
		if texture, err := os.ReadFile(filepath.Join(models, name)); err != nil || bytes.Count(city, texture) != 1 {
			t.Errorf("the city holds %s %d times: %v", name, bytes.Count(city, texture), err)
		}
	}
}

func TestEveryRealOutlineOfAStyleOfHipRoofsGetsOne(t *testing.T) {
	h := newHamlet(t, "")
	text := fmt.Sprintf("name: \"real\"\nsources: cadastre: file: %q\nbuildings: style: \"plain\"\nstyles: plain: roofs: {hip: 1, gable: 1}",
		outside.Corpus(t, "istanbul/kadikoy_buildings.geojson"))
	if err := os.WriteFile(h.spec, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	report, err := h.compiler.Build(t.Context(), h.load(), BuildOptions{Dir: t.TempDir(), Emit: []string{"glb"}})
	if err != nil {
		t.Fatal(err)
	}
	for _, warning := range report.Warnings {
		if warning.Code == "flat-roof" {
			t.Error(warning)
		}
	}
}
