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
	Model spec.Model `json:"model"` // as the files now give it, with what they compute from the changes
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
	current, exists := city.Models[r.Name]
	if exists != (r.Before != nil) {
		return out, diag.New("editor-stale", "the spec has gained or lost this model since the editor opened").
			Fix("reopen the editor").At("models", r.Name)
	}
	edit, err := revisionOf(r, current)
	if err != nil {
		return out, err
	}
	documents, err := e.stating(ctx, files, edit.root)
	if err == nil {
		err = edit.apply(documents)
	}
	if err != nil {
		return out, err
	}
	files.take(documents)
	if _, city, err = e.read(ctx, files); err != nil {
		return out, append(diag.List{diag.New("editor-unsaved", "nothing was saved, since the spec would have had the faults below").
			Fix("what the file shares or refers to by name must be changed there")}, diag.From(err)...)
	}
	out.Model = city.Models[r.Name]
	if err := edit.check(out.Model); err != nil {
		return out, err
	}
	out.Files, err = files.write()
	return out, err
}

// stating returns the files that spell out a model, or else the spec's own.
func (e *editor) stating(ctx context.Context, files *draft, root []string) (documents cueedit.Files, err error) {
	paths := files.own()
	for i, path := range paths {
		document, err := files.document(path)
		if err != nil {
			return nil, err
		}
		if document.Declares(root) && (i == 0 || e.reaches(ctx, files, path, root)) {
			documents = append(documents, document)
		}
	}
	if documents != nil {
		return documents, nil
	}
	document, err := files.document(paths[0])
	return cueedit.Files{document}, err
}

// reaches tells an imported file's model from a mere namesake, by trying whether a part added there shows in the spec's.
func (e *editor) reaches(ctx context.Context, files *draft, path string, root []string) bool {
	const probe = "editor's probe"
	document, err := files.document(path)
	if err != nil || (cueedit.Files{document}).Set(slices.Concat(root, []string{"parts", probe}), nil, cueedit.Struct{}) != nil {
		return false
	}
	files.take(cueedit.Files{document})
	_, city, err := e.read(ctx, files)
	if err != nil {
		return true // the spec reads it, and will not take the part
	}
	_, shows := city.Models[root[1]].Parts[probe]
	return shows
}
