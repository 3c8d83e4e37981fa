// Package load reads a spec and its imports, applies --set, and validates the result against #City.
package load

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io/fs"
	"path/filepath"
	"time"

	"github.com/cityc/cityc/internal/codec"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/tree"
)

// CodeNoSpec is the code of the diagnostic for a spec that does not exist.
const CodeNoSpec = "no-spec"

// Options say where a spec's files are and how it is evaluated.
type Options struct {
	Tree    tree.Tree
	Label   string // stands before file names in diagnostics, such as "HEAD:"
	Sets    []string
	Timeout time.Duration // 0 is DefaultTimeout
	// Evaluator is a command that calls Serve. Without one, CUE runs in this process.
	Evaluator []string
	// Remember, if set, returns what it has kept for the same ingredients, or else calls compute and keeps that.
	Remember func(ingredients []byte, compute func() ([]byte, error)) ([]byte, error)
}

// Spec is a valid spec.
type Spec struct {
	Name    string
	Path    string // as the user gave it
	folder  string // absolute
	options Options
	evaluation
}

// Load reads and validates a spec. Its errors are diagnostics with the user's file and line.
func Load(ctx context.Context, path string, options Options) (*Spec, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	s := &Spec{Path: path, folder: filepath.Dir(absolute), options: options}
	if err = s.evaluate(ctx, absolute); err == nil {
		err = s.check()
	}
	if err != nil {
		return nil, s.Locate(diag.From(err))
	}
	return s, nil
}

func (s *Spec) evaluate(ctx context.Context, file string) error {
	imports := importer{tree: s.options.Tree, folder: s.folder, packages: map[string][]source{}}
	main, err := imports.read(file)
	if errors.Is(err, fs.ErrNotExist) {
		return s.missing(CodeNoSpec, spec.File(filepath.Base(file)))
	} else if err != nil {
		return err
	}
	if err := imports.follow(main, nil); err != nil {
		return err
	}
	work := job{request{main, imports.packages, s.options.Sets}, cmp.Or(s.options.Timeout, DefaultTimeout)}
	compute := func() ([]byte, error) {
		if s.options.Evaluator != nil && !work.Request.isPlainData() {
			s.evaluation = work.runIsolated(ctx, s.options.Evaluator)
		} else {
			s.evaluation = work.run(ctx)
		}
		if s.Faults != nil {
			return nil, s.Faults
		}
		return codec.Marshal(s.evaluation), nil
	}
	var encoded []byte
	if s.options.Remember != nil {
		encoded, err = s.options.Remember(codec.Marshal(work.Request), compute)
	} else {
		encoded, err = compute()
	}
	if err == nil {
		s.evaluation, err = codec.Unmarshal[evaluation](encoded)
	}
	return err
}

// check applies the rules that the schema does not express, and looks for each data file.
func (s *Spec) check() error {
	city, err := s.City()
	if err != nil {
		return err
	}
	s.Name = city.Name
	faults := spec.Check(city)
	if len(faults) == 0 {
		faults = voxelFaults(city)
	}
	spec.Walk(city, func(path string, file *spec.File) {
		if *file == "" {
			return
		}
		if err := s.find(*file); err != nil {
			fault := diag.From(err)[0]
			fault.Path = path
			faults = append(faults, fault)
		}
	})
	if len(faults) > 0 {
		return faults
	}
	return nil
}

// File returns the absolute path of the spec's own file.
func (s *Spec) File() string { return filepath.Join(s.folder, filepath.Base(s.Path)) }

// Wrote reports whether the user, and not a default, gave the value at a CUE path.
func (s *Spec) Wrote(path string) bool {
	_, wrote := s.Places[path]
	return wrote
}

// City returns the spec as a new Go value.
func (s *Spec) City() (*spec.City, error) {
	city := &spec.City{}
	if err := json.Unmarshal(s.JSON, city); err != nil {
		if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			return nil, diag.New("wrong-value", "the %s of `%s` is out of range", wrong.Value, wrong.Field)
		}
		return nil, err
	}
	spec.Walk(city, func(path string, file *spec.File) {
		if *file != "" {
			*file = rebase(*file, s.Places[path].File)
		}
	})
	return city, nil
}

// Locate gives each diagnostic the file and line that the user would open.
func (s *Spec) Locate(diagnostics []diag.Diagnostic) diag.List {
	located := make(diag.List, len(diagnostics))
	for i, d := range diagnostics {
		if at, ok := nearest(s.Places, d.Path); ok && d.File == "" {
			d = at.mark(d)
		}
		switch {
		case d.File == "":
			d.File = s.options.Label + s.Path
		case d.File != setFile && !filepath.IsAbs(d.File):
			d.File = s.options.Label + filepath.Join(filepath.Dir(s.Path), filepath.FromSlash(d.File))
		}
		located[i] = d
	}
	return diag.Merge(located)
}
