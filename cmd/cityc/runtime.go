package main

import (
	"runtime"
	"runtime/debug"
)

// delayFirstCollection spares a short build the dozen collections that Go makes while its heap is small.
func delayFirstCollection() {
	const startAt = 100 << 20 // bytes
	limit := debug.SetMemoryLimit(-1)
	percent := debug.SetGCPercent(-1)
	debug.SetMemoryLimit(min(limit, startAt))
	runtime.AddCleanup(new([64]byte), func(struct{}) {
		debug.SetGCPercent(percent)
		debug.SetMemoryLimit(limit)
	}, struct{}{})
}

// useProcessors holds the whole process to --jobs, its garbage collector and the writing of files too.
func useProcessors(jobs int) {
	if jobs > 0 && jobs < runtime.GOMAXPROCS(0) {
		runtime.GOMAXPROCS(jobs)
	}
}
