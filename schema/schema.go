// Package schema holds #City and the built-in styles and models, as CUE.
//
// A spec is unified with #City without importing it. To name its definitions,
// or to build on the libraries, a spec imports ImportPath or a folder below it.
package schema

import (
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"cuelang.org/go/cue/build"
	"cuelang.org/go/cue/cuecontext"
	"cuelang.org/go/cue/errors"
	"cuelang.org/go/cue/parser"
	"cuelang.org/go/cue/token"
)

// ImportPath is the CUE import path of the schema.
const ImportPath = "github.com/cityc/cityc/schema"

//go:embed *.cue */*.cue
var folder embed.FS

// Sources returns the text of every CUE file, by its path below ImportPath.
func Sources() map[string][]byte {
	sources := map[string][]byte{}
	for _, name := range append(cueFiles("."), cueFiles("*")...) {
		sources[name], _ = folder.ReadFile(name) // embedded files are always readable
	}
	return sources
}

func cueFiles(dir string) []string {
	names, _ := fs.Glob(folder, path.Join(dir, "*.cue")) // fails only on a malformed pattern
	return names
}

// Instance returns the embedded CUE package with an import path, or nil.
func Instance(context *build.Context, importPath string) *build.Instance {
	dir, isOurs := strings.CutPrefix(importPath+"/", ImportPath+"/")
	names := cueFiles(path.Clean(dir))
	if !isOurs || len(names) == 0 {
		return nil
	}
	instance := context.NewInstance(importPath, func(_ token.Pos, imported string) *build.Instance {
		return Instance(context, imported)
	})
	instance.ImportPath = importPath
	for _, name := range names {
		text, _ := folder.ReadFile(name)
		if file, err := parser.ParseFile(path.Join(ImportPath, name), text); err != nil {
			instance.ReportError(errors.Promote(err, name))
		} else {
			_ = instance.AddSyntax(file) // a fault stays in instance.Err
		}
	}
	return instance
}

// Library evaluates a built-in library, "styles" or "models", and decodes each of its entries as JSON.
func Library[T any](name string) (map[string]T, error) {
	instance := Instance(build.NewContext(), path.Join(ImportPath, name))
	if instance == nil {
		return nil, fmt.Errorf("there is no library of %s", name)
	}
	text, err := cuecontext.New().BuildInstance(instance).MarshalJSON()
	if err != nil {
		return nil, fmt.Errorf("the library of %s: %s", name, errors.Details(err, nil))
	}
	var entries map[string]T
	err = json.Unmarshal(text, &entries)
	return entries, err
}
