package diag

import (
	"slices"
	"strings"
)

// longestList is the most choices that a hint spells out.
const longestList = 16

// Suggest adds a hint that names the choice nearest to a misspelt word, or
// else the choices themselves when they are few.
func (d Diagnostic) Suggest(word string, choices []string) Diagnostic {
	if nearest := Nearest(word, choices); nearest != "" {
		return d.Fix("did you mean `%s`?", nearest)
	}
	if len(choices) > 0 && len(choices) <= longestList {
		return d.Fix("choose from: %s", strings.Join(slices.Sorted(slices.Values(choices)), ", "))
	}
	return d
}

// Nearest returns the choice that a word is likely a misspelling of, or "".
func Nearest(word string, choices []string) string {
	typed := []rune(strings.ToLower(word))
	best, least := "", min(3, len(typed)/3+1, max(1, len(typed)/2))+1
	for _, choice := range slices.Sorted(slices.Values(choices)) {
		if distance := editDistance(typed, []rune(strings.ToLower(choice))); distance < least {
			best, least = choice, distance
		}
	}
	return best
}

// editDistance counts insertions, deletions, replacements and swaps of neighbours.
func editDistance(a, b []rune) int {
	older, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, previous, row = previous, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			replace := previous[j-1]
			if a[i-1] != b[j-1] {
				replace++
			}
			row[j] = min(replace, previous[j]+1, row[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}
