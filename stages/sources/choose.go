package sources

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// choose gives each feature the layer of the plan that it belongs to, and keeps those that are wanted.
func (s *source) choose(sheets []sheet) error {
	offered := map[string]int{}
	for _, sh := range sheets {
		spellOutTags(sh.Features)
	}
	if s.tagged = !slices.ContainsFunc(sheets, func(sh sheet) bool { return !s.hasTags(&sh.Dataset) }); s.tagged {
		s.credit(osmCredit)
	}
	for i := range sheets {
		sh := &sheets[i]
		items := s.offer(sh, sheets, offered)
		if len(items) == 0 {
			continue
		}
		wasLocal := s.survey.Local
		items, err := s.locate(&sh.Dataset, items)
		if err != nil {
			return err
		}
		if len(s.items) > 0 && wasLocal != (s.survey.CRS == spec.LocalCRS) {
			return s.problem("missing-crs", "only some files of the archive have a place on Earth").Fix("pick some with `layers`, or state `crs`")
		}
		s.adopt(sh, items)
	}
	for _, name := range slices.Sorted(maps.Keys(offered)) {
		s.survey.Layers = append(s.survey.Layers, dataset.Tally{Name: name, Count: offered[name]})
	}
	if err := s.checkLayers(slices.Collect(maps.Keys(offered))); err != nil || len(s.items) > 0 {
		return err
	}
	if len(s.warnings) > 0 {
		return s.nothingLeft()
	}
	return s.problem("empty-source", "%s holds nothing that can serve as %s", s.File, cmp.Or(s.As, "buildings or roads")).
		Fix("`cityc init` lists a file's layers; `as` says what its features are")
}

func (s *source) adopt(sh *sheet, items []item) {
	if s.items == nil {
		s.items = items
	} else {
		s.items = append(s.items, items...)
	}
	s.survey.Format = sh.Format
	s.credit(sh.Attribution)
	if sh.Bounds != nil {
		union := cmp.Or(s.stated, sh.Bounds).Union(*sh.Bounds)
		s.stated = &union
	}
	for _, warning := range sh.Warnings {
		if warning.Feature != "" {
			warning.Feature = s.name + "/" + warning.Feature
		}
		s.warn(warning.At("sources", s.name))
	}
}

// offer returns a file's wanted features, and counts all of them under the names that `layers` may use.
func (s *source) offer(sh *sheet, all []sheet, offered map[string]int) []item {
	amongOthers := len(all) > 1
	items := make([]item, 0, len(sh.Features))
	wanted := map[string]bool{}
	polygonsApart := s.tagged && sh.Format != dataset.OSM && slices.ContainsFunc(sh.Features, isPolygon)
	for i := range sh.Features {
		it := item{Feature: &sh.Features[i], number: i + 1}
		if s.tagged {
			if it.layer = layerOfTags(it.Feature, polygonsApart); it.layer == "" {
				continue
			}
			it.Layer = string(cmp.Or(offeredAs[it.layer], it.layer))
		} else if amongOthers && it.Layer == "" {
			it.Layer = sh.name
		}
		if it.Layer != "" {
			if offered[it.Layer]++; offered[it.Layer] == 1 || amongOthers {
				wanted[it.Layer] = s.wants(it.Layer)
			}
			if !wanted[it.Layer] {
				continue
			}
		}
		if len(it.Paths) > 0 {
			items = append(items, it)
		} else {
			s.skipShapeless(it)
		}
	}
	if s.tagged {
		return items
	}
	layer := plan.Layer(s.As)
	if layer == "" && amongOthers {
		someNamed := slices.ContainsFunc(all, func(other sheet) bool { return dataset.LayerNamed(other.name) != "" })
		if layer = dataset.LayerNamed(sh.name); layer == "" && s.Layers == nil && someNamed {
			s.warn(s.problem("unused-file", "left out %s, whose name does not say what it holds", sh.name).
				Fix("pick files with `layers`, and say what they are with `as`"))
			return nil
		}
	}
	return s.cast(items, layer, sh.Format)
}

func (s *source) skipShapeless(it item) {
	if it.Cut {
		s.warn(s.problem("missing-nodes", missingNodes).On(s.label(it)))
	} else {
		s.warn(s.problem("no-geometry", "skipped a feature that has no geometry").On(s.label(it)))
	}
}

// cast gives all features one layer, by default the one that their shapes suggest, and drops those of the wrong shape.
func (s *source) cast(items []item, layer plan.Layer, format dataset.Format) []item {
	if layer == "" {
		layer = layerOfShapes(items, format)
	}
	kept := items[:0]
	for _, it := range items {
		if it.layer = layer; slices.ContainsFunc(it.Paths, it.uses) {
			kept = append(kept, it)
		} else if format != dataset.DXF { // a drawing is full of lines that outline nothing
			s.warn(s.problem("wrong-geometry", "skipped a feature whose kind of geometry cannot serve as %s", layer).On(s.label(it)))
		}
	}
	return kept
}

// layerOfShapes takes a file for roads when it has no outline, or lines of which most are open.
func layerOfShapes(items []item, format dataset.Format) plan.Layer {
	open, closed := 0, 0
	for _, it := range items {
		switch first := it.Paths[0]; {
		case first.Kind == dataset.Outline:
			return plan.Buildings
		case first.Closed():
			closed++
		case first.Kind == dataset.Line:
			open++
		}
	}
	if open > closed && (closed == 0 || format != dataset.DXF) {
		return plan.Roads
	}
	return plan.Buildings
}

// uses reports whether a path has the shape that the item's layer needs.
func (it item) uses(p dataset.Path) bool {
	switch it.layer {
	case plan.Roads:
		return p.Kind == dataset.Line
	case plan.Trees:
		return p.Kind == dataset.Points || p.Closed()
	}
	return p.Closed()
}
