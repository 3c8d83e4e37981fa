package viewer

import (
	"context"
	"encoding/binary"
	"encoding/json"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/render"
)

// scene is a build as the page reads it; web/js/scene.js has the same types. It names parts by their keys.
// Positions are metres east, north and up.
type scene struct {
	Name   string       `json:"name"`
	Cities []sceneCity  `json:"cities"`
	Review *sceneReview `json:"review"`
}

type sceneCity struct {
	Extent       [2]xy            `json:"extent"`
	TileSize     float64          `json:"tileSize"`
	Relief       sceneRelief      `json:"relief"`
	Zones        string           `json:"zones"`
	Viewpoints   []sceneViewpoint `json:"viewpoints"`
	Haze         float64          `json:"haze"`
	Surroundings sceneMeshes      `json:"surroundings"`
	Tiles        []sceneTile      `json:"tiles"`
	Crowds       string           `json:"crowds"` // empty when there are none
}

type sceneRelief struct {
	Corner  xy      `json:"corner"`
	Cell    float64 `json:"cell"`
	Columns int     `json:"columns"`
	Heights string  `json:"heights"` // i32 millimetres, in rows from south to north
}

type sceneViewpoint struct {
	Name   string        `json:"name"`
	First  bool          `json:"first"`
	Camera render.Camera `json:"camera"`
	Sun    render.Sun    `json:"sun"`
}

type sceneTile struct {
	X          int64       `json:"x"`
	Y          int64       `json:"y"`
	Full       sceneMeshes `json:"full"`
	Coarse     sceneMeshes `json:"coarse"`
	Buildings  string      `json:"buildings"`
	Visibility string      `json:"visibility"`
}

type sceneMeshes struct {
	Keys      []string `json:"keys"`
	Triangles int      `json:"triangles"`
}

type xy [2]float64

func metres(p geom.Point) xy { return xy{geom.Metres(p.X), geom.Metres(p.Y)} }

// publish offers a build's parts, and returns the key of the scene that lists them.
func publish(build Build, number int) (parts, string) {
	p := parts{number, map[string]part{}}
	described := scene{Name: build.Name, Cities: []sceneCity{}}
	for _, city := range build.Cities {
		described.Cities = append(described.Cities, p.addCity(city))
	}
	if build.Diff != nil {
		described.Review = describeReview(build.Diff)
	}
	return p, p.add(func(context.Context) ([]byte, error) { return json.Marshal(described) })
}

func (p parts) addCity(city *City) sceneCity {
	textures := map[string]string{}
	for _, texture := range city.Textures {
		textures[texture.Name] = p.addBytes(texture.Data)
	}
	heights, _ := binary.Append(nil, binary.LittleEndian, city.Relief.Heights) // they have a fixed size
	described := sceneCity{
		Extent: [2]xy{metres(city.Extent.Min), metres(city.Extent.Max)}, TileSize: geom.Metres(geom.TileSize),
		Relief: sceneRelief{metres(city.Relief.Corner), geom.Metres(city.Relief.Cell), city.Relief.Columns, p.addBytes(heights)},
		Zones:  p.add(zonesPart(city.Zones)), Surroundings: p.addMeshes(city.Surroundings, textures), Haze: city.Haze,
	}
	for _, name := range slices.Sorted(maps.Keys(city.Viewpoints)) {
		view := city.Viewpoints[name]
		described.Viewpoints = append(described.Viewpoints, sceneViewpoint{name, name == city.FirstView, view.Camera, view.Sun})
	}
	for _, tile := range city.Tiles {
		described.Tiles = append(described.Tiles, sceneTile{
			X: tile.Tile.X, Y: tile.Tile.Y, Full: p.addMeshes(tile.Full, textures), Coarse: p.addMeshes(tile.Coarse, textures),
			Buildings:  p.add(buildingsPart(tile)),
			Visibility: p.add(func(ctx context.Context) ([]byte, error) { return city.Visibility(ctx, tile.Tile) }),
		})
	}
	if city.Crowds != nil {
		described.Crowds = p.add(crowdsPart(city))
	}
	return described
}

func (p parts) addMeshes(meshes []Mesh, textures map[string]string) sceneMeshes {
	described := sceneMeshes{Keys: []string{}}
	for _, m := range meshes {
		described.Keys = append(described.Keys, p.addMesh(m, textures))
		for _, primitive := range m.Layout.Primitives {
			described.Triangles += primitive.Triangles
		}
	}
	return described
}

// zonesPart lists the outlines of each zone, by name.
func zonesPart(zones []plan.Zone) part {
	return func(context.Context) ([]byte, error) {
		byName := map[string][]outline{}
		for _, zone := range zones {
			byName[zone.Name] = append(byName[zone.Name], outlineOf(zone.Shape()))
		}
		return json.Marshal(byName)
	}
}
