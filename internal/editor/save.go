package editor

import (
	"context"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/editor/cueedit"
	"github.com/cityc/cityc/internal/spec"
)

// saveRequest holds a model as the page loaded it and as it is now. Only the
// difference is written, so what was typed into the file meanwhile stays.
type saveRequest struct {
	Name    string      `json:"name"`
	Before  *spec.Model `json:"before"` // nil for a new model
	After   spec.Model  `json:"after"`
	Renames [][2]string `json:"renames"` // of parts, from and to, in the order in which they were made
}

type saved struct {
	Model spec.Model `json:"model"`
	Files []string   `json:"files"` // that were written, without their folders
}

// save edits the files in memory, and writes them only if the spec then loads and means what was asked.
func (e *editor) save(ctx context.Context, r saveRequest) (out saved, err error) {
	e.saving.Lock()
	defer e.saving.Unlock()
	files := &draft{Tree: e.disk, read: map[string][]byte{}}
	_, city, err := e.read(ctx, files)
	if err != nil {
		return out, err
	}
	if _, exists := city.Models[r.Name]; exists != (r.Before != nil) {
		return out, diag.New("editor-stale", "the spec has gained or lost this model since the editor opened").
			Fix("reopen the editor").At("models", r.Name)
	}
	documents, err := files.documents()
	if err != nil {
		return out, err
	}
	wanted, err := r.edit(documents, city.Models[r.Name])
	if err != nil {
		return out, err
	}
	files.take(documents)
	if _, city, err = e.read(ctx, files); err != nil {
		return out, append(diag.From(err), diag.New("editor-unsaved", "nothing was saved, since the spec would have had these faults").
			Fix("a value that several parts or models share must be changed in the file"))
	}
	out.Model = city.Models[r.Name]
	if err := agree(r.Name, wanted, out.Model); err != nil {
		return out, err
	}
	out.Files, err = files.write()
	return out, err
}

// edit makes the request's changes in the documents, and returns what the model should then be.
func (r saveRequest) edit(documents cueedit.Files, current spec.Model) (object, error) {
	root := []string{"models", r.Name}
	after, err := objectOf(r.After)
	if err != nil {
		return nil, err
	}
	if r.Before == nil {
		return after, documents.Set(root, written(after))
	}
	for _, rename := range r.Renames {
		from, to := rename[0], rename[1]
		_, had := r.Before.Parts[from]
		if _, taken := r.Before.Parts[to]; !had || taken {
			continue // then it is saved as a part that is added or changed
		}
		if err := documents.Rename(append(root, "parts", from), to); err != nil {
			return nil, err
		}
		for _, model := range []spec.Model{*r.Before, current} {
			if part, exists := model.Parts[from]; exists {
				delete(model.Parts, from)
				model.Parts[to] = part
			}
		}
	}
	before, err := objectOf(*r.Before)
	if err != nil {
		return nil, err
	}
	wanted, err := objectOf(current)
	for _, c := range changes(nil, before, after) {
		if err != nil {
			break
		}
		if c.apply(wanted); c.value == nil {
			err = documents.Remove(slices.Concat(root, c.path))
		} else {
			err = documents.Set(slices.Concat(root, c.path), written(c.value))
		}
	}
	return wanted, err
}

// agree fails when the edited files do not give the wanted model, as when a removed value also comes from elsewhere.
func agree(name string, wanted object, result spec.Model) error {
	got, err := objectOf(result)
	if err != nil {
		return err
	}
	if left := changes(nil, got, wanted); len(left) > 0 {
		steps := []any{"models", name}
		for _, key := range left[0].path {
			steps = append(steps, key)
		}
		return diag.New("editor-unsaved", "nothing was saved, since this value is computed or shared with others").
			Fix("change it in the file").At(steps...)
	}
	return nil
}
