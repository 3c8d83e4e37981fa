package graph

import (
	"encoding/hex"
	"strconv"

	"github.com/cityc/cityc/cache"
)

// Besides its outputs, an action's record holds these. No stage's output starts like them.
const (
	reserved        = "\x00"
	ingredientsBlob = reserved + "ingredients"
	paramsBlob      = reserved + "params"
	warningsBlob    = reserved + "warnings"
)

// appendIngredients writes all that decides an action's result. Its key is the digest of this text:
//
//	stage blocks
//	code v1.2.0 go1.26.8
//	params 9f86d0…
//	input "site" "" 60303a…
func (n *Node) appendIngredients(text []byte) []byte {
	text = append(append(text, "stage "...), n.stage.Name...)
	text = append(append(text, "\ncode "...), n.graph.code...)
	text = hex.AppendEncode(append(text, "\nparams "...), n.paramsDigest.Hash[:])
	for in := range n.given {
		text = in.appendLine(append(text, '\n'))
	}
	return text
}

func (in given) appendLine(text []byte) []byte {
	text = appendQuoted(append(text, "input "...), in.role)
	text = appendQuoted(append(text, ' '), in.ref.name)
	return hex.AppendEncode(append(text, ' '), in.digest.Hash[:])
}

// appendQuoted is strconv.AppendQuote, which is slow, with a short cut for plain text.
func appendQuoted(text []byte, s string) []byte {
	for i := range len(s) {
		if c := s[i]; c < ' ' || c > '~' || c == '"' || c == '\\' {
			return strconv.AppendQuote(text, s)
		}
	}
	return append(append(append(text, '"'), s...), '"')
}

func isProvenance(blob cache.Blob) bool {
	return blob.Name == ingredientsBlob || blob.Name == paramsBlob
}

// provenance returns the blobs from which a later build works out what changed.
func (n *Node) provenance() []cache.Blob {
	return []cache.Blob{
		cache.NewBlob(ingredientsBlob, n.appendIngredients(nil)),
		{Name: paramsBlob, Digest: n.paramsDigest, Data: n.params},
	}
}
