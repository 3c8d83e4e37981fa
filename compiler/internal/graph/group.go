package graph

import (
	"cmp"
	"maps"
	"slices"
	"sync"
	"time"
)

// A job costs 50 to 300 ms before any work is done, so actions go to workers in groups.
const (
	worthSending = 100 * time.Millisecond // a group that would take less stays here
	fullGroup    = 2 * time.Second        // of work; larger groups would balance badly
	largestGroup = 256                    // actions
	unknownCost  = 250 * time.Millisecond // assumed of a stage that has never been timed
	gathering    = 10 * time.Millisecond  // for actions that become ready together
)

// cost is how long the actions of a stage have taken.
type cost struct {
	Total time.Duration
	Count int64
}

// outbox holds the results that wait for a worker.
type outbox struct {
	mu       sync.Mutex
	waiting  map[string][]*result // by stage
	jobs     int                  // being executed
	gathered *time.Timer          // set while a dispatch is due
	costs    map[string]cost      // by stage, in this build
}

func (o *outbox) observe(stage string, took time.Duration) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.costs[stage] = cost{o.costs[stage].Total + took, o.costs[stage].Count + 1}
}

// estimate goes by this build, or else the last one. It needs the outbox's lock.
func (g *Graph) estimate(stage string) time.Duration {
	known := cmp.Or(g.outbox.costs[stage], g.last().Costs[stage], cost{unknownCost, 1})
	return max(known.Total/time.Duration(max(known.Count, 1)), time.Microsecond)
}

// post hands a result to the executors.
func (g *Graph) post(r *result) {
	o := &g.outbox
	o.mu.Lock()
	defer o.mu.Unlock()
	o.waiting[r.node.name.stage] = append(o.waiting[r.node.name.stage], r)
	if o.gathered == nil {
		o.gathered = time.AfterFunc(gathering, g.dispatch)
	}
}

// dispatch fills the executors with groups, and takes back what is not worth their while.
func (g *Graph) dispatch() {
	capacity := g.client.Capacity()
	if g.err() != nil {
		capacity = 0 // the local queue knows which actions still matter
	}
	o := &g.outbox
	o.mu.Lock()
	defer o.mu.Unlock()
	o.gathered = nil
	for _, stage := range o.stagesInOrder() {
		waiting, each := o.waiting[stage], g.estimate(stage)
		for capacity > o.jobs && time.Duration(len(waiting))*each >= worthSending {
			group := waiting[:groupSize(len(waiting), each, capacity-o.jobs)]
			waiting = waiting[len(group):]
			o.jobs++
			go g.executeAndDispatch(group)
		}
		if capacity == 0 || time.Duration(len(waiting))*each < worthSending {
			for _, r := range waiting {
				g.lookups.do(func() { g.runHere(r) })
			}
			waiting = nil
		}
		if o.waiting[stage] = waiting; len(waiting) == 0 {
			delete(o.waiting, stage)
		}
	}
}

// stagesInOrder puts first the stage whose waiting action was added first.
func (o *outbox) stagesInOrder() []string {
	return slices.SortedFunc(maps.Keys(o.waiting), func(a, b string) int {
		return o.waiting[a][0].node.index - o.waiting[b][0].node.index
	})
}

// groupSize spreads waiting actions of one cost over the free places, in groups that are worth a job.
func groupSize(waiting int, each time.Duration, free int) int {
	least := int((worthSending + each - 1) / each)
	even := (waiting + free - 1) / free
	return min(max(min(even, int(fullGroup/each)), least), largestGroup, waiting)
}

func (g *Graph) executeAndDispatch(group []*result) {
	g.execute(group)
	g.outbox.mu.Lock()
	g.outbox.jobs--
	g.outbox.mu.Unlock()
	g.dispatch()
}
