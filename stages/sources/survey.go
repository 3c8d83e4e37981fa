package sources

import (
	"maps"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
)

// Survey takes what Import does, and puts a dataset.Survey as "survey". It leaves the warnings to Import.
var Survey = stage.Define("import-survey", runSurvey)

func runSurvey(call *stage.Call, p params.Survey) error {
	s, err := load(call, p.Sources, false)
	if err != nil {
		return err
	}
	attributes, yield := map[string]dataset.Tally{}, map[string]dataset.Tally{}
	widths := make([]float64, len(s.items))
	for i, it := range s.items {
		widths[i] = s.width(it.box)
		count(yield, string(it.layer), it.id)
		for _, attribute := range it.Attributes {
			if value := strings.TrimSpace(attribute.Value); value != "" {
				count(attributes, attribute.Name, value)
			}
		}
	}
	slices.Sort(widths)
	s.survey.Typical = widths[len(widths)/2]
	s.survey.Attributes, s.survey.Yield = byName(attributes), byName(yield)
	s.survey.Found = map[string]string{}
	for f, names := range s.fields {
		// Where several attributes serve, naming one would shut out the others.
		if field := commonNames[f].field; field != "" && len(names) == 1 && !s.tagged && s.survey.Format != dataset.DXF {
			s.survey.Found[field] = names[0]
		}
	}
	call.Put("survey", s.survey)
	return nil
}

func count(tallies map[string]dataset.Tally, name, example string) {
	tally, seen := tallies[name]
	if !seen {
		tally = dataset.Tally{Name: name, Example: example}
	}
	tally.Count++
	tallies[name] = tally
}

func byName(tallies map[string]dataset.Tally) []dataset.Tally {
	return slices.SortedFunc(maps.Values(tallies), func(a, b dataset.Tally) int { return strings.Compare(a.Name, b.Name) })
}
