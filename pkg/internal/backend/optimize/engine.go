package optimize

import (
	"math"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// Unlimited is an effort that never runs out, or a ceiling that rules out no cost.
//
// Effort is a measure of time that is the same on every run. A unit is roughly a microsecond.
const Unlimited = math.MaxInt64

// A Solver is a SAT solver.
type Solver interface {
	// Load returns an Engine for a query. Several may be in use, but only one searches at a time.
	Load(Query) Engine
	Features() Features
}

// Features say what a Solver can do besides deciding clauses.
type Features struct {
	// HeaviestSum is the most that the weights given to Limit may add up to, or 0 if it takes no sums.
	HeaviestSum int64
	// Interruptible is set if Solve heeds its effort.
	Interruptible bool
}

// A Query is what an Engine starts with.
type Query struct {
	// Clauses must not change while the Engine is in use.
	Clauses *propagate.Propagator
	// Keep and Costs hold the only variables that Add and Limit may be given.
	Keep []lit
	// The search should try to make Costs false, the heaviest first, and then Phases true.
	Costs  []dimacs.Term
	Phases []lit
	// Best, unless nil, is the best solution so far, near which a better one is likely. It may lack the last variables.
	Best dimacs.Assignment
}

// An Engine is a Solver that holds one formula, which can only be tightened.
type Engine interface {
	// Add adds a clause.
	Add(clause ...lit)
	// Limit keeps the weight of the true terms within bound. Their variables differ.
	Limit(terms []dimacs.Term, bound int64)
	// Solve searches for an answer, and spends about effort at most. If it has none, the next call goes on.
	Solve(effort int64) (Answer, error)
}

// An Answer has a Model or is Refuted, unless the search is to go on.
type Answer struct {
	Model   dimacs.Assignment
	Refuted bool
	// Effort and Conflicts are what it took, as nearly as the Solver can tell.
	Effort, Conflicts int64
}

// Decided reports whether the search came to an end.
func (a Answer) Decided() bool { return a.Model != nil || a.Refuted }
