package explain

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// A search shrinks the clash of one Subject.
type search struct {
	subject Subject
	solve   Solver
	lines
	sketcher *sketcher
	// counts is whether counting is tried before the solver, and rotates whether model rotation is on.
	counts, rotates bool

	// proof is the last that counting found.
	proof *counting.Proof
	// witness is the solution of the last subset that did not clash, or nil.
	witness witness
	refusal *source.Diagnostic
	log     pass.Log
}

func newSearch(ctx context.Context, subject Subject, solve Solver, off pass.Off) *search {
	s := &search{subject: subject, solve: solve, lines: subject.lines()}
	if off.Has(counting.Pass) && off.Has(modelRotation) {
		return s
	}
	if s.sketcher = subject.sketcher(ctx); s.sketcher != nil {
		s.counts, s.rotates = !off.Has(counting.Pass), !off.Has(modelRotation)
	}
	return s
}

// byLine groups ground constraints by their lines, the lines with the fewest first.
func (s *search) byLine(members []int) [][]int {
	all := groupBy(members, func(member int) int { return s.lineOf[member] })
	slices.SortStableFunc(all, func(a, b []int) int { return len(a) - len(b) })
	return all
}

// A test is that of an oracle.
type test = func(chosen []int) (core []int, clashes bool, err error)

// shrinkGroups drops whole groups from a clash, the last first, until each that is left is needed.
func shrinkGroups(groups [][]int, clashes test) ([]int, error) {
	members := func(chosen []int) (all []int) {
		for _, group := range chosen {
			all = append(all, groups[group]...)
		}
		return union(all)
	}
	kept, err := shrink(upTo(len(groups)), oracle{test: func(chosen []int) ([]int, bool, error) {
		core, still, err := clashes(members(chosen))
		return slices.DeleteFunc(chosen, func(group int) bool { return len(common(groups[group], core)) == 0 }), still, err
	}})
	return members(kept), err
}

// count returns those of the chosen that counting refutes, if it does. If not, it may have a point to try.
func (s *search) count(ctx context.Context, chosen []int) (core []int, refuted bool, point counting.Point) {
	constraints := s.sketcher.sketchAll(slices.Concat(s.byLine(chosen)...))
	for i, c := range constraints {
		constraints[i].Line = s.lineOf[c.Number]
	}
	proof, point := s.sketcher.space.Refute(ctx, constraints)
	if proof == nil {
		return nil, false, point
	}
	s.proof = proof
	s.log.Add(counting.Pass, 1, "sets of constraints refuted")
	return proof.Core, true, nil
}

// satisfiedBy reports whether the last witness, moved to a point that counting found, satisfies the chosen.
func (s *search) satisfiedBy(point counting.Point, chosen []int) bool {
	if s.witness == nil || point == nil {
		return false
	}
	var changes []change
	for _, atom := range slices.Sorted(maps.Keys(point)) {
		if s.witness.variable(atom) != nil {
			changes = append(changes, change{atom, point[atom]})
		}
	}
	moved := s.witness.with(changes)
	if !moved.withinDomains() || slices.ContainsFunc(chosen, func(member int) bool { return !satisfies(moved, member) }) {
		return false
	}
	s.witness = moved
	s.log.Add(counting.Pass, 1, "sets of constraints satisfied")
	return true
}

// countedCore returns a small part of a set that counting refutes, with as few lines as it can. It reports
// whether there is one.
func (s *search) countedCore(ctx context.Context, chosen []int) ([]int, bool) {
	if !s.counts {
		return chosen, false
	}
	core, refuted, _ := s.count(ctx, chosen)
	if !refuted {
		return chosen, false
	}
	// The last proof is that of the lines that are kept.
	_, _ = shrinkGroups(s.byLine(chosen), func(fewer []int) ([]int, bool, error) {
		smaller, still, _ := s.count(ctx, fewer)
		if still {
			core = smaller
		}
		return smaller, still, ctx.Err()
	})
	return core, true
}

// minimize returns a minimal subset of a clash, or with an error the smallest so far.
func (s *search) minimize(ctx context.Context, clash []int, counted bool) ([]int, error) {
	clashes := func(chosen []int) ([]int, bool, error) {
		if counted {
			core, refuted, point := s.count(ctx, chosen)
			if refuted || s.satisfiedBy(point, chosen) {
				return core, refuted, nil
			}
		}
		still, err := s.refute(ctx, chosen)
		return chosen, still, err
	}
	// The points that counting finds are put into a witness, and one for no constraints is quick to get.
	if counted && len(clash) > 1 {
		if still, err := s.refute(ctx, nil); err != nil {
			return clash, err
		} else if still {
			return nil, nil
		}
		s.refusal = nil
	}
	clash, err := shrinkGroups(s.byLine(clash), clashes)
	if err != nil || len(s.byLine(clash)) == len(clash) {
		return clash, err
	}
	// Counting may manage a few lines where the whole was too large for it.
	if !counted {
		clash, counted = s.countedCore(ctx, clash)
	}
	if !counted {
		if clash, err = s.shrinkSlices(clash, clashes); err != nil {
			return clash, err
		}
	}
	return shrink(clash, oracle{clashes, func(member int, clash, known []int) []int {
		if !s.rotates || s.witness == nil {
			return nil
		}
		return s.rotate(ctx, breach{s.witness, member}, clash, known)
	}})
}

// shrinkSlices drops from a line all the bindings in which one loop variable has one value, such as those of the
// last golfer. What is left is as symmetric as before, which it is not once single bindings are missing.
func (s *search) shrinkSlices(clash []int, clashes test) ([]int, error) {
	for level := 0; ; level++ {
		described, err := s.subject.Describe(clash)
		if err != nil {
			return clash, err
		}
		type slice struct {
			line  int
			value string
		}
		sliceOf, deeper := map[int]slice{}, false
		for i, member := range clash {
			key := slice{line: s.lineOf[member]}
			// The innermost variable comes first. Under a < b, its last value has the most bindings.
			if bindings := described[i].allBindings(); len(bindings) > max(level, 1) {
				key.value, deeper = bindings[len(bindings)-1-level].Text, true
			}
			sliceOf[member] = key
		}
		if !deeper {
			return clash, nil
		}
		groups := groupBy(clash, func(member int) slice { return sliceOf[member] })
		// With fewer than two members a slice, this would cost as much as trying each.
		if 2*len(groups) > len(clash) {
			continue
		}
		if clash, err = shrinkGroups(groups, clashes); err != nil {
			return clash, err
		}
	}
}

// refute compiles and solves the chosen constraints, and reports whether they clash.
func (s *search) refute(ctx context.Context, chosen []int) (bool, error) {
	trial, err := s.subject.Compile(ctx, chosen)
	if ctx.Err() != nil {
		return false, ctx.Err()
	}
	// A part can be past a limit that the whole is not: a wide set, say, without its bound on size.
	if refusal, ok := errors.AsType[*source.Diagnostic](err); ok {
		s.refusal, s.witness = refusal, nil
		return false, nil
	}
	if err != nil {
		return false, err
	}
	satisfiable, err := s.satisfiable(ctx, trial)
	if satisfiable {
		s.witness = trial.witness
	}
	return !satisfiable, err
}

// satisfiable calls the solver, unless compiling has refuted the trial already.
func (s *search) satisfiable(ctx context.Context, trial *Trial) (bool, error) {
	for clause := range trial.Formula.Clauses {
		if len(clause) == 0 {
			return false, nil
		}
	}
	return s.solve(ctx, trial)
}
