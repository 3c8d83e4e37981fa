package crs

import (
	"cmp"
	"slices"
	"strings"
)

// clause is one KEYWORD[...] of well-known text. The methods of a nil clause find nothing.
type clause struct {
	keyword  string
	values   []string
	children []*clause
}

// readClauses returns a clause that holds the text's own, or nil when its brackets do not pair up.
func readClauses(text string) *clause {
	const deepest = 16
	open, word, quoted := []*clause{{}}, []rune(nil), false
	for _, r := range text {
		switch current := open[len(open)-1]; {
		case r == '"':
			quoted = !quoted
		case quoted || !strings.ContainsRune("[(,)]", r):
			word = append(word, r)
		case r == '[' || r == '(':
			child := &clause{keyword: plainName(string(word))}
			current.children, open, word = append(current.children, child), append(open, child), nil
		default:
			if value := strings.TrimSpace(string(word)); value != "" {
				current.values = append(current.values, value)
			}
			if word = nil; r != ',' {
				open = open[:len(open)-1]
			}
		}
		if len(open) == 0 || len(open) > deepest {
			return nil
		}
	}
	if len(open) > 1 {
		return nil
	}
	return open[0]
}

// child returns the first clause directly within c that has one of the keywords.
func (c *clause) child(keywords ...string) *clause {
	for i := 0; c != nil && i < len(c.children); i++ {
		if slices.Contains(keywords, c.children[i].keyword) {
			return c.children[i]
		}
	}
	return nil
}

// find is child at any depth.
func (c *clause) find(keywords ...string) *clause {
	found := c.child(keywords...)
	for i := 0; c != nil && found == nil && i < len(c.children); i++ {
		found = c.children[i].find(keywords...)
	}
	return found
}

func (c *clause) name() string {
	if c == nil || len(c.values) == 0 {
		return ""
	}
	return c.values[0]
}

// number returns one of the numbers after the name.
func (c *clause) number(index int, otherwise float64) float64 {
	if c != nil && len(c.values) > 0 {
		if values := numbers(c.values[1:]); index < len(values) {
			return values[index]
		}
	}
	return otherwise
}

// unit returns the metres or radians in the unit that c states.
func (c *clause) unit(otherwise float64) float64 {
	return c.child("unit", "lengthunit", "angleunit").number(0, otherwise)
}

var wktMethods = map[string]string{
	"transversemercator": "tmerc", "gausskruger": "tmerc", "transversemercatorcomplex": "tmerc",
	"lambertconformalconic": "lcc", "lambertconformalconic1sp": "lcc", "lambertconformalconic2sp": "lcc",
	"lambertconicconformal1sp": "lcc", "lambertconicconformal2sp": "lcc",
	"mercatorauxiliarysphere": "webmerc", "popularvisualisationpseudomercator": "webmerc",
}

// parseWKT reads both versions of OGC's well-known text, and ESRI's dialect.
func parseWKT(text string) (System, error) {
	root := readClauses(text)
	root = cmp.Or(root.find("sourcecrs"), root)
	grid := root.find("projcs", "projcrs", "projectedcrs")
	globe := cmp.Or(grid, root).find("geogcs", "geogcrs", "geodcrs", "basegeogcrs", "basegeodcrs", "geographiccrs")
	if globe == nil {
		return System{}, unknown(text, "is cut short, or is not tied to the Earth")
	}
	own := cmp.Or(grid, globe)
	angle := globe.unit(globe.child("axis").unit(degree))
	d := definition{datum: wktDatum(globe), method: "longlat", unit: inDegrees(angle), scale: 1}
	d.lon = globe.child("primem").number(0, 0) * inDegrees(globe.child("primem").unit(degree))
	if grid == nil {
		return d.system(own.name())
	}
	conversion := cmp.Or(grid.child("conversion"), grid)
	method := conversion.child("projection", "method").name()
	d.method, d.unit = cmp.Or(wktMethods[plainName(method)], method), grid.unit(grid.child("axis").unit(1))
	if name := plainName(grid.name()); strings.Contains(name, "pseudomercator") || strings.Contains(name, "webmercator") ||
		strings.Contains(name, "googlemaps") || strings.Contains(name, "popularvisualisation") {
		d.method = "webmerc"
	}
	for _, parameter := range conversion.children {
		if parameter.keyword == "parameter" {
			d.set(parameter, angle)
		}
	}
	return d.system(own.name())
}

// inDegrees converts a unit from radians, making exactly 1 of a degree that was written with few digits.
func inDegrees(radians float64) float64 {
	if ratio := radians / degree; ratio < 0.999999 || ratio > 1.000001 {
		return ratio
	}
	return 1
}

func (d *definition) set(parameter *clause, angleUnit float64) {
	value := parameter.number(0, 0)
	angle, length := value*inDegrees(parameter.unit(angleUnit)), value*parameter.unit(d.unit)
	switch name := plainName(parameter.name()); {
	case strings.Contains(name, "standardparallel"):
		d.parallels = append(d.parallels, angle)
	case strings.HasPrefix(name, "latitudeof"):
		d.lat = angle
	case strings.HasPrefix(name, "longitudeof") || name == "centralmeridian":
		d.lon += angle
	case strings.HasPrefix(name, "scalefactor"):
		d.scale = value
	case strings.Contains(name, "easting"):
		d.easting = length
	case strings.Contains(name, "northing"):
		d.northing = length
	}
}

func wktDatum(globe *clause) datum {
	spheroid := globe.find("spheroid", "ellipsoid")
	figure := figureOf(spheroid.number(0, 0)*spheroid.unit(1), spheroid.number(1, 0))
	if shift := globe.find("towgs84"); shift != nil {
		return statedDatum(figure, numbers(shift.values))
	}
	if older, found := datumNamed(globe.child("datum").name()); found {
		return older
	}
	return statedDatum(figure, nil)
}
