package lower

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// This file encodes cumulative by its time decomposition: one sum for each time at which a task can start. Starts
// that are too wide for that get the task decomposition: one sum for each task, of those that run when it starts.
//
// Source: Schutt, Feydy, Stuckey and Wallace, "Why cumulative decomposition is not as bad as it sounds" (2009).

// With more times than so many for each task, the task decomposition is the smaller.
const timesPerTask = directLimit

func (b *Builder) cumulative(starts []expr, resource flat.Resource) Lit {
	times := b.union(starts)
	wide := slices.ContainsFunc(starts, func(x expr) bool { return b.values(x) > directLimit })
	if wide || times.Len() > timesPerTask*int64(len(starts)) {
		return b.cumulativeByTask(starts, resource)
	}
	var total int64
	for i, start := range starts {
		lo, hi := start.bounds()
		total += min(hi-lo+resource.Durations[i], times.Len())
	}
	b.Afford(total)
	loads := make([]adder, times.Len())
	for i, start := range starts {
		lo, hi := start.bounds()
		first, _ := times.FindInt(times.Ceiling(lo))
		for j := first; j < times.Len() && times.Int(j) < hi+resource.Durations[i]; j++ {
			loads[j].b = b
			loads[j].addLit(resource.Uses[i], b.runsAt(start, resource.Durations[i], constant(times.Int(j))))
		}
	}
	parts := make([]Lit, len(loads))
	for j := range loads {
		loads[j].b = b
		parts[j] = b.le(loads[j].total(), constant(resource.Capacity))
	}
	return b.And(parts...)
}

func (b *Builder) cumulativeByTask(starts []expr, resource flat.Resource) Lit {
	parts := make([]Lit, len(starts))
	for i, now := range starts {
		load := adder{b: b, offset: resource.Uses[i]}
		for j, start := range starts {
			if j != i {
				load.addLit(resource.Uses[j], b.runsAt(start, resource.Durations[j], now))
			}
		}
		parts[i] = b.le(load.total(), constant(resource.Capacity))
	}
	return b.And(parts...)
}

func (b *Builder) runsAt(start expr, duration int64, now expr) Lit {
	return b.And(b.le(start, now), -b.le(b.sum(start, constant(duration)), now))
}
