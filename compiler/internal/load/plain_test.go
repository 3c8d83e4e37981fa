package load

import "testing"

func TestOnlyLiteralValuesArePlainData(t *testing.T) {
	for text, plain := range map[string]bool{
		"// a town\nname: \"a\"\nwater: \"a b\": {area: [[-1.5, 2]], smooth: true}": true,
		"a: b: a":                     false,
		"a: [for x in [1] {1}]":       false,
		"a: \"\\(1)\"":                false,
		"a: \"x\" * 9999999999":       false,
		"import \"list\"\nname: \"\"": false,
	} {
		if got := (request{Main: source{Text: []byte(text)}}).isPlainData(); got != plain {
			t.Errorf("%q gave %v", text, got)
		}
	}
}
