package sources

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cityc/cityc/internal/plan"
)

// taggedLayers are the names that `layers` may use for OpenStreetMap.
var taggedLayers = []string{"buildings", "roads", "water", "places", "trees", "districts"}

// wants reports whether the spec asks for a layer of the file.
func (s *source) wants(layer string) bool {
	switch {
	case s.tagged && s.As != "":
		return layer == s.As
	case s.Layers == nil:
		return !s.tagged || layer != string(plan.Districts)
	}
	return slices.ContainsFunc(s.Layers, func(pattern string) bool { return matches(pattern, layer) })
}

// checkLayers refuses an entry of `layers` that names nothing.
func (s *source) checkLayers(offered []string) error {
	if s.tagged {
		offered = taggedLayers
	}
	for i, pattern := range s.Layers {
		if !slices.ContainsFunc(offered, func(layer string) bool { return matches(pattern, layer) }) {
			return s.problem("unknown-layer", "%s has nothing on a layer named %q", s.File, pattern).
				Fix("`cityc init` lists a file's layers").Suggest(pattern, offered).At("sources", s.name, "layers", i)
		}
	}
	return nil
}

// matches compares names in any letter case, with * for any text.
func matches(pattern, name string) bool {
	pieces, rest := strings.Split(foldCase(pattern), "*"), foldCase(name)
	if len(pieces) == 1 {
		return pieces[0] == rest
	}
	rest, found := strings.CutPrefix(rest, pieces[0])
	for i := 1; found && i < len(pieces)-1; i++ {
		_, rest, found = strings.Cut(rest, pieces[i])
	}
	return found && strings.HasSuffix(rest, pieces[len(pieces)-1])
}

// foldCase goes through upper case, which makes one letter of Turkish's four i's.
func foldCase(text string) string {
	return strings.Map(func(r rune) rune { return unicode.ToLower(unicode.ToUpper(r)) }, text)
}
