package solve

import "math"

// This file estimates the time that gophersat takes for a conflict, with the propagation that leads to it. The
// estimate depends only on the search, so it is the same on every run. It was fitted to seventeen formulas of the
// benchmark, whose conflicts take from 60 to 1,300 microseconds.

// A conflict takes this much effort, and a unit more for so many variables, literals of clauses and terms of sums.
const (
	leastConflictEffort = 10
	variablesPerEffort  = 200
	literalsPerEffort   = 2500
	termsPerEffort      = 50
)

const (
	// Deriving a clause takes a unit for so many of its literals.
	learntPerEffort = 2
	// Gophersat writes a clause to a channel in quadratic time.
	squaredLearntPerEffort = 1300
	// Propagation takes a unit for so many literals in the learnt clauses that are kept.
	keptPerEffort = 5000
	// After n conflicts, gophersat keeps about this many times the root of n clauses.
	keptPerRoot = 40
)

// formulaEffort returns the part of a conflict's effort that follows from the size of the formula.
func (g *instance) formulaEffort() int64 {
	return leastConflictEffort + int64(len(g.literals)/variablesPerEffort+g.size/literalsPerEffort+g.terms/termsPerEffort)
}

// learningEffort returns the rest, for the n-th conflict, given the length of the clause that it teaches.
func learningEffort(n, length int64) int64 {
	kept := min(n, keptPerRoot*int64(math.Sqrt(float64(n))))
	return length/learntPerEffort + length*length/squaredLearntPerEffort + length*kept/keptPerEffort
}
