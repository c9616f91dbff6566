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
			t.session.Log.Add(components, 1, "counts multiplied")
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
