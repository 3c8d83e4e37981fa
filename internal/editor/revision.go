package editor

import (
	"reflect"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/editor/cueedit"
	"github.com/cityc/cityc/internal/spec"
)

// revision is what a save does to one model.
type revision struct {
	root    []string // the model's path
	renames [][2]string
	changes []change // below the root, after the renames
	parts   object   // that the model has afterwards
}

// revisionOf fails if the files have changed, since the page loaded them, a value that the request changes too.
func revisionOf(r saveRequest, current spec.Model) (edit revision, err error) {
	edit.root = []string{"models", r.Name}
	after, err := objectOf(r.After)
	if edit.parts, _ = after["parts"].(object); err != nil || r.Before == nil {
		edit.changes = []change{{value: after}}
		return edit, err
	}
	for _, rename := range r.Renames {
		from, to := rename[0], rename[1]
		_, had := r.Before.Parts[from]
		if _, taken := r.Before.Parts[to]; !had || taken {
			continue // then it is saved as a part that is added or changed
		}
		_, has := current.Parts[from]
		if _, taken := current.Parts[to]; !has || taken {
			return edit, edit.stale([]string{"parts", to})
		}
		for _, model := range []spec.Model{*r.Before, current} {
			model.Parts[to] = model.Parts[from]
			delete(model.Parts, from)
		}
		edit.renames = append(edit.renames, rename)
	}
	before, err := objectOf(*r.Before)
	if err != nil {
		return edit, err
	}
	now, err := objectOf(current)
	for _, c := range changes(nil, before, after) {
		if value := valueAt(now, c.path); reflect.DeepEqual(value, c.value) {
			continue
		} else if !reflect.DeepEqual(value, c.old) || valueAt(now, c.path[:len(c.path)-1]) == nil {
			return edit, edit.stale(c.path)
		}
		edit.changes = append(edit.changes, c)
	}
	return edit, err
}

func (r revision) stale(path []string) error {
	return r.place(diag.New("editor-stale", "nothing was saved, since this was also changed in the file").
		Fix("undo that change here, or revert to the file"), path)
}

func (r revision) place(fault diag.Diagnostic, path []string) error {
	for _, key := range slices.Concat(r.root, path) {
		fault.Path = diag.Below(fault.Path, key)
	}
	return fault
}

func (r revision) apply(documents cueedit.Files) (err error) {
	for _, rename := range r.renames {
		if err := documents.Rename(slices.Concat(r.root, []string{"parts", rename[0]}), rename[1]); err != nil {
			return err
		}
	}
	for _, c := range r.changes {
		if path := slices.Concat(r.root, c.path); c.value == nil {
			err = documents.Remove(path)
		} else {
			err = documents.Set(path, c.old, written(c.value))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// check fails when the edited files do not give what was asked, as when a removed value also comes from elsewhere.
func (r revision) check(result spec.Model) error {
	got, err := objectOf(result)
	if err != nil {
		return err
	}
	refusal := diag.New("editor-unsaved", "nothing was saved, since this is computed or shared with others").Fix("change it in the file")
	for _, c := range r.changes {
		if path := c.unmet(got); path != nil {
			return r.place(refusal, path)
		}
	}
	for _, rename := range r.renames {
		for _, name := range rename {
			if _, has := result.Parts[name]; has != (r.parts[name] != nil) {
				return r.place(refusal, []string{"parts", name})
			}
		}
	}
	return nil
}
