package preview

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// coarseSpan is the metres in one pixel from which a tile's coarse meshes look like its full ones.
const coarseSpan = 8

// Viewpoint reads the "site", the "relief" of the whole city, and the "ground"
// at its camera. It outputs the "scene", and the "coarse" tiles. It reads no
// building, so that no edit moves the camera.
var Viewpoint = stage.Define("viewpoint", func(call *stage.Call, p params.Viewpoint) error {
	site, heights := stage.Get[plan.Site](call, "site"), stage.Get[relief.Grid](call, "relief")
	scene := render.Scene{
		Width: p.Preview.Width, Height: p.Preview.Height, Samples: p.Preview.Samples,
		Sun: render.Sun(p.Preview.Sun), Camera: overview(site, heights, p.Preview),
		SeaLevel: seaLevel(site), Floor: render.Floor{Level: lowest(site, heights), Color: mesh.RGB(0xc9c7c0)},
	}
	for name, camera := range p.Cameras {
		scene.Camera = standCamera(camera, site, call.Relief("ground"))
		if scene.Camera.Position == scene.Camera.Target {
			return diag.New("camera-aim", "the camera stands on its own target").At("cameras", name, "target").
				Fix("move the target, or give the two different heights")
		}
		if camera.Sun != nil {
			scene.Sun = render.Sun(*camera.Sun)
		}
	}
	// The haze thins as the camera climbs, so that a city of any size shows through it.
	const clearest = 0.001
	altitude := max(0, scene.Camera.Position.Z-scene.Floor.Level)
	scene.Visibility = (6000 + 9*altitude) / max(p.Preview.Haze, clearest)

	coarse := map[geom.Tile]bool{}
	for _, tile := range geom.TilesOver(site.Extent) {
		area := tile.Rect()
		height := heights.At(area.Centre())
		if scene.PixelSpan(render.Box{Min: area.Min.Vec().Lift(height), Max: area.Max.Vec().Lift(height)}) > coarseSpan {
			coarse[tile] = true
		}
	}
	call.Put("scene", scene)
	call.Put("coarse", coarse)
	return nil
})

// overview frames the land. The larger a city, the more of its outskirts are left to overflow the picture.
func overview(site plan.Site, heights relief.Grid, preview spec.Preview) render.Camera {
	const fov, roofline = 42, 20
	land := site.Land
	if len(land) == 0 {
		land = site.Extent.Region()
	}
	spots := spotsOn(land)
	var middle geom.Vec
	for _, spot := range spots {
		middle = middle.Add(spot.Vec().Scale(1 / float64(len(spots))))
	}
	slices.SortStableFunc(spots, func(a, b geom.Point) int { return cmp.Compare(a.Dist(middle.Point()), b.Dist(middle.Point())) })
	large := min(1, land.Bounds().Size().Len()/1500)
	var points []geom.Vec3
	for _, spot := range spots[:int(math.Ceil(float64(len(spots))*(1-0.15*large)))] {
		points = append(points, spot.Vec().Lift(heights.At(spot)), spot.Vec().Lift(heights.At(spot)+roofline))
	}
	aim := render.Aim{Heading: preview.Heading, Pitch: preview.Pitch, FOV: fov}
	return aim.Frame(points, float64(preview.Width)/float64(preview.Height), (0.9+0.15*large)*preview.Zoom)
}

// spotsOn spreads points evenly over some land. It returns at least one.
func spotsOn(land geom.Region) []geom.Point {
	const steps = 32
	bounds, spots := land.Bounds(), []geom.Point{land[0][0][0]}
	size := bounds.Max.Sub(bounds.Min)
	for i := range int64(steps * steps) {
		spot := bounds.Min.Add(geom.Point{X: size.X * (2*(i%steps) + 1) / (2 * steps), Y: size.Y * (2*(i/steps) + 1) / (2 * steps)})
		if land.Contains(spot) {
			spots = append(spots, spot)
		}
	}
	return spots
}

func standCamera(camera spec.Camera, site plan.Site, ground relief.Field) render.Camera {
	lift := func(at spec.Point, height float64) geom.Vec3 {
		if camera.Absolute {
			return at.Local.Vec().Lift(height)
		}
		if water := waterAt(site, onMap(site, at.Local)); water != nil {
			return at.Local.Vec().Lift(water.LevelAt(at.Local) + height)
		}
		return at.Local.Vec().Lift(ground.At(at.Local) + height)
	}
	return render.Camera{Position: lift(camera.Position, camera.Height), Target: lift(camera.Target, camera.TargetHeight), FOV: camera.FOV}
}

// seaLevel returns the level of the largest water, or nil.
func seaLevel(site plan.Site) *float64 {
	if len(site.Water) == 0 {
		return nil
	}
	return new(slices.MaxFunc(site.Water, func(a, b plan.Water) int { return cmp.Compare(a.Area.Area(), b.Area.Area()) }).Level)
}

// lowest returns the elevation of the lowest ground or water.
func lowest(site plan.Site, heights relief.Grid) float64 {
	level := 0.0
	if len(heights.Heights) > 0 {
		level = geom.Metres(int64(slices.Min(heights.Heights)))
	}
	for _, water := range site.Water {
		level = min(level, water.Level)
	}
	return level
}
