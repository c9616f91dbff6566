package optimize

import (
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// A Slice is leave to search for a while.
type Slice struct {
	Effort int64
	// Ceiling is the greatest cost that is still wanted. It may be negative.
	Ceiling int64
	// Floor is a cost below which there is known to be no solution. Only the first slice's counts.
	Floor int64
}

// A Report says what a search has done since its last one, besides finding solutions.
type Report struct {
	Effort int64
	// Lower is a cost below which there is proved to be no solution.
	Lower int64
	Log   pass.Log
}

// A Listener is told how a search goes. An error from it ends the search, and is its result.
type Listener interface {
	Solution(dimacs.Assignment) error
	Report(Report) error
	// Pause is called when a slice is spent, and returns the next.
	Pause() (Slice, error)
}

// A Session runs the engines of one search, within the slices that its Listener grants.
type Session struct {
	Solver Solver
	To     Listener
	Off    pass.Off
	// Light keeps the passes from taking longer than a small search does.
	Light bool
	// Slice is what is left of the current one.
	Slice
	// Log holds what the passes have done since the last report.
	Log pass.Log
	// Detach, unless nil, runs the long steps between searches. It may return an error before the work
	// has ended, and the Session must then be left alone.
	Detach func(work func()) error

	lower, reportedLower int64
	spent, reportedSpent int64
}

// Solve lets e search for about budget, pausing as often as needed. It gives up sooner if a pause lowers the
// ceiling.
func (s *Session) Solve(e Engine, budget int64) (total Answer, err error) {
	for ceiling := s.Ceiling; !total.Decided() && total.Effort < budget; {
		if err := s.awaitTurn(); err != nil || s.Ceiling < ceiling {
			return total, err
		}
		answer, err := e.Solve(min(remaining(budget, total.Effort), s.Effort))
		if err != nil {
			return total, err
		}
		s.Spend(answer.Effort)
		answer.Effort += total.Effort
		answer.Conflicts += total.Conflicts
		total = answer
	}
	return total, nil
}

// Spend counts effort against the slice.
func (s *Session) Spend(effort int64) {
	s.spent += effort
	s.Effort = remaining(s.Effort, effort)
}

func remaining(effort, spent int64) int64 {
	if effort == Unlimited {
		return Unlimited
	}
	return effort - spent
}

// awaitTurn returns once there is effort to spend. It reports first, since the search may be stopped at any time.
func (s *Session) awaitTurn() error {
	if s.Effort <= 0 || s.lower > s.reportedLower || len(s.Log) > 0 {
		if err := s.Flush(); err != nil {
			return err
		}
	}
	for s.Effort <= 0 {
		next, err := s.To.Pause()
		if err != nil {
			return err
		}
		s.Effort, s.Ceiling = next.Effort, min(s.Ceiling, next.Ceiling)
	}
	return nil
}

// Flush sends a report.
func (s *Session) Flush() error {
	report := Report{Effort: s.spent - s.reportedSpent, Lower: s.lower, Log: s.Log}
	s.reportedSpent, s.reportedLower, s.Log = s.spent, s.lower, nil
	return s.To.Report(report)
}

// Compute runs a long step between searches.
func (s *Session) Compute(work func()) error {
	if s.Detach == nil {
		work()
		return nil
	}
	return s.Detach(work)
}
