package ground

// This file grounds cumulative. If only its starts vary, it is the flat model's global constraint. Otherwise it gets one
// sum for each time, which propagates better than the sum for each task that it falls back on if the horizon is long.
//
// Source: Schutt, Feydy, Stuckey and Wallace, "Why cumulative decomposition is not as bad as it sounds" (2009).

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// longestHorizon is the most times that get a sum each. Past it, a start has too many values for a literal each.
const longestHorizon = 2048

func (g *grounder) cumulative(e *model.Expr) func() lit {
	lists, capacity, byTask := each(e.Args[:3], g.entries), g.number(e.Args[3]), g.condition(e.Means)
	return func() lit {
		starts, startsDefined := lists[0]()
		lengths, lengthsDefined := lists[1]()
		uses, usesDefined := lists[2]()
		room, roomDefined := capacity()
		defined := g.And(startsDefined, lengthsDefined, usesDefined, roomDefined)
		if defined == no || len(starts) == 0 || len(lengths) != len(starts) || len(uses) != len(starts) {
			return g.both(defined, byTask())
		}
		g.At = &e.Span
		if holds, ok := g.wholeCumulative(starts, lengths, uses, room); ok {
			return g.both(defined, holds)
		}
		if holds, ok := g.cumulativeByTime(starts, lengths, uses, room); ok {
			return g.both(defined, holds)
		}
		return g.both(defined, byTask())
	}
}

// wholeCumulative fails if more than the starts vary, or if the numbers are too large for the global constraint.
func (g *grounder) wholeCumulative(starts, lengths, uses []integer, room integer) (holds lit, ok bool) {
	tasks := make([]flat.Task, len(starts))
	for i, start := range starts {
		length, lengthFixed := lengths[i].Fixed()
		use, useFixed := uses[i].Fixed()
		if !lengthFixed || !useFixed {
			return no, false
		}
		tasks[i] = flat.Task{Start: start, Duration: length, Use: use}
	}
	capacity, fixed := room.Fixed()
	if !fixed || !flat.CanSchedule(tasks, capacity) {
		return no, false
	}
	return g.Cumulative(tasks, capacity), true
}

// cumulativeByTime fails if the horizon is too long. No use may be negative.
func (g *grounder) cumulativeByTime(starts, lengths, uses []integer, room integer) (holds lit, ok bool) {
	if slices.ContainsFunc(starts, integer.Wide) {
		return no, false
	}
	horizon := starts[0].Range()
	for _, start := range starts {
		horizon = horizon.Hull(start.Range())
	}
	span, fits := arith.Sub(horizon.Hi, horizon.Lo)
	if !fits || span >= longestHorizon {
		return no, false
	}
	rows := make([]lit, span+1)
	for offset := range rows {
		now, load := flat.Const(horizon.Lo+int64(offset)), g.NewAdder()
		for i, start := range starts {
			g.Tick()
			if started := g.atMost(start, now); started != no {
				load.AddIf(g.both(started, -g.atMost(g.Add(start, lengths[i]), now)), uses[i])
			}
		}
		rows[offset] = g.atMost(load.Total(), room)
	}
	return g.And(rows...), true
}
