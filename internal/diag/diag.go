// Package diag holds what cityc tells a user about their input.
package diag

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Diagnostic is one error or warning. A stage sets Path or Feature, and the
// compiler finds File and Line from them only when it reports, so a cached
// warning stays right when lines move.
type Diagnostic struct {
	Code    string `json:"code"` // stable, in lower case with hyphens
	Message string `json:"message"`
	Hint    string `json:"hint,omitempty"`    // the likely fix
	Path    string `json:"path,omitempty"`    // CUE path in the spec
	Feature string `json:"feature,omitempty"` // id of the first feature concerned
	// Count is the number of features concerned. Warnings that have one and
	// agree in Code, Path and Message are added up into a single warning.
	Count  int    `json:"count,omitempty"`
	File   string `json:"file,omitempty"`
	Line   int    `json:"line,omitempty"`
	Column int    `json:"column,omitempty"`
}

// New returns a diagnostic that has no place yet.
func New(code, format string, args ...any) Diagnostic {
	return Diagnostic{Code: code, Message: fmt.Sprintf(format, args...)}
}

// At places d at a CUE path, given as labels (strings) and list indices (ints).
func (d Diagnostic) At(steps ...any) Diagnostic {
	d.Path = Path(steps...)
	return d
}

// On makes d one counted case, about the feature with this id.
func (d Diagnostic) On(feature string) Diagnostic {
	d.Feature, d.Count = feature, 1
	return d
}

// Fix adds the likely fix.
func (d Diagnostic) Fix(format string, args ...any) Diagnostic {
	d.Hint = fmt.Sprintf(format, args...)
	return d
}

// Error returns the diagnostic as users read it.
func (d Diagnostic) Error() string { return d.Text("error") }

// Text returns the diagnostic under a severity, with nothing in it that a terminal would obey.
func (d Diagnostic) Text(severity string) string {
	text := d.File
	for _, number := range []int{d.Line, d.Column} {
		if text != "" && number > 0 {
			text += ":" + strconv.Itoa(number)
		}
	}
	if text != "" {
		text += ": "
	}
	text += severity + ": "
	if d.Path != "" {
		text += d.Path + ": "
	}
	text += d.Message
	switch {
	case d.Count > 1:
		text += fmt.Sprintf(" (%s and %d more)", d.Feature, d.Count-1)
	case d.Feature != "":
		text += " (" + d.Feature + ")"
	}
	text = Printable(text + " [" + d.Code + "]")
	if d.Hint != "" {
		text += "\n  " + Printable(d.Hint)
	}
	return text
}

// List is several errors at once.
type List []Diagnostic

// Error returns each diagnostic on lines of its own.
func (l List) Error() string {
	lines := make([]string, len(l))
	for i, d := range l {
		lines[i] = d.Error()
	}
	return strings.Join(lines, "\n")
}

// From returns the diagnostics in err. Any other error becomes one with the code "failed".
func From(err error) List {
	if list, ok := errors.AsType[List](err); ok {
		return slices.Clone(list)
	}
	if d, ok := errors.AsType[Diagnostic](err); ok {
		return List{d}
	}
	return List{New("failed", "%v", err)}
}

// Merge sorts diagnostics, drops repeats, and adds up the counted ones.
func Merge(all []Diagnostic) List {
	kind := func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Path, b.Path),
			cmp.Compare(a.Code, b.Code), cmp.Compare(a.Message, b.Message))
	}
	sorted := slices.SortedStableFunc(slices.Values(all), func(a, b Diagnostic) int {
		return cmp.Or(kind(a, b), cmp.Compare(a.Feature, b.Feature), cmp.Compare(a.Hint, b.Hint))
	})
	merged := List{}
	for _, d := range sorted {
		last := len(merged) - 1
		if last >= 0 && kind(merged[last], d) == 0 && (d.Count > 0 || d.Feature == merged[last].Feature) {
			merged[last].Count += d.Count
		} else {
			merged = append(merged, d)
		}
	}
	return merged
}

// Printable writes control characters and text-direction marks as escapes.
func Printable(text string) string {
	var out strings.Builder
	for _, r := range text {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}
