package ui

import "context"

// task is work in the background. A new one cancels the old, whose results are then dropped.
type task struct {
	number int
	cancel context.CancelFunc
}

// start gives the work a post function, which runs an update on the window unless a later task has begun.
func (t *task) start(do func(func()), work func(ctx context.Context, post func(update func()))) {
	t.abandon()
	ctx, cancel := context.WithCancel(context.Background())
	number := t.number
	t.cancel = cancel
	go func() {
		defer cancel()
		work(ctx, func(update func()) {
			do(func() {
				if t.number == number {
					update()
				}
			})
		})
	}()
}

// stop lets the work show what it has.
func (t *task) stop() {
	if t.cancel != nil {
		t.cancel()
	}
}

func (t *task) abandon() {
	t.stop()
	t.number++
}

// queue runs work in the background, in the order given, and drops none.
type queue struct{ last chan struct{} }

func (q *queue) add(work func()) {
	before, done := *q, make(chan struct{})
	q.last = done
	go func() {
		defer close(done)
		before.wait()
		work()
	}()
}

func (q queue) wait() {
	if q.last != nil {
		<-q.last
	}
}
