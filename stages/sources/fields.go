package sources

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
)

// field is something that an attribute can say about a feature.
type field int

const (
	idField field = iota
	heightField
	floorsField
	nameField
	widthField
	kindField
	minHeightField
	lanesField
	fieldCount
)

// commonNames are the attributes that serve each field without being named, best first, as dataset.Plain writes them.
var commonNames = [fieldCount]struct{ field, names string }{
	idField: {"id", "id osmid osmwayid gmlid uuid buildingid bldgid cleabs identificatie globalid gid fid objectid"},
	heightField: {"height", "height buildingheight measuredheight heightm bldgheight bldheight buildinghe buildingh renderheight estheight " +
		"bldght bldghgt hgt heightmeters heightmetres heightft heightfeet bldgheightft " +
		"hauteur hohe hoehe gebaeudehoehe altura altezza hoogte hojde wysokosc yukseklik binayukseklik binayuksekligi"},
	floorsField: {"floors", "floors buildinglevels levels numfloors numberoffloors numberfloo floorcount nfloors storeys stories " +
		"numstories numstoreys nofloors numfloor numlevels buildingl buildingle storeysaboveground numberoffloorsaboveground " +
		"nbetages nombredetages etages geschosse etagen plantas pisos piani bouwlagen kat katadedi katadet katsayisi zeminustukatsayisi"},
	nameField:      {"name", "name adi ad nom nombre naam displayname"},
	widthField:     {"width", "width roadwidth widthm largeur breite ancho genislik"},
	kindField:      {"kind", "kind use class fclass highway building type"},
	minHeightField: {"", "minheight buildingminheight renderminheight"},
	lanesField:     {"", "lanes numlanes nbvoies"},
}

// findFields settles which attributes to read.
func (s *source) findFields() error {
	present := map[string]bool{}
	for _, it := range s.items {
		for _, attribute := range it.Attributes {
			if !present[attribute.Name] {
				present[attribute.Name] = true
			}
		}
	}
	names := slices.Sorted(maps.Keys(present))
	byPlain := map[string][]string{}
	s.inFeet = map[string]bool{}
	for _, name := range names {
		plain := dataset.Plain(name)
		byPlain[plain] = append(byPlain[plain], name)
		s.inFeet[name] = strings.HasSuffix(plain, "feet") || strings.HasSuffix(plain, "ft") && !strings.HasSuffix(plain, "left")
	}
	for f, stated := range [fieldCount]string{s.ID, s.Height, s.Floors, s.Name, s.Width, s.Kind} {
		if stated == "" {
			for common := range strings.FieldsSeq(commonNames[f].names) {
				s.fields[f] = append(s.fields[f], byPlain[common]...)
			}
			continue
		}
		if s.fields[f] = byPlain[dataset.Plain(stated)]; s.fields[f] == nil {
			return s.problem("unknown-attribute", "no feature of %s has an attribute named %q", s.File, stated).
				Fix("`cityc init` lists a file's attributes").Suggest(stated, names).At("sources", s.name, commonNames[f].field)
		}
		if present[stated] { // another spelling serves only where this one is missing
			s.fields[f] = slices.DeleteFunc(slices.Clone(s.fields[f]), func(name string) bool { return name == stated })
			s.fields[f] = slices.Insert(s.fields[f], 0, stated)
		}
	}
	return nil
}

// attribute returns the first value that a feature has for a field, with its name.
func (s *source) attribute(it *item, f field) (name, value string) {
	for _, name := range s.fields[f] {
		if value := strings.TrimSpace(strings.TrimRight(it.Get(name), "\x00")); value != "" {
			return name, value
		}
	}
	return "", ""
}

func (s *source) text(it *item, f field) string {
	_, value := s.attribute(it, f)
	return value
}

// Beyond these, a value is a placeholder or in another unit.
const (
	greatestHeight = 1000
	mostFloors     = 200
)

// length returns a field in metres, or 0 when it is not stated.
func (s *source) length(it *item, f field) float64 {
	name, text := s.attribute(it, f)
	if s.inFeet[name] {
		return s.scaled(it, text, dataset.Units["ft"])
	}
	return s.metres(it, text)
}

func (s *source) metres(it *item, text string) float64 {
	return s.scaled(it, text, cmp.Or(dataset.Units[s.HeightUnits], 1))
}

// scaled reads a length in which a bare number counts units of so many metres.
func (s *source) scaled(it *item, text string, unit float64) float64 {
	if text == "" {
		return 0
	}
	first, _, _ := strings.Cut(text, ";")
	metres, ok := dataset.Length(first, unit)
	return s.checked(it, text, math.Round(metres*1000)/1000, ok && metres <= greatestHeight)
}

// count reads floors or lanes; a half counts as a whole.
func (s *source) count(it *item, text string) int {
	if text == "" {
		return 0
	}
	value, _, ok := dataset.Number(text)
	return int(math.Round(s.checked(it, text, value, ok && value <= mostFloors)))
}

// checked takes zero, negative numbers and words for "unknown" as nothing stated, and counts any other bad value.
func (s *source) checked(it *item, text string, value float64, sound bool) float64 {
	if sound {
		return max(0, value)
	}
	if !slices.Contains([]string{"", "null", "none", "nan", "na", "unknown"}, dataset.Plain(text)) {
		s.warn(s.problem("bad-value", "ignored a height, width or count that is not a number, or too large").
			Fix("one reads %.40q", text).On(it.id))
	}
	return 0
}
