package revision

import (
	"cmp"
	"strings"

	"github.com/go-git/go-git/v5/plumbing"
	"github.com/go-git/go-git/v5/plumbing/object"

	"github.com/cityc/cityc/internal/diag"
)

// resolve returns the commit that a revision names. A...B is their merge base, and a side left out is HEAD.
func (r repository) resolve(revision string) (*object.Commit, error) {
	left, right, isRange := strings.Cut(revision, "...")
	if !isRange {
		return r.commit(revision)
	}
	a, err := r.commit(cmp.Or(left, "HEAD"))
	if err != nil {
		return nil, err
	}
	b, err := r.commit(cmp.Or(right, "HEAD"))
	if err != nil {
		return nil, err
	}
	if base := r.mergeBase(a, b); base != nil {
		return base, nil
	}
	return nil, r.absent(diag.New("no-revision", "the two sides of %s have no commit in common", revision))
}

func (r repository) commit(revision string) (*object.Commit, error) {
	// go-git would ignore these parts, and silently answer with another commit.
	if revision == "" || strings.Contains(revision, "@{") || strings.Contains(revision, "..") {
		return nil, diag.New("no-revision", "%q is not a revision that cityc reads", revision).
			Fix("use a branch, a tag, a commit, HEAD~2, or main... for the merge base")
	}
	hash, err := r.ResolveRevision(plumbing.Revision(revision))
	if err == nil {
		var commit *object.Commit
		if commit, err = r.CommitObject(*hash); err == nil {
			return commit, nil
		}
	}
	unknown := diag.New("no-revision", "the repository has no revision %s", revision).Fix("check its spelling, or run `git fetch`")
	if near := diag.Nearest(revision, r.referenceNames()); near != "" && near != revision && !strings.ContainsAny(revision, "~^") {
		unknown = unknown.Suggest(revision, []string{near})
	} else if _, err := r.ResolveRevision(plumbing.Revision("origin/" + revision)); err == nil {
		return nil, unknown.Fix("did you mean `origin/%s`?", revision)
	}
	return nil, r.absent(unknown)
}

func (r repository) referenceNames() []string {
	var names []string
	if references, err := r.References(); err == nil {
		_ = references.ForEach(func(reference *plumbing.Reference) error { // the names only serve a suggestion
			names = append(names, reference.Name().Short())
			return nil
		})
	}
	return names
}

// absent puts the blame for a missing commit on a shallow clone, if this is one.
func (r repository) absent(fault diag.Diagnostic) diag.Diagnostic {
	if cuts, _ := r.Storer.Shallow(); len(cuts) > 0 {
		fault.Code, fault.Message = "shallow-clone", fault.Message+", and this clone is shallow"
		return fault.Fix("run `git fetch --unshallow`; in GitHub Actions, give actions/checkout `fetch-depth: 0`")
	}
	return fault
}

// mergeBase returns the newest common ancestor that leads to no other, or nil.
// go-git's own fails at the edge of a shallow clone, even when the base is there.
func (r repository) mergeBase(a, b *object.Commit) *object.Commit {
	ofA := r.ancestors([]plumbing.Hash{a.Hash}, nil)
	var common []*object.Commit
	var above []plumbing.Hash
	for hash, commit := range r.ancestors([]plumbing.Hash{b.Hash}, ofA) {
		if ofA[hash] != nil {
			common, above = append(common, commit), append(above, commit.ParentHashes...)
		}
	}
	var base *object.Commit
	var older map[plumbing.Hash]*object.Commit
	if len(common) > 1 {
		older = r.ancestors(above, nil)
	}
	for _, commit := range common {
		if older[commit.Hash] == nil && (base == nil ||
			cmp.Or(commit.Committer.When.Compare(base.Committer.When), strings.Compare(commit.Hash.String(), base.Hash.String())) > 0) {
			base = commit
		}
	}
	return base
}

// ancestors returns the commits that can be reached from some, going no further than those in stop.
func (r repository) ancestors(next []plumbing.Hash, stop map[plumbing.Hash]*object.Commit) map[plumbing.Hash]*object.Commit {
	reached := map[plumbing.Hash]*object.Commit{}
	for ; len(next) > 0; next = next[1:] {
		if reached[next[0]] != nil {
			continue
		}
		if commit, err := r.CommitObject(next[0]); err == nil {
			if reached[next[0]] = commit; stop[next[0]] == nil {
				next = append(next, commit.ParentHashes...)
			}
		}
	}
	return reached
}
