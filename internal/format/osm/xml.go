package osm

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
)

// DeclaredEncoding returns the encoding that an XML file names, or "".
func DeclaredEncoding(data []byte) string {
	declaration, _, _ := strings.Cut(string(data[:min(len(data), 200)]), "?>")
	_, rest, _ := strings.Cut(declaration, "encoding")
	if words := strings.FieldsFunc(rest, func(r rune) bool { return strings.ContainsRune(" =\"'", r) }); len(words) > 0 {
		return words[0]
	}
	return ""
}

// ReadXML reads the format of the API, of editors and of Overpass, already decoded into UTF-8.
func ReadXML(text string) (dataset.Dataset, error) {
	decoder := xml.NewDecoder(strings.NewReader(strings.TrimSpace(text)))
	decoder.Strict, decoder.Entity = false, xml.HTMLEntity
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	var (
		x       extract
		current element
		open    []string // the names of the elements that have begun
	)
	for {
		token, err := decoder.RawToken()
		switch token := token.(type) {
		case xml.StartElement:
			open = append(open, strings.ToLower(token.Name.Local))
			err = x.start(open, xmlAttributes(token.Attr), &current)
		case xml.CharData:
			if len(open) == 2 && open[1] == "remark" {
				if err := checkRemark(string(token)); err != nil {
					return dataset.Dataset{}, err
				}
			}
		case xml.EndElement:
			if len(open) == 0 || !strings.EqualFold(open[len(open)-1], token.Name.Local) {
				err = errors.New("</" + token.Name.Local + "> closes nothing")
				break
			}
			if len(open) == 2 {
				x.add(open[1], current)
			}
			if open = open[:len(open)-1]; len(open) == 0 {
				return x.dataset(), nil
			}
		}
		if err != nil {
			fault := dataset.Damaged("the XML is cut short or damaged: %v", err)
			if known, ok := errors.AsType[diag.Diagnostic](err); ok {
				fault = known
			}
			fault.Line, _ = decoder.InputPos()
			return dataset.Dataset{}, fault
		}
	}
}

func (x *extract) start(open []string, a xmlAttributes, current *element) error {
	const deepest = 16
	switch name := open[len(open)-1]; {
	case len(open) == 1 && name != "osm":
		return diag.New("unknown-format", "the XML holds <%.40s>, not a map in <osm>", name).Fix("export the area as OpenStreetMap data")
	case len(open) > deepest:
		return errors.New("elements are nested too deep")
	case len(open) == 2:
		x.addBounds(placeAt(a.number("minlon"), a.number("minlat")), placeAt(a.number("maxlon"), a.number("maxlat")))
		if box := strings.Split(a.text("box"), ","); len(box) == 4 { // as Osmosis wrote it
			x.addBounds(placeAt(degrees(box[1]), degrees(box[0])), placeAt(degrees(box[3]), degrees(box[2])))
		}
		*current = element{id: a.integer("id"), version: int(a.integer("version")), deleted: a.text("action") == "delete" || a.text("visible") == "false"}
		if name == "node" {
			current.stops = []stop{a.stop()}
		}
	case name == "tag":
		current.tags = append(current.tags, dataset.Attribute{Name: a.text("k"), Value: a.text("v")})
	case name == "member" && a.text("type") == "way":
		current.members = append(current.members, member{way: a.integer("ref"), role: a.text("role")})
	case name == "nd" && len(open) == 3:
		current.stops = append(current.stops, a.stop())
	case name == "nd" && len(current.members) > 0:
		last := &current.members[len(current.members)-1]
		last.stops = append(last.stops, a.stop())
	}
	return nil
}

type xmlAttributes []xml.Attr

func (a xmlAttributes) text(name string) string {
	for _, attribute := range a {
		if strings.EqualFold(attribute.Name.Local, name) {
			return strings.TrimSpace(attribute.Value)
		}
	}
	return ""
}

func (a xmlAttributes) integer(name string) int64 { return whole(a.text(name)) }

func (a xmlAttributes) number(name string) float64 { return degrees(a.text(name)) }

func (a xmlAttributes) stop() stop {
	return stop{a.integer("ref"), placeAt(a.number("lon"), a.number("lat"))}
}

func degrees[T ~string](text T) float64 {
	if text != "" {
		if value, rest, ok := dataset.Number(string(text)); ok && rest == "" {
			return value
		}
	}
	return math.NaN()
}

// whole gives 0, which is no element's id, for anything but a whole number.
func whole[T ~string](text T) int64 {
	if text != "" {
		if value, err := strconv.ParseInt(strings.TrimSuffix(string(text), ".0"), 10, 64); err == nil {
			return value
		}
	}
	return 0
}
