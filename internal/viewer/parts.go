package viewer

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
)

// part makes one piece of a build, when a page asks for it.
type part func(context.Context) ([]byte, error)

// parts is all that pages can get of one build, by key. Meshes, textures and the
// relief are keyed by content, so that a page keeps those that a rebuild leaves alone.
type parts struct {
	build int
	byKey map[string]part
}

// add offers a part under a key that no other build has.
func (p parts) add(made part) string {
	key := strconv.Itoa(p.build) + "-" + strconv.Itoa(len(p.byKey))
	p.byKey[key] = made
	return key
}

func (p parts) addBytes(content []byte) string {
	key := keyOf(content)
	p.byKey[key] = func(context.Context) ([]byte, error) { return content, nil }
	return key
}

func keyOf(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:12])
}

// addMesh offers a u32 length, the layout as JSON of that length, and the data.
// Its materials name their textures by key, so a mesh's key changes with theirs.
func (p parts) addMesh(m Mesh, textures map[string]string) string {
	layout, identity := m.Layout, m.Digest
	layout.Primitives = slices.Clone(layout.Primitives)
	for i := range layout.Primitives {
		texture := &layout.Primitives[i].Material.Texture
		*texture = textures[*texture]
		identity += " " + *texture
	}
	key := keyOf([]byte(identity))
	p.byKey[key] = func(context.Context) ([]byte, error) {
		data, err := m.Data()
		if err != nil {
			return nil, err
		}
		header, err := json.Marshal(layout)
		header = append(header, "   "[:-len(header)&3]...) // so that the page can view the data as floats
		return slices.Concat(binary.LittleEndian.AppendUint32(nil, uint32(len(header))), header, data), err
	}
	return key
}

// buildingsPart lists each building's attributes, by id.
func buildingsPart(tile Tile) part {
	return func(context.Context) ([]byte, error) {
		buildings, err := tile.Buildings()
		if err != nil {
			return nil, err
		}
		attributes := map[string][]plan.Attribute{}
		for i := range buildings {
			attributes[buildings[i].ID] = plan.Attributes(&buildings[i])
		}
		return json.Marshal(attributes)
	}
}

func crowdsPart(city *City) part {
	type moving struct {
		File    json.RawMessage     `json:"file"`
		Figures [][2]mesh.Primitive `json:"figures"`
	}
	return func(ctx context.Context) ([]byte, error) {
		crowds, err := city.Crowds(ctx)
		if err != nil {
			return nil, err
		}
		all := []moving{}
		for _, crowd := range crowds {
			all = append(all, moving{crowd.File, crowd.Figures})
		}
		return json.Marshal(all)
	}
}
