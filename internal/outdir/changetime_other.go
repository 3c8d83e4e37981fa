//go:build !linux && !darwin

package outdir

import "io/fs"

// changeTime is not to be had here, so size and modification time must do.
func changeTime(fs.FileInfo) int64 { return 0 }
