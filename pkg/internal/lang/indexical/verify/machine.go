package verify

import (
	"encoding/binary"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// maxSteps bounds one run of a checker or of a propagator to its fixpoint, and so the size of a loop.
const maxSteps = 200_000

// A store holds a domain for each variable. The nil store is the failed one.
type store []set

// An argument is the value of a parameter: one element unless it is an array. Each element is a set, so
// an integer or a Boolean is a set of one value, and a variable is its domain.
type argument []set

type binding struct {
	symbol *tree.Symbol
	value  int64 // of a loop's index; for a fresh variable, its place in the store
}

// A freshKey tells fresh variables apart: a declaration in a loop makes one for each pass.
type freshKey struct {
	declaration *tree.Instr
	scope       string
}

// A machine interprets the checkers and propagators of one normal definition.
type machine struct {
	params []*tree.Symbol
	args   []argument
	first  []int // for each parameter, the place in the store of its first variable

	store store
	scope []binding
	fresh map[freshKey]int

	checking bool
	// blocked is set by an undefined term, or by val of a variable that is not fixed.
	blocked bool
	// outside is set by an index outside its array.
	outside         bool
	changed, failed bool

	// steps counts all work. A run that passes limit is abandoned, and its result means nothing.
	steps, limit int64
	abandoned    bool
}

// bind sets the arguments, and returns the store of their variables.
func (m *machine) bind(args []argument) store {
	m.args, m.first, m.abandoned = args, m.first[:0], false
	s := store{}
	for i, p := range m.params {
		m.first = append(m.first, len(s))
		if p.Type.Kind == tree.Var {
			s = append(s, args[i]...)
		}
	}
	return s
}

func (m *machine) start(s store, checking bool) {
	m.store, m.scope, m.checking = s, m.scope[:0], checking
	m.blocked, m.outside, m.failed = false, false, false
	m.limit = m.steps + maxSteps
}

// afford says whether the run can take n more steps, and abandons it if not.
func (m *machine) afford(n int64) bool {
	if n > m.limit-m.steps {
		m.abandoned = true
	}
	return !m.abandoned
}

// check says whether the checker accepts a store in which all is fixed.
func (m *machine) check(c *tree.Checker, s store) bool {
	m.start(s, true)
	return m.holds(c.Holds)
}

// propagate returns the fixpoint of p from s, without its fresh variables.
func (m *machine) propagate(p *tree.Propagator, s store) store {
	m.start(append(make(store, 0, len(s)), s...), false)
	clear(m.fresh)
	for m.changed = true; m.changed && !m.failed && m.afford(1); {
		m.changed = false
		m.run(p.Body)
	}
	if m.failed {
		return nil
	}
	return m.store[:len(s)]
}

func (m *machine) run(body []*tree.Instr) {
	depth := len(m.scope)
	for _, in := range body {
		if m.failed || m.abandoned {
			break
		}
		m.steps++
		m.blocked = false
		m.execute(in)
	}
	m.scope = m.scope[:depth]
}

func (m *machine) execute(in *tree.Instr) {
	switch in.Action {
	case tree.Narrow:
		m.narrow(in)
	case tree.Fail:
		m.failed = true
	case tree.When, tree.Once:
		if m.holds(in.Expr) && !m.blocked {
			m.run(in.Body)
		}
	case tree.Forall:
		if over := m.set(in.Expr); !m.blocked {
			m.each(in.Symbol, over, func(int64) { m.run(in.Body) })
		}
	case tree.Block:
		m.run(in.Body)
	case tree.Let:
		m.declare(in)
	}
}

func (m *machine) narrow(in *tree.Instr) {
	place := m.place(in.Var)
	if m.blocked {
		return
	}
	domain := m.store[place]
	allowed := m.within(in.Expr, domain)
	if m.blocked || domain.subset(allowed) {
		return
	}
	domain = domain.inter(allowed)
	m.store[place], m.changed = domain, true
	m.failed = domain.min() == tree.Sup || domain.max() == tree.Inf
}

func (m *machine) declare(in *tree.Instr) {
	var scope []byte
	for _, b := range m.scope {
		scope = binary.AppendVarint(scope, b.value)
	}
	key := freshKey{in, string(scope)}
	place, ok := m.fresh[key]
	if !ok {
		domain := universe
		if in.Symbol.ZeroOne {
			domain = between(0, 1)
		}
		place, m.store = len(m.store), append(m.store, domain)
		m.fresh[key] = place
	}
	m.scope = append(m.scope, binding{in.Symbol, int64(place)})
}

// each calls visit with index bound to each member of over. A loop over an infinite set waits if a
// fresh variable may yet make it finite.
func (m *machine) each(index *tree.Symbol, over set, visit func(int64)) {
	n := over.card()
	if n == tree.Sup && len(m.fresh) > 0 && !m.checking {
		m.blocked = true
		return
	}
	if !m.afford(n) {
		return
	}
	depth := len(m.scope)
	m.scope = append(m.scope, binding{symbol: index})
	for v := range over.members {
		if m.steps++; !m.afford(1) {
			break
		}
		m.scope[depth].value = v
		visit(v)
	}
	m.scope = m.scope[:depth]
}

func (m *machine) local(symbol *tree.Symbol) (int64, bool) {
	for i := len(m.scope) - 1; i >= 0; i-- {
		if m.scope[i].symbol == symbol {
			return m.scope[i].value, true
		}
	}
	return 0, false
}

// element finds the parameter and the index that a name or an indexing stands for.
func (m *machine) element(e *tree.Expr) (param, index int, ok bool) {
	if e.Op == tree.OpRef {
		return slices.Index(m.params, e.Symbol), 0, true
	}
	param = slices.Index(m.params, e.Args[0].Symbol)
	i := m.integer(e.Args[1])
	if i < 0 || i >= int64(len(m.args[param])) {
		m.blocked, m.outside = true, true
		return 0, 0, false
	}
	return param, int(i), true
}

// constant returns the value of a constant parameter, or of one of its elements.
func (m *machine) constant(e *tree.Expr) set {
	if param, index, ok := m.element(e); ok {
		return m.args[param][index]
	}
	return nil
}

// place returns where a variable is in the store, or -1 if it is undefined.
func (m *machine) place(e *tree.Expr) int {
	if place, ok := m.local(e.Symbol); ok {
		return int(place)
	}
	if param, index, ok := m.element(e); ok {
		return m.first[param] + index
	}
	return -1
}
