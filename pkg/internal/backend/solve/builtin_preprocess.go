package solve

// This file decides when the built-in engine preprocesses its clauses. It waits until the search has taken about
// twice as long as that would, so an easy problem pays nothing, and no problem pays much.

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/preprocess"
)

const (
	// The search first gets this much effort, and a unit more for each word of clauses.
	effortBeforePreprocessing = 20_000
	// More words than this are left as they are, since their occurrence lists would take gigabytes.
	largestPreprocessed = 30_000_000
	// So many steps of preprocessing are a unit of effort.
	preprocessedPerEffort = 50
)

// patience returns the effort after which a query is preprocessed, which may be unlimited.
func (b builtin) patience(q optimize.Query) int64 {
	isOn := func(p *pass.Pass) bool { return !b.off.Has(p) }
	if q.Clauses.Size() > largestPreprocessed || !slices.ContainsFunc(preprocess.Passes, isOn) {
		return optimize.Unlimited
	}
	return effortBeforePreprocessing + int64(q.Clauses.Size())
}

// preprocess simplifies the query by the units that were added or learnt, and returns the effort that it took.
// Other learnt clauses would only keep variables from being eliminated, so they come back afterward.
func (e *builtinEngine) preprocess() (effort int64) {
	e.current, e.patience = nil, optimize.Unlimited
	clauses, frozen := e.query.Clauses.Clone(), slices.Clone(e.query.Keep)
	for _, t := range e.query.Costs {
		frozen = append(frozen, t.Lit)
	}
	for clause := range e.since.Clauses {
		if len(clause) <= 1 {
			clauses.Add(clause...)
		}
	}
	e.simplified = preprocess.Run(clauses, frozen, e.off)
	e.log.Merge(e.simplified.Log...)
	// The clauses that were added are on frozen variables, so only learnt ones can be lost.
	for clause := range e.since.Clauses {
		if e.simplified.Keeps(clause) {
			e.simplified.Clauses.Add(clause...)
		}
	}
	e.query.Clauses, e.since = e.simplified.Clauses, dimacs.Formula{}
	return 1 + e.simplified.Steps/preprocessedPerEffort
}
