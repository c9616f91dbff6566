package solve

import (
	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/preprocess"
)

// builtin is gophersat as an optimize.Solver, within the process that it is called in.
type builtin struct {
	off pass.Off
	log *pass.Log
}

func (builtin) Features() optimize.Features {
	return optimize.Features{HeaviestSum: heaviestSum, Interruptible: true}
}

func (b builtin) Load(q optimize.Query) optimize.Engine {
	return &builtinEngine{builtin: b, query: q, patience: b.patience(q)}
}

// A builtinEngine outlives its instances of gophersat. It remembers what it was told and the best of what they
// learnt, so that it can load another.
type builtinEngine struct {
	builtin
	query optimize.Query
	// since holds the clauses that were added or learnt since the query was last brought up to date.
	since dimacs.Formula
	sums  []dimacs.Capacity

	current *instance // nil until it is needed
	refuted bool
	// spoilt counts the instances in a row that were lost to an interruption. Each must get further than the last.
	spoilt int

	// patience is the effort that is left before the query is preprocessed, and simplified is nil until then.
	patience   int64
	simplified *preprocess.Result
}

func (e *builtinEngine) Add(clause ...lit) {
	e.since.Add(clause...)
	if e.current != nil {
		e.current.add(clause)
	}
}

func (e *builtinEngine) Limit(terms []dimacs.Term, bound int64) {
	sum := dimacs.Capacity{Terms: terms, Bound: bound}
	e.sums = append(e.sums, sum)
	if e.current != nil {
		e.current.limit(sum)
	}
}

// Loading takes this much effort, and a unit more for so many words of clauses.
const (
	loadingEffort   = 20
	loadedPerEffort = 25
)

// A search is never interrupted before so many conflicts.
const fewestConflicts = 4

func (e *builtinEngine) Solve(effort int64) (optimize.Answer, error) {
	if e.refuted {
		return optimize.Answer{Refuted: true}, nil
	}
	if e.patience <= 0 {
		return optimize.Answer{Effort: e.preprocess()}, nil
	}
	answer := e.search(min(effort, e.patience))
	if e.patience != optimize.Unlimited {
		e.patience -= answer.Effort
	}
	if answer.Model == nil {
		return answer, nil
	}
	if e.simplified != nil {
		e.simplified.Extend(answer.Model)
	}
	if e.current.guide(answer.Model) {
		e.query.Best = answer.Model
		e.log.Add(solutionPhases, 1, "solutions followed")
	}
	return answer, nil
}

func (e *builtinEngine) search(effort int64) optimize.Answer {
	var loading int64
	if e.current == nil {
		e.reload()
		loading = loadingEffort + int64(e.query.Clauses.Size()/loadedPerEffort)
	}
	answer := e.current.solve(effort, fewestConflicts<<e.spoilt, func(clause []lit) { e.since.Add(clause...) })
	answer.Effort += loading
	e.refuted = answer.Refuted
	switch {
	case e.refuted:
		e.current = nil
	case e.current.spoilt:
		e.current, e.spoilt = nil, e.spoilt+1
	default:
		e.spoilt = 0
	}
	return answer
}

// reload makes a new instance.
func (e *builtinEngine) reload() {
	if e.since.Len() > 0 {
		e.query.Clauses = e.query.Clauses.Clone()
		for clause := range e.since.Clauses {
			e.query.Clauses.Add(clause...)
		}
		e.since = dimacs.Formula{}
	}
	e.current = load(e.query, !e.off.Has(solutionPhases))
	for _, sum := range e.sums {
		e.current.limit(sum)
	}
}
