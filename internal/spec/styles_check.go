package spec

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/schema"
)

// Check refuses weights from which nothing can be drawn.
func (w Weights) Check(path string) []diag.Diagnostic { return checkWeights(w, path) }

// checkStyles finds names of styles that do not exist, and faults in the spec's own styles.
func checkStyles(city *City) []diag.Diagnostic {
	faults := checkStyleNames(city)
	if len(city.Styles) == 0 {
		return faults
	}
	resolved, err := ResolveStyles(city.Styles)
	if err != nil {
		return append(faults, diag.From(err)...)
	}
	assets := slices.Collect(maps.Keys(city.Assets))
	for name, own := range city.Styles {
		if len(own.Variants) > 0 {
			faults = append(faults, checkVariants(name, resolved[name].Variants)...)
		}
		for i, model := range own.Models {
			if !slices.Contains(assets, model) {
				faults = append(faults, diag.New("unknown-asset", "there is no asset named %q", model).
					At("styles", name, "models", i).Fix("add it to `assets`").Suggest(model, assets))
			}
		}
		faults = append(faults, checkGrammar(name, own, resolved[name])...)
	}
	return faults
}

func checkVariants(style string, variants []StyleVariant) (faults []diag.Diagnostic) {
	if len(variants) > MaxVariants {
		faults = append(faults, diag.New("too-many-variants", "a style has at most %d variants", MaxVariants).
			At("styles", style, "variants").Fix("put the rest in a second style, and mix the two by weight"))
	}
	weights := map[string]float64{}
	for i, variant := range variants {
		if _, taken := weights[variant.Name]; taken {
			faults = append(faults, diag.New("repeated-variant", "two variants are named %q", variant.Name).
				At("styles", style, "variants", i).Fix("give each a `name` of its own"))
		}
		weights[variant.Name] += variant.Weight
	}
	return append(faults, checkWeights(weights, diag.Path("styles", style, "variants"))...)
}

// checkStyleNames evaluates no CUE: each built-in style has a file of its own name.
func checkStyleNames(city *City) (faults []diag.Diagnostic) {
	var known []string
	check := func(name, at string) {
		if known == nil {
			known = slices.Collect(maps.Keys(city.Styles))
			for file := range schema.Sources() {
				if path.Dir(file) == "styles" {
					known = append(known, strings.TrimSuffix(path.Base(file), ".cue"))
				}
			}
		}
		if !slices.Contains(known, name) {
			fault := unknownStyle(name, known)
			fault.Path = at
			faults = append(faults, fault)
		}
	}
	Walk(city, func(at string, mix *StyleMix) {
		for name := range *mix {
			check(name, at)
		}
	})
	for id, edit := range city.Edits {
		if edit.Style != "" {
			check(edit.Style, diag.Path("edits", id, "style"))
		}
	}
	return faults
}
