package starter

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"text/tabwriter"

	"cuelang.org/go/cue/literal"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/plan"
)

// mostAttributes keeps the hundreds of tags in an extract from burying the rest.
const mostAttributes = 80

// Listing returns the file's layers and attributes as tables.
func (d *Data) Listing() string {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	row := func(format string, args ...any) { _, _ = fmt.Fprintf(table, format+"\n", args...) } // a Builder cannot fail
	survey := d.whole.survey
	row("%s: %s, coordinates %.80s", diag.Printable(d.path), survey.Format, diag.Printable(survey.CRS))
	layers := survey.Layers
	if layers == nil {
		layers = d.sources[0].survey.Yield
	}
	row("\nlayer\tfeatures")
	for _, layer := range layers {
		row("%s\t%d", diag.Printable(layer.Name), layer.Count)
	}
	attributes := slices.SortedStableFunc(slices.Values(survey.Attributes), func(a, b dataset.Tally) int { return b.Count - a.Count })
	for i, attribute := range attributes[:min(len(attributes), mostAttributes)] {
		if i == 0 {
			row("\nattribute\tfeatures\texample")
		}
		row("%s\t%d\t%.40s", diag.Printable(attribute.Name), attribute.Count, diag.Printable(attribute.Example))
	}
	if len(attributes) > mostAttributes {
		row("and %d rarer ones", len(attributes)-mostAttributes)
	}
	_ = table.Flush()
	return text.String()
}

// Body returns the fields of a spec that will stand at a path.
func (d *Data) Body(specPath string) string {
	var text strings.Builder
	line := func(format string, args ...any) { fmt.Fprintf(&text, format+"\n", args...) }
	var surveys []dataset.Survey
	for _, source := range d.sources {
		surveys = append(surveys, source.survey)
	}
	if place, _ := dataset.Anchor(surveys...); !d.whole.survey.Local {
		line("\n// Where the point [0, 0] is on Earth. Stating it keeps the city in place when the data grows.")
		line("origin: {lat: %v, lon: %v}", place.Y, place.X)
	}
	for _, source := range d.sources {
		line("\nsources: %s: {", source.label())
		line("\tfile: %s", quote(relative(d.path, filepath.Dir(specPath))))
		if source.As != "" {
			line("\t// A guess. Others: buildings, parcels, roads, land, water, districts, places, trees.\n\tas: %q", source.As)
		}
		if source.Layers != nil {
			line("\tlayers: [%s]", quoteAll(source.Layers))
		} else if source.survey.Layers != nil {
			line("\t// To read only some:\n\t// layers: [%s]", quoteAll(source.layerNames()))
		}
		if source.survey.Local {
			line("\t// The file has no place on Earth. If it is in a grid, name that, as in \"EPSG:32635\".\n\tcrs: \"local\"")
		}
		for _, field := range slices.Sorted(maps.Keys(source.survey.Found)) {
			line("\t%s: %s", field, quote(source.survey.Found[field]))
		}
		line("}")
	}
	if only := plan.Layer(d.sources[0].As); len(d.sources) == 1 && (only == plan.Districts || only == plan.Land) {
		line("\n// The file holds no streets, so these are generated.\nstreets: pattern: \"grid\"")
	}
	return text.String()
}

// label starts the ids of the source's features.
func (u use) label() string {
	switch {
	case u.survey.Format == dataset.OSM:
		return "osm"
	case u.As == "" && u.survey.Layers != nil:
		return "plan"
	}
	return cmp.Or(u.As, u.survey.Yield[0].Name)
}

func (u use) layerNames() (names []string) {
	for _, layer := range u.survey.Layers {
		names = append(names, layer.Name)
	}
	return names
}

func quote(text string) string { return literal.String.WithGraphicOnly().Quote(text) }

func quoteAll(texts []string) string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = quote(text)
	}
	return strings.Join(quoted, ", ")
}

// relative returns the way from a folder to a file, or the file's full path where there is none.
func relative(file, folder string) string {
	fullFile, errFile := filepath.Abs(file)
	fullFolder, errFolder := filepath.Abs(folder)
	if way, err := filepath.Rel(fullFolder, fullFile); errFile == nil && errFolder == nil && err == nil {
		return filepath.ToSlash(way)
	}
	return filepath.ToSlash(cmp.Or(fullFile, file))
}
