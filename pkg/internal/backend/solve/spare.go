package solve

import "sync"

// A Spare keeps workers that have no job, so that a job need not wait for a process to start. The first starts at
// once, while the formula is still being made. A worker comes back after each job that it was not stopped in.
// Several goroutines may use a Spare at once.
type Spare struct {
	// started is closed when the first worker is among the idle ones, or could not be started.
	started chan struct{}
	lock    sync.Mutex
	idle    []*process
}

// NewSpare starts a worker on this machine. The caller must Close it after the last job that it was given to.
func NewSpare() *Spare {
	s := &Spare{started: make(chan struct{})}
	go func() {
		defer close(s.started)
		// A job meets the same error, and reports it.
		if p, err := startProcess(nil); err == nil {
			s.put(p)
		}
	}()
	return s
}

// take returns an idle worker, or nil if there is none.
func (s *Spare) take() *process {
	if s == nil {
		return nil
	}
	<-s.started
	s.lock.Lock()
	defer s.lock.Unlock()
	if len(s.idle) == 0 {
		return nil
	}
	p := s.idle[len(s.idle)-1]
	s.idle = s.idle[:len(s.idle)-1]
	return p
}

func (s *Spare) put(p *process) {
	s.lock.Lock()
	defer s.lock.Unlock()
	s.idle = append(s.idle, p)
}

// Close ends the idle workers.
func (s *Spare) Close() {
	for p := s.take(); p != nil; p = s.take() {
		p.close()
	}
}
