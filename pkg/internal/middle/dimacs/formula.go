// Package dimacs is the clause store, with the files that SAT and MaxSAT solvers read and write.
package dimacs

import (
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A Lit is a variable's number, or its negation.
type Lit int32

// The constant literals. They are never stored in a clause.
const (
	True  Lit = math.MaxInt32
	False Lit = -True
)

// Var returns the variable of l.
func (l Lit) Var() int { return int(max(l, -l)) }

// A Term is a literal that counts Weight when it is true.
type Term struct {
	Lit    Lit
	Weight int64
}

// A Soft clause costs Weight, which is positive, when it is false.
type Soft struct {
	Lits   []Lit
	Weight int64
	// After is the number of hard clauses that are written before it.
	After int
}

// A Comment is a line of the file, without its leading "c ".
type Comment struct {
	Text string
	// After and AfterSoft are the numbers of hard and soft clauses that are written before it.
	After, AfterSoft int
}

// A Formula is a set of hard clauses, and what is wanted of their models.
type Formula struct {
	Vars int
	// Sums are hard too. Only a formula that is built for a format with sums has any: no method
	// but Statements knows of them.
	Sums []Sum

	// Optimize is set when the least total cost of the Soft clauses is wanted, even if there are none.
	// The user's objective is Offset + cost, or Offset - cost under Maximize.
	Optimize bool
	Maximize bool
	Offset   int64
	Soft     []Soft
	// Heaviest is the place that the heaviest soft clause comes from, if that is known.
	Heaviest source.Span

	// Groups lists sets of literals of which the hard clauses allow at most one to be true.
	Groups []Group
	// Capacities lists some weighted sums that the hard clauses keep within a bound.
	Capacities []Capacity
	// Counts lists some cardinality constraints that the hard clauses keep.
	Counts []Count

	// Shown holds the literals whose values tell solutions apart, and Choices further sets of such
	// literals, of each of which exactly one is true.
	Shown   []Lit
	Choices [][]Lit

	// Header comments precede the problem line; Comments stand among the clauses.
	Header   []string
	Comments []Comment

	blocks  [][]Lit
	clauses int
}

// A Group is a set of literals of which at most one is true, or exactly one if Exact.
type Group struct {
	Lits  []Lit
	Exact bool
}

// A Capacity says that the positive weights of the true literals add up to at most Bound.
type Capacity struct {
	Terms []Term
	Bound int64
}

// A Count says that from Lo to Hi of some literals are true.
type Count struct {
	Lits   []Lit
	Lo, Hi int
}

// Blocks double up to this many literals, so that a small formula stays small and a large one is never copied.
const blockSize = 1 << 18

// NewVar returns a new variable.
func (f *Formula) NewVar() Lit {
	f.Vars++
	return Lit(f.Vars)
}

// Add appends a hard clause without its False literals, unless it has a True one.
func (f *Formula) Add(clause ...Lit) {
	last := len(f.blocks) - 1
	if last < 0 || len(f.blocks[last])+len(clause) >= cap(f.blocks[last]) {
		size := min(1024<<min(len(f.blocks), 10), blockSize)
		f.blocks = append(f.blocks, make([]Lit, 0, max(size, len(clause)+1)))
		last++
	}
	head := len(f.blocks[last])
	block := append(f.blocks[last], 0)
	for _, l := range clause {
		if l == True {
			return
		}
		if l != False {
			block = append(block, l)
		}
	}
	block[head] = Lit(len(block) - head - 1)
	f.blocks[last] = block
	f.clauses++
}

// Len is the number of hard clauses.
func (f *Formula) Len() int { return f.clauses }

// Size is the number of literals in the hard clauses.
func (f *Formula) Size() int {
	size := -f.clauses
	for _, block := range f.blocks {
		size += len(block)
	}
	return size
}

// Clauses yields the hard clauses in order. The caller must not change them.
func (f *Formula) Clauses(yield func([]Lit) bool) {
	for _, block := range f.blocks {
		for len(block) > 0 {
			end := int(block[0]) + 1
			if !yield(block[1:end:end]) {
				return
			}
			block = block[end:]
		}
	}
}

// An Assignment holds the value of variable v at index v.
type Assignment []bool

// Holds reports whether l is true.
func (a Assignment) Holds(l Lit) bool {
	if l == True || l == False {
		return l == True
	}
	return a[l.Var()] == (l > 0)
}

// Cost returns the weight of the soft clauses that a breaks.
func (f *Formula) Cost(a Assignment) (cost int64) {
	for _, soft := range f.Soft {
		if !slices.ContainsFunc(soft.Lits, a.Holds) {
			cost += soft.Weight
		}
	}
	return cost
}

// TotalWeight returns the weight of all the soft clauses, or -1 if that does not fit.
func (f *Formula) TotalWeight() (total int64) {
	for _, soft := range f.Soft {
		if soft.Weight > math.MaxInt64-total {
			return -1
		}
		total += soft.Weight
	}
	return total
}

// Broken returns the number, from 1, of the first hard clause that a breaks, or 0.
func (f *Formula) Broken(a Assignment) int {
	number := 0
	for clause := range f.Clauses {
		if number++; !slices.ContainsFunc(clause, a.Holds) {
			return number
		}
	}
	return 0
}

// Branch returns a formula that shares f's clauses, and to which hard clauses can be added without changing f.
func (f *Formula) Branch() *Formula {
	branch := *f
	branch.blocks = slices.Clone(f.blocks)
	if last := len(f.blocks) - 1; last >= 0 {
		branch.blocks[last] = slices.Clip(f.blocks[last])
	}
	return &branch
}
