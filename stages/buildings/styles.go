package buildings

import (
	"fmt"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// look is a style with nothing left to inherit, and the place of its variants on a sheet.
type look struct {
	Name         string
	Style        spec.Style
	Sheet        string
	First, Slots int
}

// Styles resolves the built-in styles and the spec's own. Each is an output by
// itself, so a change to one reruns only what reads that one.
//
// Built-in styles share sheets, which keeps a tile's materials few. A style that
// the spec states or changes gets a sheet to itself, and moves no other.
var Styles = stage.Define("styles", func(call *stage.Call, p params.Styles) error {
	library, err := spec.StyleLibrary()
	if err != nil {
		return err
	}
	own, err := spec.ResolveStyles(p.Styles)
	if err != nil {
		return err
	}
	sheets := shareSheets(library)
	for _, name := range slices.Sorted(maps.Keys(own)) {
		sheets = append(sheets, []look{{Name: name, Style: own[name], Sheet: "facade-" + name, Slots: len(own[name].Variants)}})
	}
	index := map[string]params.StyleNeeds{}
	for _, sheet := range sheets {
		call.Put(params.SheetPrefix+sheet[0].Sheet, sheet)
		for _, l := range sheet {
			call.Put(params.StylePrefix+l.Name, l) // the spec's own come last, and win
			index[l.Name] = l.needs()
		}
	}
	call.Put(params.StylesIndex, index)
	return nil
})

// shareSheets puts each style, the largest first, on the first sheet of its roughness that has room for its variants.
func shareSheets(library map[string]spec.Style) (sheets [][]look) {
	names := slices.Sorted(maps.Keys(library))
	slices.SortStableFunc(names, func(a, b string) int { return len(library[b].Variants) - len(library[a].Variants) })
	for _, name := range names {
		l := look{Name: name, Style: library[name]}
		count := len(l.Style.Variants)
		i := slices.IndexFunc(sheets, func(sheet []look) bool {
			return sheet[0].Slots+count <= spec.MaxVariants && sheet[0].Style.Roughness == l.Style.Roughness
		})
		if i < 0 {
			i, sheets = len(sheets), append(sheets, nil)
		} else {
			l.First = sheets[i][0].Slots
		}
		sheets[i] = append(sheets[i], l)
		for j := range sheets[i] {
			sheets[i][j].Sheet, sheets[i][j].Slots = fmt.Sprintf("facades%d", i+1), l.First+count
		}
	}
	return sheets
}

func (l *look) needs() params.StyleNeeds {
	needs := params.StyleNeeds{Sheet: l.Sheet, Models: l.Style.Models, Terminals: l.Style.Terminals}
	needs.Textured, needs.Modelled = texturesOf(*l)
	for _, variant := range l.Style.Variants {
		for _, material := range spec.OverlayMaterials(l.Style.Materials, variant.Materials) {
			if material.Image != "" {
				needs.Images = append(needs.Images, material.Image)
			}
		}
	}
	slices.Sort(needs.Images)
	needs.Images = slices.Compact(needs.Images)
	return needs
}
