package pipeline

import (
	"fmt"
	"image"
	"maps"
	"slices"
	"strconv"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/planmap"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/citymap"
	"github.com/cityc/cityc/stages/preview"
)

func (c *City) emitPreview() []File {
	files := []File{
		{Path: "map.png", Parts: []graph.Ref{c.mapPicture()}},
		{Path: "preview.png", Parts: []graph.Ref{c.picture(c.spec.Preview.Camera)}},
	}
	for _, name := range slices.Sorted(maps.Keys(c.spec.Cameras)) {
		files = append(files, File{Path: "cameras/" + name + ".png", Parts: []graph.Ref{c.picture(name)}})
	}
	return files
}

// pictureID names the actions of a camera's picture, or of the overview when the name is empty.
func pictureID(camera string) string {
	if camera == "" {
		return "overview"
	}
	return "camera " + camera
}

func regionID(region image.Rectangle) string { return fmt.Sprintf("%d_%d", region.Min.X, region.Min.Y) }

func (c *City) viewpoint(name string) *graph.Node {
	p := params.Viewpoint{Preview: c.spec.Preview}
	p.Preview.Camera = ""
	var ground []graph.Ref
	if camera, named := c.spec.Cameras[name]; named {
		p.Cameras = map[string]spec.Camera{name: camera}
		for _, at := range []geom.Point{camera.Position.Local, camera.Target.Local} {
			ground = append(ground, c.relief(geom.Rect{Min: at, Max: at})...)
		}
	}
	return graph.Add(c.graph, preview.Viewpoint, pictureID(name), p,
		graph.In("site", c.site()), graph.In("relief", c.coarseRelief()), graph.In("ground", ground...))
}

func (c *City) surroundings() *graph.Node {
	return graph.Add(c.graph, preview.Surroundings, "city", params.Surroundings{Cover: c.spec.Terrain.Cover},
		graph.In("site", c.site()), graph.In("relief", c.coarseRelief()))
}

// picture returns the PNG that a camera takes, or the overview when the name is empty.
func (c *City) picture(camera string) graph.Ref {
	id, viewpoint := pictureID(camera), c.viewpoint(camera)
	coarse, _ := graph.Read[map[geom.Tile]bool](viewpoint.Out("coarse"))
	meshes := map[string]graph.MeshRef{}
	var layouts []graph.Ref
	for _, tile := range c.tiles() {
		level := mesh.Full
		if coarse[tile] {
			level = mesh.Coarse
		}
		for i, m := range c.meshes(tile, level) {
			name := tile.String() + "/" + strconv.Itoa(i)
			meshes[name], layouts = m, append(layouts, m.Layout.As(name))
		}
	}
	for i, m := range c.crowdStills(id, viewpoint) {
		name := "crowd/" + strconv.Itoa(i)
		meshes[name], layouts = m, append(layouts, m.Layout.As(name))
	}
	scene := graph.In("scene", viewpoint.Out("scene"))
	cull := graph.Add(c.graph, preview.Cull, id, struct{}{}, scene, graph.In("layouts", layouts...))
	var beyond graph.MeshRef
	const lowCamera = 100 // metres
	taken, named := c.spec.Cameras[camera]
	textures := c.mipmapsFor(params.Mipmaps{Close: named && taken.Height <= lowCamera})
	if c.spec.Preview.Surroundings {
		surroundings := c.surroundings()
		beyond, textures = surroundings.Mesh("mesh"), append(textures, surroundings.Out("mipmap").As(params.SurroundingsTexture))
	}
	mipmaps := graph.In("mipmaps", textures...)

	set, _ := graph.Read[render.Scene](viewpoint.Out("scene"))
	needs, _ := graph.Read[[][]string](cull.Out("needs"))
	regions := set.Regions()
	var pixels []graph.Ref
	for i, names := range needs {
		var needed []graph.MeshRef
		for _, name := range names {
			needed = append(needed, meshes[name])
		}
		pixels = append(pixels, graph.Add(c.graph, preview.Region, id+" "+regionID(regions[i]), params.Region{Pixels: regions[i]},
			scene, mipmaps, graph.Meshes("meshes", append(needed, beyond)...)).Out("pixels"))
	}
	return graph.Add(c.graph, preview.Picture, id, struct{}{}, scene, graph.In("pixels", pixels...)).Out("png")
}

// mipmaps returns every texture as a render.Mipmap, under its name, as it is seen from afar.
func (c *City) mipmaps() []graph.Ref { return c.mipmapsFor(params.Mipmaps{}) }

func (c *City) mipmapsFor(p params.Mipmaps) []graph.Ref {
	var lists []*graph.Node
	for i, textures := range c.textures() {
		id := strconv.Itoa(i)
		if p.Close {
			id += "/close"
		}
		lists = append(lists, graph.Add(c.graph, preview.Mipmaps, id, p, graph.In("textures", textures)))
	}
	var mipmaps []graph.Ref
	for _, list := range lists {
		for _, name := range list.Outputs() {
			mipmaps = append(mipmaps, list.Out(name).As(name))
		}
	}
	return mipmaps
}

func (c *City) mapPicture() graph.Ref {
	const side = 512                  // pixels of a region
	const overhang = 128 * geom.Metre // of a building beyond the tile that owns it
	site, _ := graph.Read[plan.Site](c.site())
	sheet := params.Map{Area: site.Extent, Size: c.spec.Map.Size}
	view := planmap.Fit(sheet.Area, sheet.Size)
	var pixels, labels []graph.Ref
	for y := 0; y < view.Height; y += side {
		for x := 0; x < view.Width; x += side {
			region := image.Rect(x, y, x+side, y+side).Intersect(view.Bounds())
			near, plans := view.Under(region.Inset(-planmap.Reach)), c.widePlan()
			for _, tile := range c.tiles() {
				if tile.Rect().Overlaps(near) {
					plans = append(plans, c.draft(tile, plan.Roads, plan.Blocks, plan.Places, plan.Surfaces, plan.Parcels, plan.Trees, plan.Props)...)
				}
				if tile.Rect().Grow(overhang).Overlaps(near) {
					plans = append(plans, c.buildings(tile))
				}
			}
			drawn := graph.Add(c.graph, citymap.Region, regionID(region), params.MapRegion{Map: sheet, Pixels: region},
				graph.In("plan", plans...), graph.In("relief", c.coarseRelief()))
			if pixels = append(pixels, drawn.Out("pixels")); c.spec.Map.Labels {
				labels = append(labels, drawn.Out("labels"))
			}
		}
	}
	return graph.Add(c.graph, citymap.Sheet, "city", params.MapSheet{Masthead: c.masthead(), Map: sheet},
		graph.In("pixels", pixels...), graph.In("labels", labels...)).Out("png")
}
