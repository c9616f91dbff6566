package solve

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// Components is the pass of connected components. Clauses that share no open variable are solved apart, and their numbers of solutions
// multiply. A variable in no clause is a component of its own. It pays in counting, where the product need not be
// listed, and in large formulas of many parts, since gophersat pays for every variable at every conflict.
//
// (a or b) and (c or d) has 3 times 3 solutions, of which 5 are listed.
var Components = &pass.Pass{
	Name:   "components",
	Does:   "Solves the parts of a formula that share no variable one by one, and multiplies their counts. A variable in no constraint counts by the size of its domain.",
	Source: "Bayardo and Pehoushek, Counting models using connected components, AAAI 2000",
	Limits: []pass.Limit{{Value: smallestBatch, Of: "variables at least in a part that is solved apart"}},
}

// Passes lists the passes of this package.
var Passes = []*pass.Pass{Components, solutionPhases}

// A partition divides the open variables of some clauses into parts, so that each clause is within one.
type partition struct {
	clauses *propagate.Propagator
	// part and local give each open variable's part and its number there. Local is 0 for the others.
	part  []int32
	local []lit
	// vars lists the variables of each part, and text its clauses, each of which ends with 0.
	vars, text [][]lit
}

// newPartition keeps each list of together in one part, and puts components together until they have smallest
// variables.
func newPartition(clauses *propagate.Propagator, together [][]lit, smallest int) *partition {
	sets := newDisjointSets(clauses.Vars() + 1)
	for clause := range clauses.Clauses {
		sets.join(clause)
	}
	for _, lits := range together {
		sets.join(slices.DeleteFunc(slices.Clone(lits), func(l lit) bool { return !clauses.Open(l) }))
	}
	p := &partition{clauses: clauses, part: make([]int32, len(sets)), local: make([]lit, len(sets))}
	sizes := make([]int32, len(sets))
	for v := range sets {
		sizes[sets.find(v)]++
	}
	filled := smallest // the variables that the last part will have
	for v := 1; v < len(sets); v++ {
		if !clauses.Open(lit(v)) {
			continue
		}
		if least := sets.find(v); least != v {
			p.part[v] = p.part[least]
		} else {
			if filled >= smallest {
				p.vars, filled = append(p.vars, nil), 0
			}
			p.part[v], filled = int32(len(p.vars)-1), filled+int(sizes[v])
		}
		p.vars[p.part[v]] = append(p.vars[p.part[v]], lit(v))
		p.local[v] = lit(len(p.vars[p.part[v]]))
	}
	return p
}

// take returns the clauses of a part, in its own variables. It may be called once for each.
func (p *partition) take(part int) *propagate.Propagator {
	if p.text == nil {
		p.text = make([][]lit, len(p.vars))
		for clause := range p.clauses.Clauses {
			text := &p.text[p.part[clause[0].Var()]]
			for _, l := range clause {
				*text = append(*text, p.localize(l))
			}
			*text = append(*text, 0)
		}
	}
	clauses, text := propagate.New(len(p.vars[part])), p.text[part]
	for len(text) > 0 {
		end := slices.Index(text, 0)
		clauses.Add(text[:end]...)
		text = text[end+1:]
	}
	p.text[part] = nil
	return clauses
}

func (p *partition) localize(l lit) lit {
	if l < 0 {
		return -p.local[-l]
	}
	return p.local[l]
}

// divide returns the open literals of lits by part, each in the variables of its part.
func (p *partition) divide(lits []lit) map[int][]lit {
	parts := map[int][]lit{}
	for _, l := range lits {
		if p.clauses.Open(l) {
			part := int(p.part[l.Var()])
			parts[part] = append(parts[part], p.localize(l))
		}
	}
	return parts
}

// embed copies a model of a part into whole.
func (p *partition) embed(part int, model, whole dimacs.Assignment) {
	for i, v := range p.vars[part] {
		if int(v) < len(whole) {
			whole[v] = model[i+1]
		}
	}
}

// project returns the values that whole gives to a part.
func (p *partition) project(part int, whole dimacs.Assignment) dimacs.Assignment {
	model := make(dimacs.Assignment, len(p.vars[part])+1)
	for i, v := range p.vars[part] {
		model[i+1] = int(v) < len(whole) && whole[v]
	}
	return model
}

// disjointSets is a union-find structure on variables. The least of a set stands for it.
type disjointSets []int32

func newDisjointSets(size int) disjointSets {
	sets := make(disjointSets, size)
	for v := range sets {
		sets[v] = int32(v)
	}
	return sets
}

func (sets disjointSets) find(v int) int {
	for int(sets[v]) != v {
		sets[v] = sets[sets[v]]
		v = int(sets[v])
	}
	return v
}

func (sets disjointSets) join(lits []lit) {
	for i := 1; i < len(lits); i++ {
		a, b := sets.find(lits[i-1].Var()), sets.find(lits[i].Var())
		sets[max(a, b)] = int32(min(a, b))
	}
}
