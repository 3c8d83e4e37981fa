package buildings

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/stages/buildings/internal/roof"
)

// addSlopes covers a pitched roof, and adds what stands on it.
func (m *mason) addSlopes(v *volume, slopes roof.Roof) {
	tiles := m.coat("roof")
	tiles.eaves, tiles.rise = v.eaves, v.RoofHeight
	for _, face := range slopes {
		if face.Triangles == nil {
			tiles.face(face.Corners...)
		} else {
			tiles.triangles(face.Corners, face.Triangles)
		}
	}
	if !m.coarse && v.topmost && v.Roof != plan.RoofShed && m.chance("chimney").Chance(*m.kit.Chimneys) {
		m.addChimney(v, slopes.Peak())
	}
	switch {
	case m.modelled && v.Roof == plan.RoofMansard:
		m.addDormers(v)
	case m.modelled:
		m.addRidgeTiles(slopes)
	}
}

// addRidgeTiles lays a low tent along each ridge and hip.
func (m *mason) addRidgeTiles(slopes roof.Roof) {
	const halfWidth, height, sunk = 0.16, 0.09, 0.07
	c := m.flatCoat("roof")
	for _, ridge := range slopes.Ridges() {
		p, q := ridge[0], ridge[1]
		left := q.Sub(p).Flat().Left().Unit().Scale(halfWidth)
		for _, side := range [...][2]geom.Vec3{{left.Lift(-sunk), up.Scale(height)}, {up.Scale(height), left.Scale(-1).Lift(-sunk)}} {
			c.face(p.Add(side[0]), p.Add(side[1]), q.Add(side[1]), q.Add(side[0]))
		}
	}
}

// addGables walls up the gap under each verge, and carries the roof past it where no neighbour stands.
func (m *mason) addGables(verges [][2]geom.Vec3, eaves, overhang float64) {
	const share = 0.7 // of the overhang at the eaves
	for _, verge := range verges {
		p, q := verge[0], verge[1]
		m.blankFace(slices.Compact([]geom.Vec3{p.Flat().Lift(eaves), q.Flat().Lift(eaves), q, p})...)
		outward := p.Sub(q).Flat().Left().Unit()
		if overhang == 0 || m.heightAt(p.Lerp(q, 0.5).Flat().Add(outward.Scale(partyGap)), m.building.ID) > 0 {
			continue
		}
		out, drop := outward.Scale(share*overhang).Lift(0), geom.Vec3{}
		m.coat("roof").face(q, p, p.Add(out), q.Add(out))
		trim := m.flatCoat("trim")
		if m.modelled {
			drop = down.Scale(fasciaHeight)
			trim.face(p.Add(out).Add(drop), q.Add(out).Add(drop), q.Add(out), p.Add(out))
		}
		trim.face(p.Add(drop), q.Add(drop), q.Add(out).Add(drop), p.Add(out).Add(drop))
	}
}
