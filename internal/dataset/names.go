package dataset

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/cityc/cityc/internal/plan"
)

// Plain reduces a name to its letters and digits, in lower case and without accents.
func Plain(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(unicode.ToUpper(r))
		}
		return -1
	}, norm.NFD.String(name))
}

// layerWords are how the words for each layer begin, in several languages.
var layerWords = []struct {
	layer plan.Layer
	words string
}{
	{plan.Buildings, "building footprint bldg bati bina yapi gebaeude gebaude edifici pand"},
	{plan.Parcels, "parcel parsel plot taxlot flurst perceel"},
	{plan.Roads, "road street highway centerline centreline route yol sokak strasse calle"},
	{plan.Waters, "water lake river hydro"},
	{plan.Districts, "district quarter neighbo mahalle ilce borough quartier barrio boundar"},
	{plan.Places, "landuse park green"},
	{plan.Trees, "tree agac arbre baum"},
	{plan.Land, "island landmass coast"},
}

// LayerNamed returns the layer of the plan that the name of a file or of a drawing's layer suggests, or "".
func LayerNamed(name string) plan.Layer {
	own := strings.FieldsFunc(norm.NFC.String(name), func(r rune) bool { return !unicode.IsLetter(r) })
	for _, known := range layerWords {
		for start := range strings.FieldsSeq(known.words) {
			for _, word := range own {
				if strings.HasPrefix(Plain(word), start) {
					return known.layer
				}
			}
		}
	}
	return ""
}
