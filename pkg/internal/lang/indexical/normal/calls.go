package normal

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/derive"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// An instance is a definition with its arguments.
type instance struct {
	def  *tree.Def
	span source.Span
	args *scope
	// exists is false if the instance was taken from outside an array of constraints.
	exists *tree.Expr
}

// resolve follows names, templates and arrays from a term of type cstr to a call of a definition.
func (x *expander) resolve(e *tree.Expr, in *scope) instance {
	c, exists := closure{expr: e, scope: in}, tree.Truth(true)
	var pending *closure // a call of a template, whose arguments await their parameters
	for {
		x.spend()
		c = x.follow(c)
		switch {
		case len(c.params) > 0 && pending != nil:
			c, pending = closure{expr: c.expr, scope: bind(c.params, *pending, c.scope.inner())}, nil
		case c.expr.Op == tree.OpIndex:
			var inRange *tree.Expr
			c, inRange = x.pick(x.follow(closure{expr: c.expr.Args[0], scope: c.scope}), x.expr(c.expr.Args[1], c.scope))
			exists = tree.New(tree.OpAndThen, exists, inRange)
		case c.expr.Def != nil:
			call := c
			if pending != nil {
				call = *pending
			}
			args := bind(c.expr.Def.Params, call, (&scope{frame: c.scope.frame}).inner())
			return instance{c.expr.Def, c.expr.Span, args, exists}
		default:
			if call := c; len(call.expr.Args) > 0 {
				pending = &call
			}
			c = closure{expr: tree.Ref(c.expr.Symbol), scope: c.scope}
		}
	}
}

// bind gives params the arguments of a call, in the scope that it returns.
func bind(params []*tree.Symbol, call closure, in *scope) *scope {
	for i, arg := range call.expr.Args {
		in.values[params[i]] = closure{expr: arg, scope: call.scope}
	}
	return in
}

// enter returns the scope of one of the instance's checkers or propagators.
func (c instance) enter(f frame) *scope {
	f.caller = c.args.frame
	for caller := f.caller; caller != nil; caller = caller.caller {
		if caller.checker == f.checker && caller.propagator == f.propagator {
			abort(source.Errorf(c.span, "%s is defined in terms of itself, so its expansion would never end", c.def.Name))
		}
	}
	return &scope{frame: &f, outer: c.args}
}

// descend keeps errors of size at the outermost call, until the function that it returns is run.
func (x *expander) descend(call source.Span) func() {
	x.at(call)
	if x.calls++; x.calls > maxCalls {
		abort(source.Errorf(x.place, "calls nest more than %d deep here", maxCalls))
	}
	return func() { x.calls-- }
}

// checkerOf returns the normal form of a checker, on its definition's own parameters.
func (x *expander) checkerOf(c *tree.Checker) *tree.Expr {
	x.at(c.Span)
	return simplifyChecker(x.expr(c.Holds, &scope{frame: &frame{checker: c}}))
}

// holds returns the checker of an instance.
func (x *expander) holds(c instance) *tree.Expr {
	if len(c.def.Checkers) == 0 {
		abort(source.Errorf(c.span, "%s has no checker to say when it holds", c.def.Name).
			Notef("add checker { … } to its definition"))
	}
	parts := []*tree.Expr{c.exists}
	for _, v := range x.notZeroOne(c) {
		value := tree.New(tree.OpVal, v.variable)
		test := tree.New(tree.OpAnd, tree.New(tree.OpLe, tree.Number(0), value), tree.New(tree.OpLe, value, tree.Number(1)))
		if v.index != nil {
			test = tree.Over(tree.OpAndOver, v.index, v.indices, test)
		}
		parts = append(parts, x.expr(test, c.args))
	}
	checker := c.def.Checkers[0]
	return tree.New(tree.OpAnd, append(parts, x.expr(checker.Holds, c.enter(frame{checker: checker})))...)
}

// A member is a variable parameter, or each one of an array of them.
type member struct {
	variable *tree.Expr
	index    *tree.Symbol
	indices  *tree.Expr
}

