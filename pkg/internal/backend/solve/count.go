package solve

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// countByComponents reports, for each component in turn, the solutions that differ from known only there. The
// listener multiplies their numbers.
func (t *task) countByComponents(clauses *propagate.Propagator, known dimacs.Assignment) error {
	var p *partition
	if err := t.session.Compute(func() { p = newPartition(clauses, t.wanted.Choices, 1) }); err != nil {
		return err
	}
	shown, choices := p.divide(t.wanted.Shown), map[int][][]lit{}
	for _, choice := range t.wanted.Choices {
		// All that is open of a choice is in one part.
		for part, open := range p.divide(choice) {
			if !slices.ContainsFunc(choice, clauses.Holds) {
				choices[part] = append(choices[part], open)
			}
		}
	}
	counted := 0
	for part := range p.vars {
		distinct := &dimacs.Formula{Shown: shown[part], Choices: choices[part]}
		if len(distinct.Shown)+len(distinct.Choices) == 0 {
			continue
		}
		if counted > 0 {
			t.session.Log.Add(Components, 1, "counts multiplied")
		}
		counted++
		err := enumerate(t.session, p.take(part), distinct, p.project(part, known), All, func(model dimacs.Assignment) error {
			whole := slices.Clone(known)
			p.embed(part, model, whole)
			return t.to.Solution(whole)
		})
		if err == nil {
			err = t.to.componentCounted()
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// FreeVariables is what Components logs of the variables that are counted without a search.
const FreeVariables = "free variables counted"

// hideFreeVariables returns f without the shown variables that nothing else mentions, and their number. Each of
// them doubles the number of solutions.
func hideFreeVariables(f *dimacs.Formula) (_ *dimacs.Formula, free int) {
	mentioned, hidden := make([]bool, f.Vars+1), make([]bool, f.Vars+1)
	mention := func(lits []lit) {
		for _, l := range lits {
			mentioned[l.Var()] = true
		}
	}
	for clause := range f.Clauses {
		mention(clause)
	}
	for _, soft := range f.Soft {
		mention(soft.Lits)
	}
	rest := *f
	rest.Shown = nil
	for _, l := range f.Shown {
		switch v := l.Var(); {
		case mentioned[v]:
			rest.Shown = append(rest.Shown, l)
		case !hidden[v]:
			hidden[v] = true
			free++
		}
	}
	return &rest, free
}
