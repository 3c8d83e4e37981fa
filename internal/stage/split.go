package stage

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Split returns what work gives for each index below count, in that order, and uses all processors for it.
// It is for a stage that the whole build waits for. The calls must not write what another reads.
func Split[T any](count int, work func(index int) T) []T {
	results, causes := make([]T, count), make([]any, runtime.GOMAXPROCS(0))
	var next atomic.Int64
	var workers sync.WaitGroup
	for worker := range causes {
		workers.Go(func() {
			defer func() { causes[worker] = recover() }()
			for i := next.Add(1) - 1; i < int64(count); i = next.Add(1) - 1 {
				results[i] = work(int(i))
			}
		})
	}
	workers.Wait()
	for _, cause := range causes {
		if cause != nil {
			panic(cause) // where Stage.Run can catch it
		}
	}
	return results
}
