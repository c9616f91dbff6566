package preprocess

// This file holds clauses with full occurrence lists, which subsumption and variable elimination need.

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// A clauseRef is a position in database.clauses.
type clauseRef = int32

type clause struct {
	// start and length place its literals in the arena. A clause that was deleted has none.
	start, length int32
	// signature has a bit for each variable, modulo 32. It shows quickly that one clause is not within another.
	signature uint32
}

type database struct {
	*Result
	// facts holds the literals that are known to be true, and whether the clauses are refuted.
	facts *propagate.Propagator
	// applied counts the facts that the clauses have been simplified by.
	applied int
	// size is that of the input, of which budgets are multiples.
	size int64

	clauses []clause
	arena   []lit
	// occurrences lists, by propagate.Index(l), the clauses that have l, and some that were deleted since.
	occurrences [][]clauseRef
	// counts holds the number of those that were not deleted.
	counts []int32
	frozen []bool
	// touched marks the variables that have lost a clause or a literal since elimination last tried them.
	touched []bool
	// queue holds the clauses that are new or shorter, and so may subsume others.
	queue []clauseRef
	// subsumptionSteps is what is left of that pass's budget.
	subsumptionSteps int64

	marked []bool // by propagate.Index(l); all false between calls
}

func newDatabase(r *Result, frozen []lit) *database {
	vars, size := r.Clauses.Vars(), r.Clauses.Size()
	db := &database{
		Result: r, facts: propagate.New(vars), size: int64(size), arena: make([]lit, 0, size),
		occurrences: make([][]clauseRef, 2*vars+2), counts: make([]int32, 2*vars+2), marked: make([]bool, 2*vars+2),
		frozen: make([]bool, vars+1), touched: slices.Repeat([]bool{true}, vars+1),
		subsumptionSteps: subsumptionStepsPerWord * int64(size),
	}
	for _, fact := range r.Clauses.Trail {
		db.facts.Add(fact)
	}
	for _, l := range frozen {
		if db.facts.Open(l) {
			db.frozen[l.Var()] = true
		}
	}
	db.reserveOccurrences(r.Clauses)
	return db
}

// reserveOccurrences gives the lists their room in one block, which is far quicker than letting each grow.
func (db *database) reserveOccurrences(input *propagate.Propagator) {
	clauses, literals := 0, 0
	for lits := range input.Clauses {
		clauses, literals = clauses+1, literals+len(lits)
		for _, l := range lits {
			db.counts[propagate.Index(l)]++
		}
	}
	db.clauses, db.queue = make([]clause, 0, clauses), make([]clauseRef, 0, clauses)
	block := make([]clauseRef, literals)
	for i, count := range db.counts {
		db.occurrences[i], block = block[:0:count], block[count:]
	}
	clear(db.counts)
}

func (db *database) lits(c clauseRef) []lit {
	return db.arena[db.clauses[c].start:][:db.clauses[c].length]
}

func (db *database) deleted(c clauseRef) bool { return db.clauses[c].length == 0 }

func (db *database) count(l lit) int { return int(db.counts[propagate.Index(l)]) }

// having returns the clauses that have l. The list lasts until one of them gains or loses l.
func (db *database) having(l lit) []clauseRef {
	list := &db.occurrences[propagate.Index(l)]
	if len(*list) > db.count(l) {
		db.Steps += int64(len(*list))
		*list = slices.DeleteFunc(*list, db.deleted)
	}
	return *list
}

func signatureOf(lits []lit) (signature uint32) {
	for _, l := range lits {
		signature |= 1 << (l.Var() % 32)
	}
	return signature
}

func (db *database) mark(lits []lit, marked bool) {
	for _, l := range lits {
		db.marked[propagate.Index(l)] = marked
	}
}

// add stores what the facts leave of a clause.
func (db *database) add(lits []lit) {
	db.Steps += int64(len(lits))
	open, satisfied := db.facts.Simplify(lits)
	switch {
	case satisfied:
	case len(open) <= 1:
		db.facts.Add(open...)
	default:
		c := clauseRef(len(db.clauses))
		db.clauses = append(db.clauses, clause{int32(len(db.arena)), int32(len(open)), signatureOf(open)})
		db.arena, db.queue = append(db.arena, open...), append(db.queue, c)
		for _, l := range open {
			i := propagate.Index(l)
			db.occurrences[i] = append(db.occurrences[i], c)
			db.counts[i]++
		}
	}
}

func (db *database) delete(c clauseRef) {
	for _, l := range db.lits(c) {
		db.counts[propagate.Index(l)]--
		db.touched[l.Var()] = true
	}
	db.clauses[c].length = 0
}

// strengthen replaces a clause by a copy without one literal.
func (db *database) strengthen(c clauseRef, l lit) {
	lits := db.lits(c)
	db.delete(c)
	last := len(lits) - 1
	lits[slices.Index(lits, l)] = lits[last]
	db.add(lits[:last])
}

// applyFacts simplifies the clauses by the facts that are new, and reports whether they may still have a model.
func (db *database) applyFacts() bool {
	for ; db.applied < len(db.facts.Trail) && !db.facts.Refuted; db.applied++ {
		fact := db.facts.Trail[db.applied]
		for _, c := range db.having(fact) {
			db.delete(c)
		}
		for _, c := range db.having(-fact) {
			db.strengthen(c, -fact)
		}
	}
	return !db.facts.Refuted
}

// export returns the facts and the clauses that are left.
func (db *database) export() *propagate.Propagator {
	db.facts.Reserve(len(db.arena), len(db.clauses))
	for c := range clauseRef(len(db.clauses)) {
		if !db.deleted(c) {
			db.facts.Add(db.lits(c)...)
		}
	}
	return db.facts
}
