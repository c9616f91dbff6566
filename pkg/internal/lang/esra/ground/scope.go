package ground

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// A local is where a quantifier keeps its current member.
type local struct {
	decl  *model.Decl
	cells []int64
	// bindings counts the values that it has had.
	bindings uint64
	// used is the time on the scope's clock at which a use was last compiled.
	used int
}

// A scope holds the locals around the expression being compiled, outermost first.
type scope struct {
	locals []*local
	clock  int
}

func (s *scope) bind(d *model.Decl) *local {
	l := &local{decl: d, cells: make([]int64, d.Type.Width())}
	s.locals = append(s.locals, l)
	return l
}

func (s *scope) lookup(e *model.Expr) *local {
	for _, l := range slices.Backward(s.locals) {
		if l.decl == e.Decl {
			s.clock++
			l.used = s.clock
			return l
		}
	}
	panic(unexpected(e))
}

// reach runs compile, and returns the depth of the innermost local that it used: 0 for none.
func (s *scope) reach(compile func()) int {
	start := s.clock
	compile()
	depth := len(s.locals)
	for depth > 0 && s.locals[depth-1].used <= start {
		depth--
	}
	return depth
}

// hoisted compiles a costly expression so that it is evaluated again only when a local in it changes.
func hoisted[T any](g *grounder, e *model.Expr, compile func(*model.Expr) func() (T, lit)) func() (T, lit) {
	if known, ok := g.closed[e].(func() (T, lit)); ok {
		return known
	}
	var evaluate func() (T, lit)
	depth := g.reach(func() { evaluate = compile(e) })
	if depth > 0 && depth == len(g.locals) {
		return evaluate
	}
	deepest := &local{bindings: 1}
	if depth > 0 {
		deepest = g.locals[depth-1]
	}
	evaluate = cached(deepest, evaluate)
	if depth == 0 {
		g.closed[e] = evaluate
	}
	return evaluate
}

// cached returns evaluate, with its result kept until the local has another value.
func cached[T any](deepest *local, evaluate func() (T, lit)) func() (T, lit) {
	var (
		value   T
		defined lit
		seen    uint64
	)
	return func() (T, lit) {
		if seen != deepest.bindings {
			value, defined = evaluate()
			seen = deepest.bindings
		}
		return value, defined
	}
}

// total reports whether e is defined whatever the data and the variables.
func (g *grounder) total(e *model.Expr) bool {
	switch e.Op {
	case model.OpDiv, model.OpMod, model.OpIndex, model.OpImage, model.OpMinOver, model.OpMaxOver, model.OpPower:
		return false
	case model.OpShared:
		return e.Type.Kind == model.Bool
	}
	if e.Type.Kind == model.Bool || len(e.Args) == 0 {
		return true
	}
	total, ok := g.totals[e]
	if !ok {
		total = true
		for child := range e.Children {
			total = total && g.total(child)
		}
		g.totals[e] = total
	}
	return total
}
