package load

import (
	"errors"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/mod/modfile"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/tree"
	"github.com/cityc/cityc/schema"
)

// importer reads the packages that a spec imports. CUE's own loader is not
// used, because it reaches for the network and for files outside the tree.
type importer struct {
	tree     tree.Tree
	folder   string // of the spec
	root     string // of the module; empty until an import needs it
	module   string // its path, without a version
	packages map[string][]source
}

func (im *importer) read(file string) (source, error) {
	content, err := im.tree.ReadFile(file)
	if err != nil {
		return source{}, err
	}
	name, err := filepath.Rel(im.folder, file)
	if err != nil {
		return source{}, err
	}
	return decodeSource(filepath.ToSlash(name), content)
}

// follow reads what a file imports, and what that imports. chain is the way here.
func (im *importer) follow(file source, chain []string) error {
	header, err := file.header()
	if err != nil {
		return err
	}
	for statement := range header.ImportSpecs() {
		imported, _ := strconv.Unquote(statement.Path.Value) // the parser has checked it
		if slices.Contains(chain, imported) {
			return placed(diag.New("import-cycle", "imports form a cycle: %s", strings.Join(append(chain, imported), " → ")), statement.Pos())
		}
		if im.packages[imported] != nil || isBuiltIn(imported) {
			continue
		}
		if im.packages[imported], err = im.find(ast.ParseImportPath(imported)); err != nil {
			if fault := diag.From(err)[0]; fault.File == "" {
				return placed(fault, statement.Pos())
			}
			return err
		}
		for _, member := range im.packages[imported] {
			if err := im.follow(member, append(chain, imported)); err != nil {
				return err
			}
		}
	}
	return nil
}

// isBuiltIn reports whether a package is the schema's, or CUE's own, whose paths have no domain.
func isBuiltIn(imported string) bool {
	domain, _, _ := strings.Cut(imported, "/")
	return !strings.Contains(domain, ".") || strings.HasPrefix(imported+"/", schema.ImportPath+"/")
}

// find returns a package's files: from the module itself, or from those copied into its cue.mod.
func (im *importer) find(imported ast.ImportPath) ([]source, error) {
	if err := im.findModule(); err != nil {
		return nil, err
	}
	if !filepath.IsLocal(imported.Path) || strings.HasPrefix(imported.Path, ".") {
		return nil, diag.New("import", "CUE has no relative imports").Fix("import %q", path.Join(im.module, imported.Path))
	}
	var folders []string
	below, inModule := strings.CutPrefix(imported.Path+"/", im.module+"/")
	if inModule { // a package includes its namesakes in the folders above it
		for dir := path.Clean(below); dir != "."; dir = path.Dir(dir) {
			folders = append(folders, dir)
		}
		folders = append(folders, ".")
	} else {
		for _, kind := range []string{"gen", "pkg", "usr"} {
			folders = append(folders, path.Join("cue.mod", kind, imported.Path))
		}
	}
	var files []source
	for _, folder := range folders {
		members, err := im.members(filepath.Join(im.root, filepath.FromSlash(folder)), imported.Qualifier)
		if err != nil {
			return nil, err
		}
		if files = append(files, members...); inModule && files == nil {
			return nil, diag.New("import", "the module's folder %s has no file of `package %s`", folder, imported.Qualifier)
		}
	}
	if files == nil {
		return nil, diag.New("import", "%s is not part of the module %s", imported.Path, im.module).
			Fix("a build uses no network: copy the package to cue.mod/pkg/%s", imported.Path)
	}
	return files, nil
}

func (im *importer) findModule() error {
	for folder := im.folder; im.root == ""; folder = filepath.Dir(folder) {
		file, err := im.read(filepath.Join(folder, "cue.mod", "module.cue"))
		switch {
		case err == nil:
			module, err := modfile.ParseLegacy(file.Text, file.Name)
			if err != nil {
				return syntaxError(err)
			}
			im.root = folder
			im.module, _, _ = ast.SplitPackageVersion(module.Module)
		case folder == filepath.Dir(folder), diag.From(err)[0].Code == "confined":
			return diag.New("import", "imports need a CUE module, and no cue.mod/module.cue lies beside the spec or above it").
				Fix("`cityc init` writes one")
		case !errors.Is(err, fs.ErrNotExist):
			return err
		}
	}
	return nil
}

// members returns the files in a folder that belong to a package.
func (im *importer) members(folder, packageName string) ([]source, error) {
	names, err := im.tree.List(folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	var files []source
	for _, name := range names {
		if !isPackageFile(name) {
			continue
		}
		file, err := im.read(filepath.Join(folder, name))
		if err != nil {
			return nil, err
		}
		header, err := file.header()
		if err != nil {
			return nil, err
		}
		if header.PackageName() == packageName {
			files = append(files, file)
		}
	}
	return files, nil
}

func isPackageFile(name string) bool {
	stem, isCUE := strings.CutSuffix(name, ".cue")
	return isCUE && !strings.ContainsAny(name[:1], "._") && !strings.HasSuffix(stem, "_test") && !strings.HasSuffix(stem, "_tool")
}
