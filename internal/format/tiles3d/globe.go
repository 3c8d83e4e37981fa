package tiles3d

import (
	"math"

	"github.com/cityc/cityc/internal/crs"
	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/geom"
)

// Globe sets a city's flat frame on the round Earth. The tileset's own frame
// touches the Earth at the city's origin, with x east, y north and z up.
type Globe struct {
	frame crs.Frame
	geoid float64
	root  gltf.Placement // of the tileset's frame, in Earth-centred metres
}

// NewGlobe takes a city's origin, and the metres by which its sea level lies above the ellipsoid.
func NewGlobe(lat, lon, geoid float64) Globe {
	g := Globe{frame: crs.NewFrame(lat, lon), geoid: geoid}
	origin, up := g.earthCentred(geom.Vec3{})
	east := geom.Polar(lon * math.Pi / 180).Left().Lift(0)
	g.root = gltf.Placement{Origin: origin, East: east, North: up.Cross(east), Up: up}
	return g
}

// earthCentred returns a position of the plan's frame in EPSG:4978, and the way up there.
func (g Globe) earthCentred(v geom.Vec3) (position, up geom.Vec3) {
	const radius, eccentricitySquared = 6378137, 6.6943799901413165e-3 // of WGS84
	lat, lon := g.frame.ToGeo(v.Flat())
	sin, cos := math.Sincos(lat * math.Pi / 180)
	up = geom.Polar(lon * math.Pi / 180).Scale(cos).Lift(sin)
	across := radius / math.Sqrt(1-eccentricitySquared*sin*sin)
	position = up.Scale(across + v.Z + g.geoid)
	position.Z -= eccentricitySquared * across * sin
	return position, up
}

// Local returns a position of the plan's frame in the tileset's.
func (g Globe) Local(v geom.Vec3) geom.Vec3 {
	position, _ := g.earthCentred(v)
	offset := position.Sub(g.root.Origin)
	return geom.Vec3{X: offset.Dot(g.root.East), Y: offset.Dot(g.root.North), Z: offset.Dot(g.root.Up)}
}

// Touching returns the rigid placement that is right at a position. At the
// corner of a tile around that position, it is one centimetre too high.
func (g Globe) Touching(at geom.Vec3) gltf.Placement {
	const reach = 256
	step := func(along geom.Vec3) geom.Vec3 {
		return g.Local(at.Add(along.Scale(reach))).Sub(g.Local(at.Sub(along.Scale(reach)))).Scale(0.5 / reach)
	}
	east := step(geom.Vec3{X: 1})
	up := east.Cross(step(geom.Vec3{Y: 1})).Unit()
	placement := gltf.Placement{East: east, North: up.Cross(east), Up: up.Scale(east.Len())}
	placement.Origin = g.Local(at).Sub(placement.Apply(at))
	return placement
}
