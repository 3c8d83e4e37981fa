package graph

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/stage"
)

// Of each kind, no more reasons than this are spelt out.
const mostReasons = 8

// reasons compares the ingredients of a node that ran with those it had in the last build.
func (g *Graph) reasons(n *Node) []string {
	last := g.last()
	key, known := last.keys[n.name]
	switch {
	case last.Code == "":
		return []string{"first build"}
	case last.Code != g.code:
		return []string{fmt.Sprintf("code: %s → %s", last.Code, g.code)}
	case !known:
		return []string{"new action"}
	case key.Hash == n.result.key.Hash && g.options.Verify:
		return []string{"run again to verify it"}
	case key.Hash == n.result.key.Hash:
		return []string{"its result is no longer in the cache"}
	}
	ingredients, params, kept := g.pastProvenance(key)
	if !kept {
		return []string{"changed, and the last build's record is no longer in the cache"}
	}
	var reasons []string
	if cache.Sum(params) != n.paramsDigest {
		if reasons = changedFields(n.describe(params), n.describe(n.params)); len(reasons) == 0 {
			reasons = []string{"its parameters changed"}
		}
	}
	reasons = append(shorten(reasons, "fields"), shorten(changedInputs(ingredients, slices.Collect(n.given)), "inputs")...)
	for i := range reasons {
		reasons[i] = diag.Printable(reasons[i])
	}
	return reasons
}

func (g *Graph) pastProvenance(key cache.Digest) (ingredients string, params []byte, kept bool) {
	record, found := g.options.Cache.Lookup(key)
	if !found {
		return "", nil, false
	}
	read := func(name string) ([]byte, bool) {
		blob, _ := record.Find(name)
		data, err := record.Read(blob, nil)
		return data, err == nil
	}
	text, hasText := read(ingredientsBlob)
	params, hasParams := read(paramsBlob)
	return string(text), params, hasText && hasParams
}

func shorten(reasons []string, kind string) []string {
	if len(reasons) <= mostReasons+1 {
		return reasons
	}
	return append(reasons[:mostReasons], fmt.Sprintf("and %d more %s", len(reasons)-mostReasons, kind))
}

// changedFields lists each field that differs, as `path: before → after`.
func changedFields(before, after []field) []string {
	const unset = "unset"
	gone := map[string]field{}
	for _, f := range before {
		gone[f.path] = f
	}
	var changes []string
	for _, f := range after {
		switch old, existed := gone[f.path]; {
		case existed && old.value != f.value:
			changes = append(changes, fmt.Sprintf("%s: %s → %s", f.path, old.value, f.value))
		case !existed && !f.zero:
			changes = append(changes, fmt.Sprintf("%s: %s → %s", f.path, unset, f.value))
		}
		delete(gone, f.path)
	}
	for _, f := range before {
		if _, isGone := gone[f.path]; isGone && !f.zero {
			changes = append(changes, fmt.Sprintf("%s: %s → %s", f.path, f.value, unset))
		}
	}
	return changes
}

// changedInputs names the inputs that the old ingredients lack, and the roles that lost some.
func changedInputs(ingredients string, inputs []given) []string {
	var oldLines, newLines, changes, oldRoles []string
	unmatched, lost := map[string]int{}, map[string]int{}
	for line := range strings.SplitSeq(ingredients, "\n") {
		if rest, isInput := strings.CutPrefix(line, "input "); isInput {
			quoted, _ := strconv.QuotedPrefix(rest)
			role, _ := strconv.Unquote(quoted)
			oldLines, oldRoles = append(oldLines, line), append(oldRoles, role)
			unmatched[line]++
			lost[role]++
		}
	}
	for _, in := range inputs {
		line := string(in.appendLine(nil))
		newLines = append(newLines, line)
		lost[in.role]--
		if unmatched[line]--; unmatched[line] < 0 {
			changes = append(changes, fmt.Sprintf("input %s changed, from %s", plainRole(in.role), in.ref.origin()))
		}
	}
	for _, role := range oldRoles {
		if lost[role] > 0 {
			changes = append(changes, fmt.Sprintf("input %s has %d fewer", plainRole(role), lost[role]))
		}
	}
	if len(changes) == 0 && !slices.Equal(oldLines, newLines) {
		return []string{"its inputs come in another order"}
	}
	said := map[string]bool{}
	return slices.DeleteFunc(changes, func(change string) bool {
		repeated := said[change]
		said[change] = true
		return repeated
	})
}

// plainRole makes one role of a mesh's two.
func plainRole(role string) string {
	return strings.TrimSuffix(strings.TrimSuffix(role, stage.LayoutSuffix), stage.DataSuffix)
}
