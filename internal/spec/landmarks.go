package spec

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/plan"
)

// Landmark is #Landmark, and #Prop.
type Landmark struct {
	Model   string             `json:"model"`
	At      Point              `json:"at"`
	Heading float64            `json:"heading"`
	Height  float64            `json:"height"`
	Variant int                `json:"variant"`
	With    map[string]float64 `json:"with"`
}

// Call returns the model with its parameters, as plans show it.
func (l Landmark) Call() string { return assembly.Call(l.Model, l.With) }

// Placement stands a model of a size at the landmark's point, scaled to its height.
func (l Landmark) Placement(size plan.ModelSize) plan.Placement {
	placement := plan.Placement{At: l.At.Local, Heading: l.Heading, Scale: 1, Variant: l.Variant - 1}
	if l.Height > 0 && size.Max.Z > 0 {
		placement.Scale = l.Height / size.Max.Z
	}
	return placement
}

// Wall is #Wall.
type Wall struct {
	Along   []Point `json:"along"`
	Kind    string  `json:"kind"`
	Height  float64 `json:"height"`
	Model   string  `json:"model"`
	Tower   *string `json:"tower"`
	Spacing float64 `json:"spacing"`
	Gate    *string `json:"gate"`
}

// Level reports whether the wall keeps one elevation.
func (w Wall) Level() bool { return w.Kind == "aqueduct" }

// Pieces returns the wall's models by the fields that name them: model, and maybe tower and gate.
func (w Wall) Pieces() map[string]string {
	tower := "rampart-tower"
	if w.Level() {
		tower = ""
	}
	pieces := map[string]string{
		"model": cmp.Or(w.Model, w.Kind), "tower": *cmp.Or(w.Tower, &tower), "gate": *cmp.Or(w.Gate, new(w.Kind+"-gate")),
	}
	maps.DeleteFunc(pieces, func(_, model string) bool { return model == "" })
	return pieces
}

// PlacementFaults checks the models that landmarks, props and walls name. Those in others are not looked into.
func (a *Assemblies) PlacementFaults(grammars map[string]assembly.Grammar, others []string) diag.List {
	var faults diag.List
	for group, all := range map[string]map[string]Landmark{"landmarks": a.Landmarks, "props": a.Props} {
		for name, l := range all {
			faults = append(faults, assembly.CallFaults(grammars, others, diag.Path(group, name), "model", l.Model, slices.Collect(maps.Keys(l.With)))...)
			if g, known := grammars[l.Model]; known && l.Variant > max(1, g.Variants) {
				faults = append(faults, diag.New("model-variant", "the last variant of %q is %d", l.Model, max(1, g.Variants)).
					Fix("raise the model's `variants`").At(group, name, "variant"))
			}
		}
	}
	for name, wall := range a.Walls {
		for field, model := range wall.Pieces() {
			faults = append(faults, assembly.CallFaults(grammars, others, diag.Path("walls", name), field, model, nil)...)
		}
	}
	return diag.Merge(faults)
}