// notZeroOne returns the parameters that are marked Bool while their arguments are not.
func (x *expander) notZeroOne(c instance) []member {
	var out []member
	for _, p := range c.def.Params {
		if !p.ZeroOne {
			continue
		}
		m, in := member{variable: tree.Ref(p)}, c.args
		if p.Type.Array {
			m.index, m.indices = &tree.Symbol{Name: "i", Type: tree.IntType}, tree.New(tree.OpRng, m.variable)
			m.variable = tree.New(tree.OpIndex, m.variable, tree.Ref(m.index))
			_, in = x.index(m.index, x.expr(m.indices, in), in)
		}
		if arg := base(x.expr(m.variable, in)); arg == nil || !arg.ZeroOne {
			out = append(out, m)
		}
	}
	return out
}

// base returns the variable, or the array, that v names.
func base(v *tree.Expr) *tree.Symbol {
	if v.Op == tree.OpIndex {
		v = v.Args[0]
	}
	return v.Symbol
}

// query expands check, entailed and satisfiable, which are all the same in a checker.
func (x *expander) query(e *tree.Expr, in *scope) *tree.Expr {
	defer x.descend(e.Span)()
	c := x.resolve(e.Args[0], in)
	if in.frame.checker != nil {
		return x.holds(c)
	}
	holds := simplifyChecker(x.holds(c))
	if e.Op == tree.OpCheck {
		return x.charge(x.guard(holds))
	}
	test := derive.Entailed
	if e.Op == tree.OpSatisfiable {
		test = derive.Satisfiable
	}
	var f freezer
	return f.thaw(x.charge(test(f.freeze(holds))))
}

func (x *expander) post(instr *tree.Instr, in *scope) []*tree.Instr {
	defer x.descend(instr.Span)()
	c := x.resolve(instr.Expr, in)
	var ranges []*tree.Instr
	for _, v := range x.notZeroOne(c) {
		narrow := &tree.Instr{Action: tree.Narrow, Span: instr.Span, Var: v.variable, Expr: tree.New(tree.OpRange, tree.Number(0), tree.Number(1))}
		if v.index != nil {
			narrow = &tree.Instr{Action: tree.Forall, Span: instr.Span, Symbol: v.index, Expr: v.indices, Body: []*tree.Instr{narrow}}
		}
		ranges = append(ranges, narrow)
	}
	return when(c.exists, append(x.body(ranges, c.args), x.propagate(c, instr.Name)...), instr.Span)
}

func (x *expander) propagate(c instance, name string) []*tree.Instr {
	p := choose(c.def.Propagators, name)
	switch {
	case p != nil:
	case len(c.def.Checkers) == 0:
		abort(source.Errorf(c.span, "%s has no propagator to post, and no checker to derive one from", c.def.Name))
	case c.def.IsMeta():
		// What a meta-constraint means is only known with its arguments in place.
		var f freezer
		holds := f.freeze(simplifyChecker(x.holds(c)))
		return tree.MapExprs(x.body(derived(c.def, freeSymbols(holds), holds).Body, expanded), f.thaw)
	default:
		p = derived(c.def, c.def.Params, x.checkerOf(c.def.Checkers[0]))
	}
	return x.body(p.Body, c.enter(frame{propagator: p}))
}

func choose(propagators []*tree.Propagator, name string) *tree.Propagator {
	for _, suits := range []func(*tree.Propagator) bool{
		func(p *tree.Propagator) bool { return name != "" && p.Name == name },
		func(p *tree.Propagator) bool { return slices.Contains(p.Annotations, "Default") },
		func(*tree.Propagator) bool { return true },
	} {
		if i := slices.IndexFunc(propagators, suits); i >= 0 {
			return propagators[i]
		}
	}
	return nil
}

func derived(d *tree.Def, params []*tree.Symbol, holds *tree.Expr) *tree.Propagator {
	checker := &tree.Checker{Span: d.Checkers[0].Span, Holds: holds}
	p, err := derive.Propagator(&tree.Def{Name: d.Name, Span: d.Span, Params: params, Checkers: []*tree.Checker{checker}})
	if err != nil {
		abort(err)
	}
	return p
}

// freeSymbols lists what an expanded term, whose binders have symbols of their own, takes from outside.
func freeSymbols(e *tree.Expr) []*tree.Symbol {
	var free []*tree.Symbol
	seen := map[*tree.Symbol]bool{}
	tree.Walk(e, func(part *tree.Expr) bool {
		if part.Op == tree.OpRef && !seen[part.Symbol] {
			free = append(free, part.Symbol)
		}
		seen[part.Symbol] = true
		return true
	})
	return free
}
