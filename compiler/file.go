package compiler

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"io"

	"golang.org/x/sync/errgroup"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/compiler/internal/pipeline"
	"github.com/cityc/cityc/internal/outdir"
)

// onDisk describes a file by the digests of its parts, which are read only if it must be written.
func onDisk(ctx context.Context, file pipeline.File, prefetch func()) outdir.File {
	recipe, size := sha256.New(), int64(0)
	for _, part := range file.Parts {
		digest, _ := part.Digest() // an absent part is empty
		recipe.Write(digest.Hash[:])
		size += digest.Size
	}
	return outdir.File{Path: file.Path, Recipe: hex.EncodeToString(recipe.Sum(nil)), Size: size, Write: func(w io.Writer) error {
		prefetch()
		return cmp.Or(writeParts(w, file.Parts), ctx.Err())
	}}
}

// writeParts writes them in order, and reads and checks the next few meanwhile.
func writeParts(w io.Writer, parts []graph.Ref) error {
	const readAhead = 4
	copying, failed := errgroup.WithContext(context.Background())
	copying.SetLimit(readAhead)
	turn := make(chan struct{})
	close(turn)
	for _, part := range parts {
		if failed.Err() != nil {
			break
		}
		own, next := inTurn{w, turn}, make(chan struct{})
		copying.Go(func() error {
			_, err := part.WriteTo(own)
			<-own.turn // an absent part writes nothing, and so has not waited
			close(next)
			return err
		})
		turn = next
	}
	return copying.Wait()
}

// inTurn writes once its channel is closed.
type inTurn struct {
	w    io.Writer
	turn <-chan struct{}
}

func (t inTurn) Write(data []byte) (int, error) {
	<-t.turn
	return t.w.Write(data)
}
