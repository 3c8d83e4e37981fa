package load

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cuelang.org/go/cue/errors"
	"cuelang.org/go/cue/literal"

	"github.com/cityc/cityc/internal/diag"
)

// longestMessage bounds what is quoted of CUE's messages and the user's values, in characters.
const longestMessage = 160

// syntaxError keeps the first fault of a parse, since the rest follow from it.
func syntaxError(err error) diag.Diagnostic {
	first := condense(err)[0]
	first.Code, first.Path = "syntax", ""
	return first
}

// condense turns CUE's errors into one short diagnostic for each value, without the branches of its disjunctions.
func condense(err error) diag.List {
	var faults diag.List
	for _, cause := range errors.Errors(err) {
		format, args := cause.Msg()
		message := fmt.Sprintf(format, args...)
		if strings.Contains(message, "empty disjunction") {
			message = "the value fits none of the allowed forms"
		} else if message == "" {
			message = cause.Error()
		}
		fault := diag.New("invalid", "%s", shorten(strings.Join(strings.Fields(message), " ")))
		for _, step := range cause.Path() {
			if index, err := strconv.Atoi(step); err == nil {
				fault.Path = diag.Below(fault.Path, index)
			} else if label, err := literal.Unquote(step); err == nil {
				fault.Path = diag.Below(fault.Path, label)
			} else if step != "#City" {
				fault.Path = strings.TrimPrefix(fault.Path+"."+step, ".")
			}
		}
		if word, ok := strings.CutPrefix(message, "reference "); ok && strings.HasSuffix(word, " not found") {
			fault = fault.Fix("if it is meant as text, write it in quotes: %s", strings.TrimSuffix(word, " not found"))
		}
		positions := errors.Positions(cause)
		if at := slices.IndexFunc(positions, isUsers); at >= 0 {
			fault = placed(fault, positions[at])
		}
		if !slices.ContainsFunc(faults, func(earlier diag.Diagnostic) bool { return covers(earlier.Path, fault.Path) }) {
			faults = append(faults, fault)
		}
	}
	return faults
}

// covers reports whether a path is another or leads to it.
func covers(outer, inner string) bool {
	rest, ok := strings.CutPrefix(inner, outer)
	return ok && (rest == "" || rest[0] == '.' || rest[0] == '[')
}

func shorten(text string) string {
	if runes := []rune(text); len(runes) > longestMessage {
		return string(runes[:longestMessage]) + "…"
	}
	return text
}
