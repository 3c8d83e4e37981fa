package viewer

import (
	"context"
	"encoding/json"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/mesh/specimen"
)

// twoTiles has a plain mesh and a textured one.
func twoTiles(texture string) *City {
	tileOf := func(material mesh.Material) Tile {
		layout := mesh.Layout{Primitives: []mesh.PrimitiveLayout{{Material: material}}}
		return Tile{Full: []Mesh{{layout, material.Name, func() ([]byte, error) { return nil, nil }}}}
	}
	return &City{
		Textures: []mesh.Texture{{Name: specimen.Chequered.Texture, Data: []byte(texture)}},
		Tiles:    []Tile{tileOf(specimen.Matte), tileOf(specimen.Chequered)},
	}
}

func shownCity(t *testing.T, s *Server) sceneCity {
	t.Helper()
	var shown scene
	if err := json.Unmarshal(ask(s, "GET", "/api/parts/"+s.status.Scene).Body.Bytes(), &shown); err != nil {
		t.Fatal(err)
	}
	return shown.Cities[0]
}

func TestAMeshKeepsItsKeyUntilItOrItsTextureChanges(t *testing.T) {
	s, closed := listen(t, ""), 0
	s.Show(Build{Cities: []*City{twoTiles("brick")}, Close: func() { closed++ }})
	before := shownCity(t, s).Tiles
	s.Show(Build{Cities: []*City{twoTiles("stone")}})
	after := shownCity(t, s).Tiles
	if !slices.Equal(before[0].Full.Keys, after[0].Full.Keys) || slices.Equal(before[1].Full.Keys, after[1].Full.Keys) {
		t.Errorf("before %v, after %v", before, after)
	}
	if gone, kept := ask(s, "GET", "/api/parts/"+before[1].Full.Keys[0]), ask(s, "GET", "/api/parts/"+before[0].Full.Keys[0]); gone.Code != 204 || kept.Code != 200 {
		t.Errorf("the replaced mesh gives %d, and the other %d", gone.Code, kept.Code)
	}
	if closed != 1 {
		t.Errorf("the first build was closed %d times", closed)
	}
}

func TestAPartThatFailsIsAFaultOfItsOwnBuildAlone(t *testing.T) {
	s, city := listen(t, ""), twoTiles("")
	meanwhile := func() {}
	city.Crowds = func(context.Context) ([]Crowd, error) {
		meanwhile()
		return nil, diag.New("crowd-limit", "too many")
	}
	s.Show(Build{Cities: []*City{city}})
	if code := ask(s, "GET", "/api/parts/"+shownCity(t, s).Crowds).Code; code != 204 || len(s.status.Faults) != 1 {
		t.Errorf("%d, with the faults %v", code, s.status.Faults)
	}
	meanwhile = func() { s.Show(Build{Cities: []*City{city}}) }
	if ask(s, "GET", "/api/parts/"+shownCity(t, s).Crowds); s.status.Faults != nil {
		t.Errorf("the next build has the faults %v", s.status.Faults)
	}
}
