package starter

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/sources"
)

// districtWidth is the metres above which a file's typical outline is no building.
const districtWidth = 400

// Data is a data file, with a guess at how a spec would use it.
type Data struct {
	path    string
	inputs  []stage.Input
	whole   use   // of all the file
	sources []use // the same, or one for each kind of layer in a drawing
}

// use is a source that is known to be readable.
type use struct {
	spec.Source
	survey dataset.Survey
}

// Examine reads a data file as a build would.
func Examine(path string) (*Data, error) {
	contents, err := os.ReadFile(path)
	if err != nil {
		return nil, diag.New("missing-file", "cannot read the data: %v", err)
	}
	d := &Data{path: path, inputs: []stage.Input{stage.Raw("file", contents)}}
	if err := d.addCompanions(contents); err != nil {
		return nil, err
	}
	d.whole, err = d.try(spec.Source{})
	if err != nil && diag.From(err)[0].Code == "missing-crs" {
		d.whole, err = d.try(spec.Source{CRS: spec.LocalCRS})
	}
	if err != nil && diag.From(err)[0].Code == "empty-source" {
		if trees, asTrees := d.try(spec.Source{As: string(plan.Trees)}); asTrees == nil {
			d.whole, err = trees, nil
		}
	}
	if err != nil {
		fault := diag.From(err)[0]
		fault.Path, fault.File = "", path
		return nil, fault
	}
	if d.sources = d.guessUses(); d.sources == nil {
		d.sources = []use{d.whole}
	}
	return d, nil
}

func (d *Data) addCompanions(contents []byte) error {
	entries, err := os.ReadDir(filepath.Dir(d.path))
	for _, name := range dataset.Companions(filepath.Base(d.path), contents) {
		if i := slices.IndexFunc(entries, func(entry os.DirEntry) bool { return strings.EqualFold(entry.Name(), name) }); i >= 0 {
			load := func() ([]byte, error) { return os.ReadFile(filepath.Join(filepath.Dir(d.path), entries[i].Name())) }
			d.inputs = append(d.inputs, stage.Input{Role: "companions", Name: name, Load: load})
		}
	}
	return err
}

func (d *Data) try(source spec.Source) (use, error) {
	source.File = spec.File(filepath.ToSlash(d.path))
	result, err := sources.Survey.Call(params.Survey{Sources: spec.Sources{"data": source}}, d.inputs...)
	if err != nil {
		return use{}, err
	}
	survey, err := stage.Output[dataset.Survey](result, "survey")
	return use{source, survey}, err
}

// guessUses goes by the names of a drawing's layers, or by a file's name and the size of its outlines.
func (d *Data) guessUses() (uses []use) {
	survey := d.whole.survey
	add := func(as plan.Layer, layers []string) {
		if found, err := d.try(spec.Source{As: string(as), Layers: layers, CRS: d.whole.CRS}); err == nil && as != "" {
			uses = append(uses, found)
		}
	}
	switch {
	case survey.Format == dataset.DXF:
		named := map[plan.Layer][]string{}
		for _, layer := range survey.Layers {
			named[dataset.LayerNamed(layer.Name)] = append(named[dataset.LayerNamed(layer.Name)], layer.Name)
		}
		for _, as := range plan.Layers {
			// A road in a drawing is as often its kerbs as its centre line, so that choice is left to the user.
			if named[as] != nil && named[plan.Buildings] != nil && as != plan.Roads {
				add(as, named[as])
			}
		}
	case survey.Layers != nil || d.whole.As != "" || survey.Found["height"]+survey.Found["floors"] != "":
	case dataset.LayerNamed(filepath.Base(d.path)) != "":
		add(dataset.LayerNamed(filepath.Base(d.path)), nil)
	case survey.Typical > districtWidth && survey.Yield[0].Name == string(plan.Buildings):
		add(plan.Districts, nil)
	}
	return uses
}
