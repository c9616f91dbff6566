package flat

import (
	"cmp"
	"slices"
)

// A Task uses some of a resource from its start, for a while.
type Task struct {
	Start         Int
	Duration, Use int64
}

// Within these magnitudes, the energy of all the tasks of a resource fits in 64 bits.
const (
	largestAmount = 1 << 22
	latestStart   = 1 << 36
	mostTasks     = 1 << 16
)

// CanSchedule reports whether some tasks and a capacity are small enough for Cumulative, and none is negative.
func CanSchedule(tasks []Task, capacity int64) bool {
	ordinary := func(amount int64) bool { return 0 <= amount && amount <= largestAmount }
	return len(tasks) <= mostTasks && ordinary(capacity) && !slices.ContainsFunc(tasks, func(t Task) bool {
		return !ordinary(t.Duration) || !ordinary(t.Use) || t.Start.Wide() || t.Start.Range().Magnitude() > latestStart
	})
}

// Cumulative returns the literal that holds when the running tasks never use more than a capacity. CanSchedule
// must hold of them.
func (m *Model) Cumulative(tasks []Task, capacity int64) Lit {
	var starts, durations, uses []Int
	var fixed [3][]int64
	var total int64
	for _, t := range tasks {
		if t.Duration == 0 || t.Use == 0 {
			continue
		}
		if t.Use > capacity {
			return False
		}
		total += t.Use
		starts, durations, uses = append(starts, t.Start), append(durations, Const(t.Duration)), append(uses, Const(t.Use))
		if start, ok := t.Start.Fixed(); ok {
			fixed = [3][]int64{append(fixed[0], start), append(fixed[1], t.Duration), append(fixed[2], t.Use)}
		}
	}
	switch {
	case total <= capacity:
		return True
	case peakUse(fixed[0], fixed[1], fixed[2]) > capacity:
		return False
	case len(fixed[0]) == len(starts):
		return True
	}
	return m.global(Cumulative, starts, durations, uses, []Int{Const(capacity)})
}

// A Resource is the arguments of a Cumulative node, task by task.
type Resource struct {
	Starts          []Ref
	Durations, Uses []int64
	Capacity        int64
}

// Resource returns the arguments of a Cumulative node.
func (m *Model) Resource(r Ref) Resource {
	lists := m.Lists(r)
	constants := func(list []Ref) []int64 {
		values := make([]int64, len(list))
		for i, x := range list {
			values[i] = m.BoundsOf(x).Lo
		}
		return values
	}
	return Resource{Starts: lists[0], Durations: constants(lists[1]), Uses: constants(lists[2]), Capacity: m.BoundsOf(lists[3][0]).Lo}
}

// IsUnary reports whether no two tasks can run at once.
func (r Resource) IsUnary() bool { return 2*slices.Min(r.Uses) > r.Capacity }

func tasksOf(lists [][]Int) []Task {
	tasks := make([]Task, len(lists[0]))
	for i, start := range lists[0] {
		tasks[i] = Task{Start: start, Duration: lists[1][i].offset, Use: lists[2][i].offset}
	}
	return tasks
}

// peakUse returns the most that tasks with known starts use at one time.
func peakUse(starts, durations, uses []int64) (peak int64) {
	type event struct{ time, change int64 }
	events := make([]event, 0, 2*len(starts))
	for i, start := range starts {
		events = append(events, event{start, uses[i]}, event{start + durations[i], -uses[i]})
	}
	slices.SortFunc(events, func(p, q event) int { return cmp.Or(cmp.Compare(p.time, q.time), cmp.Compare(p.change, q.change)) })
	var use int64
	for _, e := range events {
		use += e.change
		peak = max(peak, use)
	}
	return peak
}
