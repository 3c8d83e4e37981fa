//go:build !linux

package outdir

import "os"

func reserve(*os.File, int64) {}
