package propagation

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// This file narrows the starts of the tasks on a resource: by the timetable of their compulsory parts, and in a
// thorough store also by their energy, and by edge finding and detectable precedences if they run one at a time.
//
// Source: Baptiste, Le Pape and Nuijten, "Constraint-Based Scheduling" (2001); Vilím, "O(n log n) filtering
// algorithms for unary resource constraint" (2004), for detectable precedences.

// A window is a task with the earliest time at which it can start and the latest at which it can end.
type window struct {
	task                    int
	earliest, latest        int64
	duration, use, improved int64
}

// A segment of the timetable lasts from its time to that of the next.
type segment struct{ time, use int64 }

func (s *Store) reviseCumulative(r flat.Ref) {
	resource := s.resources[r]
	// Each rule only raises earliest starts. With time running backwards, it lowers latest ends.
	for _, mirrored := range []bool{false, true} {
		windows := s.windowsOf(resource, mirrored)
		feasible := s.sweepTimetable(windows, resource.Capacity)
		if feasible && s.Thorough {
			feasible = s.weighEnergy(windows, resource)
		}
		if !feasible {
			s.failed = true
			return
		}
		for _, w := range windows {
			limits := arith.AtLeast(w.improved)
			if mirrored {
				limits = arith.AtMost(-w.improved - w.duration)
			}
			s.Narrow(resource.Starts[w.task], limits)
		}
	}
}

func (s *Store) windowsOf(resource flat.Resource, mirrored bool) []window {
	s.windows = s.windows[:0]
	for i, start := range resource.Starts {
		w := window{task: i, duration: resource.Durations[i], use: resource.Uses[i]}
		w.earliest, w.latest = s.bounds[start].Lo, s.bounds[start].Hi+w.duration
		if mirrored {
			w.earliest, w.latest = -w.latest, -w.earliest
		}
		w.improved = w.earliest
		s.windows = append(s.windows, w)
	}
	return s.windows
}

// compulsory returns the times from and before which a task runs wherever it starts.
func (w window) compulsory() (from, to int64) { return w.latest - w.duration, w.earliest + w.duration }

// timetable returns the least use at each time. Its last segment has none.
func (s *Store) timetable(windows []window) []segment {
	changes := s.segments[:0]
	for _, w := range windows {
		if from, to := w.compulsory(); from < to {
			changes = append(changes, segment{from, w.use}, segment{to, -w.use})
		}
	}
	s.segments = changes
	s.Steps -= int64(4 * len(changes))
	slices.SortFunc(changes, func(p, q segment) int { return cmp.Compare(p.time, q.time) })
	table := changes[:0]
	var use int64
	for i, change := range changes {
		use += change.use
		if i+1 == len(changes) || changes[i+1].time != change.time {
			table = append(table, segment{change.time, use})
		}
	}
	return table
}

// sweepTimetable moves each task past the times at which it does not fit, and reports whether none is overloaded.
func (s *Store) sweepTimetable(windows []window, capacity int64) bool {
	table := s.timetable(windows)
	if slices.ContainsFunc(table, func(at segment) bool { return at.use > capacity }) {
		return false
	}
	for i := range windows {
		w := &windows[i]
		if w.earliest+w.duration == w.latest {
			continue
		}
		from, to := w.compulsory()
		after, _ := slices.BinarySearchFunc(table, w.earliest+1, func(at segment, time int64) int { return cmp.Compare(at.time, time) })
		for j := max(0, after-1); j+1 < len(table) && table[j].time < w.improved+w.duration; j++ {
			s.Steps--
			counted := from <= table[j].time && table[j].time < to
			if !counted && table[j].use+w.use > capacity {
				w.improved = table[j+1].time
			}
		}
	}
	return true
}

// The rules on energy are quadratic, so a resource with more tasks than this is weighed only up to its last deadline.
const mostWeighedTasks = 400

// weighEnergy reports whether the tasks within each interval fit into it.
func (s *Store) weighEnergy(windows []window, resource flat.Resource) bool {
	n := len(windows)
	slices.SortFunc(windows, func(p, q window) int { return cmp.Compare(p.earliest, q.earliest) })
	if n > mostWeighedTasks {
		s.Steps -= int64(n)
		last := slices.MaxFunc(windows, func(p, q window) int { return cmp.Compare(p.latest, q.latest) })
		return fitBy(last.latest, windows, resource.Capacity)
	}
	s.Steps -= int64(n * n)
	if resource.IsUnary() {
		detectPrecedences(windows)
		return s.findEdges(windows)
	}
	return !slices.ContainsFunc(windows, func(last window) bool { return !fitBy(last.latest, windows, resource.Capacity) })
}

// fitBy reports whether each interval up to a deadline has room for the energy of its tasks. The windows are in order.
func fitBy(deadline int64, windows []window, capacity int64) bool {
	var energy int64
	for _, w := range slices.Backward(windows) {
		if w.latest > deadline {
			continue
		}
		energy += w.duration * w.use
		if energy > capacity*(deadline-w.earliest) {
			return false
		}
	}
	return true
}

// detectPrecedences starts each task after all those that cannot start after it. The windows are in order.
func detectPrecedences(windows []window) {
	for i := range windows {
		w, ended := &windows[i], arith.NegInf
		for j, other := range windows {
			if j != i && w.earliest+w.duration > other.latest-other.duration {
				ended = max(ended, other.earliest) + other.duration
			}
		}
		w.improved = max(w.improved, ended)
	}
}

// findEdges starts a task after a set of others if it fits neither before nor among them, and reports whether
// every set fits its own window. The windows are in order.
func (s *Store) findEdges(windows []window) bool {
	s.endings = slices.Grow(s.endings[:0], len(windows))[:len(windows)]
	for _, last := range windows {
		// The set is that of the tasks that end by the deadline. endings[i] is when those from i on can all have ended.
		deadline, work, ended := last.latest, int64(0), arith.NegInf
		for i, w := range slices.Backward(windows) {
			if w.latest <= deadline {
				work += w.duration
				ended = max(ended, w.earliest+work)
			}
			s.endings[i] = ended
		}
		if ended > deadline {
			return false
		}
		earlier := arith.NegInf // the latest ending of a part of the set that may start before i
		for i := range windows {
			w := &windows[i]
			switch {
			case w.latest <= deadline:
				earlier = max(earlier, w.earliest+work)
				work -= w.duration
			case earlier+w.duration > deadline:
				w.improved = max(w.improved, ended)
			case w.earliest+work+w.duration > deadline:
				w.improved = max(w.improved, s.endings[i])
			}
		}
	}
	return true
}
