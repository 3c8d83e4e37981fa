package pipeline

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/stages/buildings"
)

// asset returns the action that reads an entry of `assets`.
func (c *City) asset(name string) *graph.Node {
	return once(c, "asset "+name, func() *graph.Node {
		a := c.spec.Assets[name]
		file := c.file(a.File)
		content, _ := file.Bytes()
		references, _ := gltf.References(content) // the stage reports a file that cannot be read
		var beside []graph.Ref
		for _, reference := range references {
			beside = append(beside, c.fileBeside(a.File, reference).As(reference))
		}
		p := params.Asset{Name: name, File: a.File, Scale: a.Scale, Width: a.Width, Height: a.Height, Front: a.Front}
		return graph.Add(c.graph, buildings.Asset, name, p, graph.In("file", file), graph.In("beside", beside...))
	})
}

// modelFaults refuses a CUE path that names neither an asset nor an assembly model.
func (c *City) modelFaults(name string, path ...any) diag.List {
	if _, isAsset := c.spec.Assets[name]; isAsset || name == "" || c.isAssembly(name) {
		return nil
	}
	return diag.List{diag.New("unknown-model", "%q is neither an asset nor an assembly model", name).At(path...).
		Fix("add it to `assets` or `models`").Suggest(name, slices.AppendSeq(c.assemblyNames(), maps.Keys(c.spec.Assets)))}
}

// assetProps returns the action that stands assets on a tile's ground, or nil where there are none.
func (c *City) assetProps(tile geom.Tile) *graph.Node {
	return once(c, "asset props", func() map[geom.Tile]*graph.Node {
		byTile := map[geom.Tile][]params.AssetProp{}
		for _, name := range slices.Sorted(maps.Keys(c.spec.Assets)) {
			for i, prop := range c.spec.Assets[name].Props {
				at := geom.TileAt(prop.At.Local)
				if !slices.Contains(c.tiles(), at) {
					c.graph.Fail(diag.New("off-map", "this place lies outside the map").At("assets", name, "props", i, "at").
						Fix("move it, or enlarge `size`"))
				}
				byTile[at] = append(byTile[at], params.AssetProp{Asset: name, At: prop.At.Local, Heading: prop.Heading})
			}
		}
		nodes := map[geom.Tile]*graph.Node{}
		for _, at := range slices.SortedFunc(maps.Keys(byTile), geom.Tile.Compare) {
			var assets []graph.Ref
			for i, prop := range byTile[at] {
				if i == 0 || prop.Asset != byTile[at][i-1].Asset {
					assets = append(assets, c.asset(prop.Asset).Out(params.AssetModel).As(prop.Asset))
				}
			}
			nodes[at] = graph.Add(c.graph, buildings.Props, at.String(), params.AssetProps{Tile: at, Props: byTile[at]},
				graph.In("assets", assets...), graph.In("relief", c.relief(at.Rect().Grow(plan.Margin))...))
		}
		return nodes
	})[tile]
}

func (c *City) assetPropMeshes(tile geom.Tile) []graph.MeshRef {
	if node := c.assetProps(tile); node != nil {
		return []graph.MeshRef{node.Mesh("mesh")}
	}
	return nil
}

// assetPropPlan returns the plan of the assets that stand in a tile as props.
func (c *City) assetPropPlan(tile geom.Tile) graph.Ref {
	if node := c.assetProps(tile); node != nil {
		return node.Out(params.DesignPlan)
	}
	return graph.Ref{}
}
