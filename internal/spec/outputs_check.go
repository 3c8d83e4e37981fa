package spec

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/cityc/cityc/internal/diag"
)

var pictureName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[\pL\pN]([\pL\pN\pM ._-]{0,62}[\pL\pN\pM_-])?$`) }) // compiling it takes 2 ms

// Check makes sure that each camera's name can be a file's, and that the preview's camera exists.
func (o *Outputs) Check(string) []diag.Diagnostic {
	var faults []diag.Diagnostic
	names := slices.Sorted(maps.Keys(o.Cameras))
	folded := map[string]string{}
	for _, name := range names {
		if !pictureName().MatchString(name) {
			faults = append(faults, diag.New("camera-name", "this name cannot be a picture's file name").At("cameras", name).
				Fix("use up to 64 letters, digits, spaces, `.`, `-` and `_`, and start with a letter or digit"))
		} else if other, taken := folded[strings.ToLower(name)]; taken {
			faults = append(faults, diag.New("camera-name", "this name differs from %q only in case, as two files cannot on macOS or Windows", other).
				At("cameras", name).Fix("rename one of the two"))
		}
		folded[strings.ToLower(name)] = name
	}
	if _, exists := o.Cameras[o.Preview.Camera]; !exists && o.Preview.Camera != "" {
		faults = append(faults, diag.New("unknown-camera", "there is no camera named %q", o.Preview.Camera).
			At("preview", "camera").Fix("add it to `cameras`").Suggest(o.Preview.Camera, names))
	}
	return faults
}
