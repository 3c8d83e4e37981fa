package diag

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

var bareLabel = regexp.MustCompile(`^[\pL][\pL\p{Nd}_]*$`)

// Path writes labels (strings) and list indices (ints) as a CUE path, such as
// districts."Old Town".area[2].
func Path(steps ...any) string { return Below("", steps...) }

// Below extends a CUE path by more labels and indices.
func Below(path string, steps ...any) string {
	for _, step := range steps {
		label, isLabel := step.(string)
		if !isLabel {
			path += fmt.Sprintf("[%v]", step)
			continue
		}
		if !bareLabel.MatchString(label) {
			label = strconv.Quote(label)
		}
		path = strings.TrimPrefix(path+"."+label, ".")
	}
	return path
}
