package solve

import "context"

// A Spare is a worker that starts ahead of its job, while the formula is still being made. It serves
// one Run; later ones start their own.
type Spare struct {
	// started yields the process once, or nothing if it could not be started.
	started chan *process
	end     context.CancelFunc
}

// NewSpare starts a worker on this machine. The caller must Close it after the last Run that it was given to.
func NewSpare() *Spare {
	life, end := context.WithCancel(context.Background())
	s := &Spare{started: make(chan *process, 1), end: end}
	go func() {
		defer close(s.started)
		// Run meets the same error, and reports it.
		if p, err := (worker{}).start(life); err == nil {
			s.started <- p
		}
	}()
	return s
}

// take returns the process, which from now on ends with ctx, or nil if there is none.
func (s *Spare) take(ctx context.Context) *process {
	if s == nil {
		return nil
	}
	p := <-s.started
	if p != nil {
		context.AfterFunc(ctx, s.end)
	}
	return p
}

// Close ends the worker, if no Run has used it.
func (s *Spare) Close() {
	s.end()
	if p := <-s.started; p != nil {
		_ = p.Wait() // it was killed
	}
}
