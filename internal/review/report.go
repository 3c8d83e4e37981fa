package review

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/cityc/cityc/internal/geom"
)

// section is a titled table of a report. Text and Markdown show the same ones.
type section struct {
	title   string
	columns []string
	rows    [][]string
	detail  bool // a list of single features, which is cut short first
}

// sections returns a report's tables, what a reviewer needs most first.
func (d *Diff) sections() []section {
	all := []section{d.specSection(), d.countSection(), d.totalSection(), d.tileSection()}
	for group := range groups(d.Features) {
		all = append(all, changeSection(districtName(group[0].District)+": "+group[0].Layer, group))
	}
	for group := range groups(d.Assets) {
		all = append(all, changeSection(strings.ToUpper(group[0].Layer[:1])+group[0].Layer[1:], group))
	}
	return slices.DeleteFunc(all, func(s section) bool { return s.rows == nil })
}

// verdict is the report's first sentence.
func (d *Diff) verdict() string {
	switch {
	case d.A.Absent:
		return "The spec is new: it does not exist in " + d.A.Label + "."
	case d.B.Absent:
		return "The spec is gone: it does not exist in " + d.B.Label + "."
	case !d.Differs():
		return "The cities are the same."
	case d.A.Origin != d.B.Origin:
		return fmt.Sprintf("The origin moved from %g°, %g° to %g°, %g°.", d.A.Origin.Lat, d.A.Origin.Lon, d.B.Origin.Lat, d.B.Origin.Lon)
	case len(d.Tiles) > 0:
		return "The cities differ. Large layers are compared by tile; `cityc diff REV:SPEC SPEC` names their features."
	case d.modelsAlone():
		counts := countKinds(d.Assets)
		return fmt.Sprintf("Models: %s added, %s removed, %s changed.", counts[0], counts[1], counts[2])
	case len(d.Features) == 0:
		return "The plan is the same, but what is built from it differs."
	}
	counts := countKinds(d.Features)
	return fmt.Sprintf("Features: %s added, %s removed, %s changed.", counts[0], counts[1], counts[2])
}

// modelsAlone reports whether neither side has a city: even bare ground has triangles.
func (d *Diff) modelsAlone() bool {
	return len(d.Features) == 0 && d.A.Totals.Triangles == 0 && d.B.Totals.Triangles == 0
}

func (d *Diff) specSection() section {
	s := section{title: "Spec", columns: []string{"Field", "Change"}}
	for _, change := range d.Spec {
		s.rows = append(s.rows, []string{change.Path, cmp.Or(change.Before, unset) + " → " + cmp.Or(change.After, unset)})
	}
	return s
}

func (d *Diff) countSection() section {
	s := section{title: "Changes", columns: []string{"District", "Layer", "Added", "Removed", "Changed"}}
	for group := range groups(d.Features) {
		s.rows = append(s.rows, append([]string{districtName(group[0].District), group[0].Layer}, countKinds(group)...))
	}
	return s
}

func (d *Diff) totalSection() section {
	s := section{title: "Totals", columns: []string{"Total", "Before", "After", "Change"}}
	if !d.Differs() || d.modelsAlone() {
		return s
	}
	after := d.B.Totals.Each()
	for i, before := range d.A.Totals.Each() {
		change := ""
		if by := *after[i].Value - *before.Value; by != 0 {
			change = numbers.Sprintf("%+d", by) + before.Unit
		}
		s.rows = append(s.rows, []string{before.Label, numbers.Sprint(*before.Value) + before.Unit, numbers.Sprint(*after[i].Value) + before.Unit, change})
	}
	return s
}

func (d *Diff) tileSection() section {
	s := section{title: "Tiles that differ", columns: []string{"Layer", "Tile", "Around", "Features"}}
	for _, change := range d.Tiles {
		s.rows = append(s.rows, []string{change.Layer, change.Tile, tileCentre(change.Tile), fmt.Sprintf("%d → %d", change.Before, change.After)})
	}
	return s
}

func changeSection(title string, changes []Change) section {
	s := section{title: title, columns: []string{"Change", "Id", "At", "What"}, detail: true}
	for _, change := range changes {
		at := position(change.At[0], change.At[1])
		if !slices.Contains(layerOrder, change.Layer) {
			at = tileCentre(change.Tile)
		}
		s.rows = append(s.rows, []string{string(change.Kind), change.ID, at, strings.Join(change.How, ", ")})
	}
	return s
}

// groups yields each run of changes in one district and layer.
func groups(changes []Change) func(func([]Change) bool) {
	return func(yield func([]Change) bool) {
		for len(changes) > 0 {
			end := 1
			for end < len(changes) && changes[end].District == changes[0].District && changes[end].Layer == changes[0].Layer {
				end++
			}
			if !yield(changes[:end]) {
				return
			}
			changes = changes[end:]
		}
	}
}

// numbers groups digits the same way in every locale.
var numbers = message.NewPrinter(language.English)

func countKinds(changes []Change) []string {
	counts := map[Kind]int{}
	for _, change := range changes {
		counts[change.Kind]++
	}
	return []string{numbers.Sprint(counts[Added]), numbers.Sprint(counts[Removed]), numbers.Sprint(counts[Changed])}
}

func districtName(name string) string { return cmp.Or(name, "No district") }

func position(x, y float64) string { return fmt.Sprintf("[%.0f, %.0f]", x, y) }

func tileCentre(name string) string {
	tile, ok := geom.ParseTile(name)
	if !ok {
		return ""
	}
	centre := tile.Rect().Centre().Vec()
	return position(centre.X, centre.Y)
}

// head returns at most some of a section's rows, and a line that counts the others.
func (s section) head(most int) (rows [][]string, rest string) {
	if len(s.rows) <= most {
		return s.rows, ""
	}
	return s.rows[:most], numbers.Sprintf("… and %d more", len(s.rows)-most)
}
