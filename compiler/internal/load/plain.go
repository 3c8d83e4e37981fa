package load

import (
	"cuelang.org/go/cue/scanner"
	"cuelang.org/go/cue/token"
)

// isPlainData reports whether a spec is a short list of literal values. Its
// evaluation cannot run away, so it does without a process of its own.
func (r request) isPlainData() bool {
	const longest = 4 << 10 // bytes, which also bounds the nesting
	if len(r.Sets) > 0 || len(r.Main.Text) > longest {
		return false
	}
	var tokens scanner.Scanner
	tokens.Init(token.NewFile(r.Main.Name, -1, len(r.Main.Text)), r.Main.Text, nil, 0)
	for before := token.ILLEGAL; before != token.EOF; {
		_, next, _ := tokens.Scan()
		switch next {
		case token.IDENT, token.STRING, token.INT, token.FLOAT, token.TRUE, token.FALSE, token.SUB,
			token.COLON, token.COMMA, token.LBRACE, token.RBRACE, token.LBRACK, token.RBRACK, token.EOF:
		default:
			return false
		}
		if before == token.IDENT && next != token.COLON { // a reference, and not a label
			return false
		}
		before = next
	}
	return true
}
