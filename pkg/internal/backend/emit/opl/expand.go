package opl

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// An expander spells out the terms that OPL lacks, such as lists, in those that it has.
type expander struct {
	*pass
	done map[*model.Expr]*model.Expr
}

func (x *pass) expandModel(m *model.Model) {
	p := &expander{pass: x, done: map[*model.Expr]*model.Expr{}}
	m.Objective = p.expr(m.Objective)
	for i, c := range m.Constraints {
		m.Constraints[i].Expr = p.expr(c.Expr)
	}
	for i, d := range m.Displays {
		m.Displays[i] = mapDisplay(d, p.expr)
	}
}

func (p *expander) expr(e *model.Expr) *model.Expr {
	if e != nil && p.done[e] == nil {
		p.tick()
		p.done[e] = p.node(term.Map(e, p.expr))
	}
	return p.done[e]
}

// node spells out e, whose children are spelt out already.
func (p *expander) node(e *model.Expr) *model.Expr {
	switch {
	case e.Op == model.OpListOver:
		return p.facts.Numbered(e)
	case e.IsListed():
		return model.New(model.OpSet, model.SetOf(e.Type.Elem), e.Span, slices.Clone(e.Args)...)
	}
	return e
}
