package rewrite

// Implied constraints follow from the rest of the model, so they remove no solution. A rule lists them under
// `implied`: for injective(F), that F's domain is no larger than its codomain. They pay where search needs
// exponential time to find what one line of counting shows, as in the pigeonhole problem.
//
// Source: Smith, Modelling, chapter 11 of the Handbook of Constraint Programming, 2006.

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

var impliedConstraints = &pass.Pass{
	Name: "implied-constraints",
	Does: "Adds the constraints that the rules list under `implied`, such as the totals that follow from " +
		"multiplicities and capacities.",
	Source: "Smith, Modelling, chapter 11 of the Handbook of Constraint Programming, 2006",
}

// Passes holds the rows of rewriting in the table of passes.
var Passes = []*pass.Pass{impliedConstraints, GlobalConstraints}

// implied fills in the `implied` templates of a rule or a choice. It returns none if the pass is off.
func (b *builder) implied(r *rules.Rule, templates []*rules.Template, names rules.Bindings, at source.Span) []*model.Expr {
	if b.off.Has(impliedConstraints) {
		return nil
	}
	return b.constraints(r, templates, names, at)
}

// added counts implied constraints that go into the model, and returns them.
func (b *builder) added(implied []*model.Expr) []*model.Expr {
	b.log.Add(impliedConstraints, len(implied), "constraints added")
	return implied
}
