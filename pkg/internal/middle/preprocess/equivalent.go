package preprocess

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

// Equivalent-literal substitution. Each binary clause is two implications, and the literals on a cycle of those are
// equal in every model. One of them stands for the others. That pays where two encodings of one thing meet, as the
// direct and the order encoding do at the ends of a domain, and once facts have shortened the clauses of gates.
//
// With (not a or b) and (not b or a), every b becomes a.
var equivalentLiterals = &pass.Pass{
	Name:   "equivalent-literals",
	Does:   "Replaces literals that imply each other through binary clauses by one of them.",
	Source: "Aspvall, Plass and Tarjan, A linear-time algorithm for testing the truth of certain quantified Boolean formulas, 1979",
}

// An implicationGraph has a vertex for each literal, at its propagate.Index.
type implicationGraph struct {
	// The literals that vertex i implies are implied[starts[i]:starts[i+1]].
	starts  []int32
	implied []lit
}

func newImplicationGraph(clauses *propagate.Propagator) implicationGraph {
	g := implicationGraph{starts: make([]int32, 2*clauses.Vars()+3)}
	var binaries [][2]lit
	for clause := range clauses.Clauses {
		if len(clause) == 2 {
			binaries = append(binaries, [2]lit(clause))
			g.starts[propagate.Index(-clause[0])]++
			g.starts[propagate.Index(-clause[1])]++
		}
	}
	for i := 1; i < len(g.starts); i++ {
		g.starts[i] += g.starts[i-1]
	}
	g.implied = make([]lit, 2*len(binaries))
	for _, binary := range binaries {
		for side, l := range binary {
			start := &g.starts[propagate.Index(-l)]
			*start--
			g.implied[*start] = binary[1-side]
		}
	}
	return g
}

// components calls visit with each strongly connected component. It is the path-based algorithm (Gabow, 2000), with
// no recursion, since a path may have millions of literals.
func (g implicationGraph) components(vars int, visit func([]lit)) {
	const unseen, finished = 0, -1
	// position holds the place, from 1, of a literal among those that are pending.
	position, nextArc := make([]int32, len(g.starts)), slices.Clone(g.starts)
	var path, pending []lit
	var boundaries []int32
	enter := func(l lit) {
		path, pending = append(path, l), append(pending, l)
		position[propagate.Index(l)] = int32(len(pending))
		boundaries = append(boundaries, int32(len(pending)))
	}
	for root := lit(-vars); int(root) <= vars; root++ {
		if root != 0 && position[propagate.Index(root)] == unseen {
			enter(root)
		}
		for len(path) > 0 {
			i := propagate.Index(path[len(path)-1])
			if nextArc[i] < g.starts[i+1] {
				next := g.implied[nextArc[i]]
				nextArc[i]++
				switch at := position[propagate.Index(next)]; at {
				case unseen:
					enter(next)
				case finished:
				default:
					for boundaries[len(boundaries)-1] > at {
						boundaries = boundaries[:len(boundaries)-1]
					}
				}
				continue
			}
			path = path[:len(path)-1]
			if first := position[i]; first == boundaries[len(boundaries)-1] {
				component := pending[first-1:]
				for _, l := range component {
					position[propagate.Index(l)] = finished
				}
				visit(component)
				pending, boundaries = pending[:first-1], boundaries[:len(boundaries)-1]
			}
		}
	}
}

// addSubstituted adds clauses to the database, with one literal for each set of equivalent ones.
func (db *database) addSubstituted(clauses *propagate.Propagator) {
	// representatives holds the literal that stands for each variable, or 0 if that is the variable itself.
	representatives, replaced := make([]lit, clauses.Vars()+1), 0
	newImplicationGraph(clauses).components(clauses.Vars(), func(component []lit) {
		least := slices.MinFunc(component, func(p, q lit) int { return p.Var() - q.Var() })
		switch {
		case slices.Contains(component, -least):
			db.facts.Add()
		case least > 0: // the other sign is its mirror image
			for _, l := range component {
				if l != least {
					representatives[l.Var()] = signed(least, l > 0)
					db.equate(l, least)
					replaced++
				}
			}
		}
	})
	db.Log.Add(equivalentLiterals, replaced, "variables replaced")
	var substituted []lit
	for clause := range clauses.Clauses {
		substituted = substituted[:0]
		for _, l := range clause {
			if representative := representatives[l.Var()]; representative != 0 {
				l = signed(representative, l > 0)
			}
			substituted = append(substituted, l)
		}
		db.add(substituted)
	}
}

// equate keeps a literal equal to its representative: by clauses if it is frozen, and else by Extend.
func (db *database) equate(l, representative lit) {
	if db.frozen[l.Var()] {
		db.add([]lit{l, -representative})
		db.add([]lit{-l, representative})
		return
	}
	db.removed[l.Var()] = true
	db.remember(l, l, -representative)
	db.remember(-l, -l, representative)
}

func signed(l lit, positive bool) lit {
	if positive {
		return l
	}
	return -l
}
