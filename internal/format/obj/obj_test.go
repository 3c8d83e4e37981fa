package obj

import (
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/mesh/specimen"
)

func TestTriangle(t *testing.T) {
	b := mesh.NewBuilder("", geom.Vec3{X: 100, Y: 200})
	b.Batch(specimen.Chequered).Face(mesh.RGB(0xff8000), []geom.Vec{{}, {X: 1}, {Y: 0.25}},
		geom.Vec3{X: 100, Y: 200, Z: 3}, geom.Vec3{X: 101.5, Y: 200, Z: 3}, geom.Vec3{X: 100, Y: 201, Z: 3})
	palette := mesh.NewPalette([]mesh.Material{specimen.Chequered})
	got := string(AppendMesh(Header("a.mtl", "two\nlines", ""), "Old Town\nv 0", b.Mesh(), palette))
	want := `# two\nlines ` + `
mtllib a.mtl
o old_town_v_0
v 100 3 -200 1 0.502 0
vn 0 1 0
vt 0 1
v 101.5 3 -200 1 0.502 0
vn 0 1 0
vt 1 1
v 100 3 -201 1 0.502 0
vn 0 1 0
vt 0 0.75
usemtl chequered
f -3/-3/-3 -2/-2/-2 -1/-1/-1
`
	if got != want {
		t.Errorf("got\n%s", got)
	}
	if library := string(Library(palette, palette.Textures(specimen.Chequer()), "t")); !strings.Contains(library, "\nmap_Kd t/chequer.png\n") {
		t.Errorf("got\n%s", library)
	}
}
