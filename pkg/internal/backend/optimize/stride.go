package optimize

// A stride is how far below the best solution the next is asked for. It doubles while solutions are found, so
// that a wide gap takes few steps.
type stride struct {
	length int64
	// A solver that cannot be interrupted might never return from a stride that is too long. Its strides stay
	// at 1 until patience steps in a row have succeeded.
	patience, successes int
}

const (
	// A stride is at most one part in this many of the gap.
	stridesPerGap = 8
	// So many calls of another program take a second or two.
	uninterruptiblePatience = 32
)

func newStride(solver Features) *stride {
	if solver.Interruptible {
		return &stride{length: 1}
	}
	return &stride{length: 1, patience: uninterruptiblePatience}
}

// beyond returns by how much the next bound should be below the ceiling, given the gap under that.
func (s *stride) beyond(gap int64) int64 {
	s.length = max(1, min(s.length, gap/stridesPerGap))
	return s.length - 1
}

func (s *stride) lengthen() {
	s.successes++
	if s.successes > s.patience {
		s.length *= 2
	}
}

func (s *stride) reset() { s.length, s.successes = 1, 0 }
