package outdir

import (
	"os"
	"syscall"
)

// reserve allots a file's blocks at once. Else ext4 does so page by page, and flushes the file when it replaces another.
func reserve(file *os.File, size int64) {
	const keepSize = 1
	_ = syscall.Fallocate(int(file.Fd()), keepSize, 0, size) // without it the file is only written more slowly
}
