package dataset

import (
	"strconv"
	"strings"
	"unicode"
)

// Units are the metres in each unit that a spec may name.
var Units = map[string]float64{
	"mm": 0.001, "cm": 0.01, "dm": 0.1, "m": 1, "km": 1000,
	"in": 0.0254, "ft": 0.3048, "us-ft": 1200.0 / 3937, "yd": 0.9144,
}

// spellings are the other ways in which people write units.
var spellings = map[string]string{
	"meter": "m", "meters": "m", "metre": "m", "metres": "m", "mètres": "m", "mt": "m", "м": "m",
	"'": "ft", "′": "ft", "’": "ft", "feet": "ft", "foot": "ft",
	`"`: "in", "″": "in", "”": "in", "''": "in", "inch": "in", "inches": "in",
}

// Number reads the number that starts a text, with a decimal point or comma, and returns the text after it.
func Number(text string) (value float64, rest string, ok bool) {
	text = strings.TrimLeftFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '~' })
	end := 0
	for end < len(text) && strings.IndexByte("0123456789.,+-eE", text[end]) >= 0 {
		end++
	}
	digits := strings.TrimRight(text[:end], "+-eE,")
	value, err := strconv.ParseFloat(strings.Replace(digits, ",", ".", 1), 64)
	if err != nil {
		return 0, text, false
	}
	return value, strings.TrimSpace(text[len(digits):]), true
}

// Length reads metres from a text such as 12, 12,5, 12.13 m, 40' or 7'4". A bare number is in the given unit.
func Length(text string, unit float64) (metres float64, ok bool) {
	value, rest, ok := Number(text)
	if !ok || rest == "" {
		return value * unit, ok
	}
	end := strings.IndexFunc(rest+"0", unicode.IsDigit)
	name := strings.ToLower(strings.TrimRight(rest[:end], " .-"))
	if short, known := spellings[name]; known {
		name = short
	}
	if name == "ft" && end < len(rest) {
		inches, rest, ok := Number(rest[end:])
		return value*Units["ft"] + inches*Units["in"], ok && (rest == "" || rest == "in" || spellings[rest] == "in")
	}
	return value * Units[name], Units[name] > 0 && end == len(rest)
}
