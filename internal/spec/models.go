package spec

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/mesh"
)

// Assemblies is #Assemblies.
type Assemblies struct {
	Models    map[string]Model    `json:"models"`
	Landmarks map[string]Landmark `json:"landmarks"`
	Walls     map[string]Wall     `json:"walls"`
	Props     map[string]Landmark `json:"props"`

	// ModelsOnly is set when the spec's own `emit` asks for no city, whatever `--emit` then says.
	ModelsOnly bool `json:"-"`
}

// Model is #Model.
type Model struct {
	assembly.Grammar
	Texture File `json:"texture,omitempty"`
	FBX     bool `json:"fbx,omitempty"`
}

// LibraryModels names the models of schema/models, so that a spec is checked without evaluating them.
var LibraryModels = []string{
	"aqueduct", "aqueduct-gate", "cupola", "ferry", "fountain", "minaret", "mosque", "mosque-court", "obelisk",
	"rampart", "rampart-gate", "rampart-tower", "small-mosque", "tower",
}

var modelName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[\pL\pN][\pL\pM\pN_-]{0,63}$`) }) // compiling it takes 2 ms

// FileName returns the name, without an extension, of the file of one variant, counted from 0.
func (m Model) FileName(name string, variant int) string {
	if m.Variants > 1 {
		return fmt.Sprintf("%s-%d", name, variant+1)
	}
	return name
}

// ListsModelsOnly reports whether a list of outputs asks for models and no city.
func ListsModelsOnly(emit []string) bool {
	return slices.Contains(emit, "models") &&
		!slices.ContainsFunc(emit, func(output string) bool { return output != "models" && output != "preview" })
}

// Check finds the faults of each grammar, and of each use of a model.
func (a *Assemblies) Check(string) []diag.Diagnostic {
	grammars, files := map[string]assembly.Grammar{}, map[string]string{}
	var faults diag.List
	for _, name := range slices.Sorted(maps.Keys(a.Models)) {
		model := a.Models[name]
		grammars[name] = model.Grammar
		faults = append(faults, model.faults(name)...)
		for variant := range max(1, model.Variants) {
			file := strings.ToLower(model.FileName(name, variant))
			if other, taken := files[file]; taken {
				faults = append(faults, diag.New("model-name", "its file %s.glb is also that of the model %q", file, other).
					Fix("rename one of them").At("models", name))
			}
			files[file] = name
		}
	}
	return slices.Concat(faults, assembly.UseFaults(grammars, LibraryModels), a.PlacementFaults(grammars, LibraryModels))
}

func (m Model) faults(name string) diag.List {
	faults := m.Faults(name)
	if !modelName().MatchString(name) {
		faults = append(faults, diag.New("model-name", "a model's name is also that of its file").
			Fix("use up to 64 letters, digits, `-` and `_`").At("models", name))
	}
	if m.Texture != "" && m.Variants > 1 {
		faults = append(faults, diag.New("model-texture", "each variant unwraps differently, so one painting cannot fit them all").
			Fix("remove `variants`, and set `seed` to choose the one to paint").At("models", name, "texture"))
	}
	for palette, weights := range m.Palettes {
		for color := range weights {
			if _, ok := mesh.ParseColor(color); !ok {
				faults = append(faults, diag.New("model-color", "%q is not a colour", color).
					Fix(`write it as "#rrggbb"`).At("models", name, "palettes", palette, color))
			}
		}
	}
	return faults
}
