package compiler

import (
	"context"

	"github.com/cityc/cityc/compiler/internal/load"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/tree"
	"github.com/cityc/cityc/internal/watch"
)

// Watch calls work at once, and again whenever a spec, import or data file that
// it read through its compiler changes, until the context ends. Work that has
// become stale is cancelled. Its errors go to failed, but for a first one that
// no edit can mend, such as a spec that does not exist, which Watch returns.
func (c *Compiler) Watch(ctx context.Context, work func(context.Context, *Compiler) error, failed func(error)) error {
	rounds := 0
	return watch.Repeat(ctx, c.disk(), func(ctx context.Context, files tree.Tree) error {
		watching := *c
		watching.watched = files
		err := work(ctx, &watching)
		if rounds++; err == nil || ctx.Err() != nil {
			return nil
		}
		if first := diag.From(err)[0]; rounds == 1 && (first.File == "" || first.Code == load.CodeNoSpec) {
			return err
		}
		failed(err)
		return nil
	})
}
