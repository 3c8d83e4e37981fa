package render

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// Sun is where the light comes from.
type Sun struct {
	Heading   float64 // degrees clockwise from north
	Elevation float64 // degrees above the horizon; more than 0
}

func (s Sun) direction() geom.Vec3 { return direction(s.Heading, s.Elevation) }

// daylight is the sun, the sky and the air.
type daylight struct {
	toSun           geom.Vec3
	sun             rgb // on a surface that faces it
	skylight        rgb // on a surface that faces up
	bounce          rgb // on a surface that faces down
	zenith, horizon rgb
	glow            rgb // of the air around the sun
	perVisibility   float64
	noise           *noiseTable
}

func newDaylight(sun Sun, visibility float64) daylight {
	low := float32(1 - smoothstep(2, 42, sun.Elevation))
	light := daylight{
		toSun:    sun.direction(),
		sun:      rgb{1.28, 1.17, 0.98}.mix(rgb{1.75, 1.08, 0.55}, low),
		skylight: rgb{0.33, 0.40, 0.52}.mix(rgb{0.30, 0.34, 0.46}, low),
		bounce:   rgb{0.33, 0.29, 0.24}.mix(rgb{0.27, 0.21, 0.17}, low),
		zenith:   rgb{0.11, 0.27, 0.66}.mix(rgb{0.10, 0.20, 0.48}, low),
		horizon:  rgb{0.62, 0.74, 0.90}.mix(rgb{0.80, 0.68, 0.62}, low),
		glow:     rgb{0.40, 0.30, 0.14}.mix(rgb{0.95, 0.48, 0.10}, low),
		noise:    noise(),
	}
	if visibility > 0 {
		light.perVisibility = 1 / visibility
	}
	return light
}

// on returns the light that reaches the eye from a solid surface, or from the
// sky. Open is the share of the sky that the surface sees.
func (d *daylight) on(s sight, surface *surfel, open float32) rgb {
	if surface.finish == sky {
		return d.sky(s.direction)
	}
	normal := surface.normal()
	light := d.bounce.mix(d.skylight, 0.5+0.5*surface.nz).scale(open)
	facing := normal.Dot(d.toSun)
	sunlit := facing > 0 && !surface.shadowed
	if sunlit {
		light = light.add(d.sun.scale(float32(facing) * (0.75 + 0.25*open)))
	}
	color := light.times(surface.albedo)
	if gloss := float32(surface.gloss) / 255; gloss > 0.35 {
		color = d.withGloss(color, s, surface, gloss*gloss*open, sunlit)
	}
	return d.throughHaze(color, s)
}

// withGloss lays the sky's reflection and the sun's highlight over a colour.
func (d *daylight) withGloss(color rgb, s sight, surface *surfel, strength float32, sunlit bool) rgb {
	mirrored, share := reflect(s.direction, surface.normal(), 0.08)
	seen := d.bounce.mix(d.clearSky(mirrored), float32(smoothstep(-0.7, 0.05, mirrored.Z)))
	if sunlit {
		seen = seen.add(d.sun.scale(float32(4 * squareTimes(greater(mirrored.Dot(d.toSun), 0), 5))))
	}
	metal := float32(surface.metallic) / 255
	return color.mix(seen.times(surface.albedo), metal*strength).mix(seen, share*strength)
}

// reflect returns the way that a ray leaves a surface, and the share of light
// that takes it (Schlick, 1994), given that share when seen head on.
func reflect(ray, normal geom.Vec3, headOn float64) (geom.Vec3, float32) {
	cos := -ray.Dot(normal)
	grazing := 1 - clamp(cos, 0, 1)
	return ray.Add(normal.Scale(2 * cos)), float32(headOn + (1-headOn)*squareTimes(grazing, 2)*grazing)
}

// squareTimes squares a number again and again.
func squareTimes(x float64, times int) float64 {
	for range times {
		x *= x
	}
	return x
}

// throughHaze fades a colour toward that of the horizon.
func (d *daylight) throughHaze(color rgb, s sight) rgb {
	far := s.distance * d.perVisibility
	return d.air(s.direction).mix(color, float32(1/(1+far*(0.3+0.7*far))))
}

// air returns the colour of endless haze in a direction.
func (d *daylight) air(toward geom.Vec3) rgb {
	return d.horizon.add(d.glow.scale(float32(squareTimes(0.5+0.5*toward.Dot(d.toSun), 3))))
}

func (d *daylight) clearSky(toward geom.Vec3) rgb {
	height := greater(toward.Z, 0)
	return d.air(toward).mix(d.zenith, float32(1.15*height/(height+0.25)))
}

// sky adds a layer of fair-weather cloud and the sun's disc to the clear sky.
func (d *daylight) sky(toward geom.Vec3) rgb {
	color := d.clearSky(toward)
	if toward.Z <= 0 || d.perVisibility == 0 {
		return color
	}
	nearSun := squareTimes(greater(toward.Dot(d.toSun), 0), 8)
	color = color.add(d.sun.scale(float32(0.4*nearSun + 8*smoothstep(0.96, 0.985, nearSun))))

	at := toward.Flat().Scale(30 / (toward.Z + 0.09))
	density := d.noise.at(at).height + 0.16*d.noise.at(at.Left().Scale(4.3)).height
	cover := smoothstep(0.08, 0.5, float64(density)) * smoothstep(0.005, 0.16, toward.Z)
	cloud := d.sun.scale(0.62).add(d.skylight.scale(1.3)).mix(d.horizon, float32(0.7*smoothstep(0.35, 0.85, float64(density))))
	return color.mix(cloud, float32(0.9*math.Sqrt(cover)*cover))
}
