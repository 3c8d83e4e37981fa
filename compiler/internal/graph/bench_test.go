package graph

import (
	"context"
	"fmt"
	"testing"

	"github.com/cityc/cityc/internal/stage"
)

var fillerStage = stage.Define("filler", func(call *stage.Call, p struct{ Number, Large int }) error {
	for _, name := range []string{"a", "b"} {
		call.PutBytes(name, fmt.Append(make([]byte, 2000), name, p.Number))
	}
	if p.Large > 0 {
		call.PutBytes("large", fmt.Append(make([]byte, p.Large, p.Large+8), p.Number))
	}
	return nil
})

// fill builds layers of actions that cost nothing, each with 12 inputs. Every
// 6,000 make about as much as Istanbul: 12,000 small blobs, and 250 MB of large ones.
func fill(b *testing.B, options Options, actions int) {
	options.Project, options.Jobs = "bench", 0
	g := New(context.Background(), options)
	nodes, layer := make([]*Node, actions), actions/12
	for i := range nodes {
		var refs []Ref
		for j := 0; j < 12 && i >= layer; j++ {
			refs = append(refs, nodes[(i/layer-1)*layer+(i+j)%layer].Out("a"))
		}
		params := struct{ Number, Large int }{Number: i}
		if i%6 == 0 {
			params.Large = 250_000
		}
		nodes[i] = Add(g, fillerStage, fmt.Sprint(i), params, In("parts", refs...))
	}
	check(b, g.Wait())
	check(b, g.Close())
}

func BenchmarkCold(b *testing.B) {
	for b.Loop() {
		fill(b, local(b), 6000)
	}
}

func BenchmarkUnchanged(b *testing.B) {
	options := local(b)
	fill(b, options, 6000)
	for b.Loop() {
		fill(b, options, 6000)
	}
}
