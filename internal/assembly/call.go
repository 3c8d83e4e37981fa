package assembly

import (
	"strconv"
	"strings"
)

// Call writes a model with its parameters as plans show it, as in "mosque(minarets=6)".
func Call(model string, with map[string]float64) string {
	var arguments []string
	for _, param := range names(with) {
		arguments = append(arguments, param+"="+strconv.FormatFloat(with[param], 'g', -1, 64))
	}
	if arguments == nil {
		return model
	}
	return model + "(" + strings.Join(arguments, ", ") + ")"
}

// ParseCall reverses Call.
func ParseCall(call string) (model string, with map[string]float64) {
	model, arguments, _ := strings.Cut(strings.TrimSuffix(call, ")"), "(")
	with = map[string]float64{}
	for argument := range strings.SplitSeq(arguments, ", ") {
		param, text, _ := strings.Cut(argument, "=")
		if number, err := strconv.ParseFloat(text, 64); err == nil {
			with[param] = number
		}
	}
	return model, with
}
