package solve

import (
	"slices"

	gophersat "github.com/crillab/gophersat/solver"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// An engine is gophersat, loaded with what propagation leaves of some clauses. It makes only the calls
// that give right answers: not Assume, Enumerate or the cardinality parsers, and no new variable after
// loading. Only one engine may search at a time.
type engine struct {
	clauses *propagator
	sat     *gophersat.Solver
	numbers []int32 // gophersat's number for each variable, or 0
}

// load makes an engine. It keeps the variables of keep and costs even if no clause has them. The search
// tries to make the literals of costs false, the heaviest first. Clauses must not change while it is in use.
func load(clauses *propagator, keep []lit, costs []dimacs.Term) *engine {
	e := &engine{clauses: clauses, numbers: make([]int32, clauses.vars()+1)}
	if clauses.refuted {
		e.sat = gophersat.New(gophersat.ParseSliceNb([][]int{{}}, 0))
		return e
	}
	count, size := 0, 0
	for clause := range clauses.clauses {
		count, size = count+1, size+len(clause)
		e.use(clause...)
	}
	e.use(keep...)
	for _, t := range costs {
		e.use(t.Lit)
	}
	vars := e.renumber()

	// Gophersat crashes if its first 2,000 conflicts teach it only units. It decides the last variables
	// first, and from these learns a clause at once.
	a, b, c := vars+3, vars+2, vars+1
	problem := gophersat.ParseSliceNb([][]int{{a, b, c}, {a, b, -c}}, vars+3)
	// The rest is simplified already, and goes round the parser, which would copy and simplify it again.
	all, heads, store := make([]*gophersat.Clause, 0, count+2), make([]gophersat.Clause, count), make([]gophersat.Lit, 0, size)
	for clause := range clauses.clauses {
		start, head := len(store), &heads[len(all)]
		for _, l := range clause {
			store = append(store, gophersat.IntToLit(e.number(l)))
		}
		*head = *gophersat.NewClause(store[start:len(store):len(store)])
		all = append(all, head)
	}
	problem.Clauses = append(all, problem.Clauses...)

	var lits []gophersat.Lit
	var weights []int
	for _, t := range costs {
		if clauses.open(t.Lit) {
			lits, weights = append(lits, gophersat.IntToLit(e.number(t.Lit))), append(weights, int(t.Weight))
		}
	}
	problem.SetCostFunc(lits, weights)
	e.sat = gophersat.New(problem)
	return e
}

func (e *engine) use(lits ...lit) {
	for _, l := range lits {
		if e.clauses.open(l) {
			e.numbers[l.Var()] = 1
		}
	}
}

// renumber numbers the variables in use, and returns the last number. The model's own variables come
// first in a formula and should be decided first, so they go last. Number 1 stays unused: each restart
// floods gophersat's queue with copies of it, which is harmless only while it has no activity.
func (e *engine) renumber() int {
	last := int32(1)
	for v, used := range slices.Backward(e.numbers) {
		if used != 0 {
			last++
			e.numbers[v] = last
		}
	}
	return int(last)
}

func (e *engine) number(l lit) int32 {
	if l < 0 {
		return -e.numbers[-l]
	}
	return e.numbers[l]
}

// solve returns a model, or nil if there is none.
func (e *engine) solve() dimacs.Assignment {
	if e.sat.Solve() != gophersat.Sat {
		return nil
	}
	return e.assignment(e.sat.Model())
}

func (e *engine) assignment(model []bool) dimacs.Assignment {
	a := make(dimacs.Assignment, len(e.numbers))
	for v := 1; v < len(a); v++ {
		if n := e.numbers[v]; n != 0 {
			a[v] = model[n-1]
		} else {
			a[v] = e.clauses.holds(lit(v))
		}
	}
	return a
}

func (e *engine) conflicts() int { return e.sat.Stats.NbConflicts }

// add adds a clause over variables that were kept.
func (e *engine) add(clause ...lit) {
	open, satisfied := e.clauses.simplify(clause)
	if satisfied || e.clauses.refuted {
		return
	}
	lits := make([]gophersat.Lit, len(open))
	for i, l := range open {
		lits[i] = gophersat.IntToLit(e.number(l))
	}
	e.sat.AppendClause(gophersat.NewClause(lits))
}

// Gophersat keeps the bound of a sum in 30 bits.
const heaviestSum = 1<<30 - 1

// limit keeps the sum of some of the engine's costs within bound, by the call that gophersat's own
// optimiser makes. They must be open, and add up to heaviestSum at most.
func (e *engine) limit(terms []dimacs.Term, bound int64) {
	lits, weights, total := make([]gophersat.Lit, len(terms)), make([]int, len(terms)), int64(0)
	if e.clauses.refuted {
		return
	}
	for i, t := range terms {
		lits[i], weights[i], total = gophersat.IntToLit(e.number(-t.Lit)), int(t.Weight), total+t.Weight
	}
	if total > bound {
		e.sat.AppendClause(gophersat.NewPBClause(lits, weights, int(total-bound)))
	}
}
