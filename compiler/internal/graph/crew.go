package graph

import "sync"

// crew runs tasks in the order given, on a bounded number of goroutines.
type crew struct {
	size int

	mu     sync.Mutex
	tasks  []func()
	active int
	idle   chan struct{} // closed when the last goroutine ends
}

// do never waits.
func (c *crew) do(task func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.tasks = append(c.tasks, task)
	if c.active == 0 {
		c.idle = make(chan struct{})
	}
	if c.active < c.size {
		c.active++
		go func() {
			for task := c.next(); task != nil; task = c.next() {
				task()
			}
		}()
	}
}

func (c *crew) next() (task func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.tasks) > 0 {
		task, c.tasks[0], c.tasks = c.tasks[0], nil, c.tasks[1:]
	} else if c.active--; c.active == 0 {
		close(c.idle)
	}
	return task
}

// wait waits until no task is left.
func (c *crew) wait() {
	c.mu.Lock()
	idle := c.idle
	c.mu.Unlock()
	if idle != nil {
		<-idle
	}
}
