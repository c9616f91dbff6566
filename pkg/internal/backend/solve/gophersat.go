package solve

import (
	"slices"

	gophersat "github.com/crillab/gophersat/solver"

	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// An instance is gophersat, loaded with what propagation leaves of some clauses. It makes only the calls
// that give right answers: not Assume, Enumerate or the cardinality parsers, and no new variable after
// loading. Only one instance may search at a time.
type instance struct {
	clauses *propagate.Propagator
	sat     *gophersat.Solver
	// numbers has gophersat's literal for each variable, or 0. Gophersat first tries a variable as false, so
	// one that should be tried as true is negated.
	numbers []int32
	// literals is the inverse of numbers.
	literals []lit
	// size is the number of literals in the clauses, and terms the number in the sums.
	size, terms int
	// avoided holds, by number, the literal that the best solution makes false. It is empty unless the search is guided.
	avoided []gophersat.Lit
	// spoilt is set if an interruption has left it unfit to go on.
	spoilt bool
}

// load makes an instance. It keeps the variables of q.Keep and q.Costs even if no clause has them.
func load(q optimize.Query, guided bool) *instance {
	clauses := q.Clauses
	g := &instance{clauses: clauses, numbers: make([]int32, clauses.Vars()+1)}
	if clauses.Refuted {
		g.sat = gophersat.New(gophersat.ParseSliceNb([][]int{{}}, 0))
		return g
	}
	count := 0
	for clause := range clauses.Clauses {
		count, g.size = count+1, g.size+len(clause)
		g.use(clause...)
	}
	g.use(q.Keep...)
	for _, t := range q.Costs {
		g.use(t.Lit)
	}
	vars := g.renumber(q.Phases)

	// Gophersat crashes if its first 2,000 conflicts teach it only units. It decides the last variables
	// first, and from these learns a clause at once.
	a, b, c := vars+3, vars+2, vars+1
	problem := gophersat.ParseSliceNb([][]int{{a, b, c}, {a, b, -c}}, vars+3)
	// The rest is simplified already, and goes round the parser, which would copy and simplify it again.
	all, heads, store := make([]*gophersat.Clause, 0, count+2), make([]gophersat.Clause, count), make([]gophersat.Lit, 0, g.size)
	for clause := range clauses.Clauses {
		start, head := len(store), &heads[len(all)]
		for _, l := range clause {
			store = append(store, g.translate(l))
		}
		*head = *gophersat.NewClause(store[start:len(store):len(store)])
		all = append(all, head)
	}
	problem.Clauses = append(all, problem.Clauses...)

	problem.SetCostFunc(g.costFunction(q, guided))
	g.sat = gophersat.New(problem)
	return g
}

func (g *instance) use(lits ...lit) {
	for _, l := range lits {
		if g.clauses.Open(l) {
			g.numbers[l.Var()] = 1
		}
	}
}

// Number 1 stays unused: each restart floods gophersat's queue with copies of it, which is harmless only while it
// has no activity.
const firstNumber = 2

// renumber numbers the variables in use, and returns the last number. The model's own variables come
// first in a formula and should be decided first, so they go last.
func (g *instance) renumber(phases []lit) int {
	for _, l := range phases {
		if l > 0 && g.numbers[l] != 0 {
			g.numbers[l] = -1
		}
	}
	g.literals = make([]lit, firstNumber)
	for v, sign := range slices.Backward(g.numbers) {
		if sign != 0 {
			g.numbers[v] = sign * int32(len(g.literals))
			g.literals = append(g.literals, lit(sign)*lit(v))
		}
	}
	return len(g.literals) - 1
}

func (g *instance) translate(l lit) gophersat.Lit {
	if l < 0 {
		return gophersat.IntToLit(-g.numbers[-l])
	}
	return gophersat.IntToLit(g.numbers[l])
}

// model returns the last model. A variable that gophersat does not have is false, unless it is known to be true.
func (g *instance) model() dimacs.Assignment {
	a := make(dimacs.Assignment, len(g.numbers))
	for _, fact := range g.clauses.Trail {
		a[fact.Var()] = fact > 0
	}
	values := g.sat.Model()
	for number := firstNumber; number < len(g.literals); number++ {
		l := g.literals[number]
		a[l.Var()] = values[number-1] == (l > 0)
	}
	return a
}

// add adds a clause over variables that were kept.
func (g *instance) add(clause []lit) {
	open, satisfied := g.clauses.Simplify(clause)
	if satisfied || g.clauses.Refuted {
		return
	}
	lits := make([]gophersat.Lit, len(open))
	for i, l := range open {
		lits[i] = g.translate(l)
	}
	g.sat.AppendClause(gophersat.NewClause(lits))
}

// Gophersat keeps the bound of a sum in 30 bits.
const heaviestSum = 1<<30 - 1

// limit adds a bound on a sum of variables that were kept, by the call that gophersat's own optimiser makes.
func (g *instance) limit(sum dimacs.Capacity) {
	if g.clauses.Refuted {
		return
	}
	var lits []gophersat.Lit
	var weights []int
	excess := -sum.Bound // if all were true
	for _, t := range sum.Terms {
		if g.clauses.Open(t.Lit) {
			lits, weights = append(lits, g.translate(-t.Lit)), append(weights, int(t.Weight))
		}
		if !g.clauses.Holds(-t.Lit) {
			excess += t.Weight
		}
	}
	if excess > 0 {
		g.terms += len(lits)
		g.sat.AppendClause(gophersat.NewPBClause(lits, weights, int(excess)))
	}
}
