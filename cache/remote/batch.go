package remote

import (
	"sync"
	"time"
)

const (
	concurrentBatches = 4
	// A batch waits this long for company, since requests come in bursts.
	gathering = 2 * time.Millisecond
)

// batcher joins the requests of many goroutines into few calls.
type batcher[Q, A any] struct {
	send  func([]Q) ([]A, error) // answers in the order asked
	weigh func(Q) int64

	mu      sync.Mutex
	queue   []*request[Q, A]
	senders int
}

type request[Q, A any] struct {
	question Q
	answer   A
	err      error
	done     *sync.WaitGroup
}

// ask returns an answer to each question. No call weighs more than limit.
func (b *batcher[Q, A]) ask(questions []Q, limit int64) ([]A, error) {
	if len(questions) == 0 {
		return nil, nil
	}
	var done sync.WaitGroup
	done.Add(len(questions))
	requests := make([]request[Q, A], len(questions))
	b.mu.Lock()
	for i, question := range questions {
		requests[i] = request[Q, A]{question: question, done: &done}
		b.queue = append(b.queue, &requests[i])
	}
	if b.senders < concurrentBatches {
		b.senders++
		go b.drain(limit)
	}
	b.mu.Unlock()
	done.Wait()
	answers := make([]A, len(requests))
	for i, r := range requests {
		if r.err != nil {
			return nil, r.err
		}
		answers[i] = r.answer
	}
	return answers, nil
}

func (b *batcher[Q, A]) drain(limit int64) {
	time.Sleep(gathering)
	for batch := b.take(limit); len(batch) > 0; batch = b.take(limit) {
		questions := make([]Q, len(batch))
		for i, r := range batch {
			questions[i] = r.question
		}
		answers, err := b.send(questions)
		for i, r := range batch {
			if r.err = err; err == nil {
				r.answer = answers[i]
			}
			r.done.Done()
		}
	}
}

// take returns the next batch. With none, it counts the sender as gone.
func (b *batcher[Q, A]) take(limit int64) []*request[Q, A] {
	b.mu.Lock()
	defer b.mu.Unlock()
	var batch []*request[Q, A]
	for len(b.queue) > 0 {
		if limit -= b.weigh(b.queue[0].question); limit < 0 && len(batch) > 0 {
			break
		}
		batch = append(batch, b.queue[0])
		b.queue[0], b.queue = nil, b.queue[1:]
	}
	if len(batch) == 0 {
		b.senders--
	}
	return batch
}
