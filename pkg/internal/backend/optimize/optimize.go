// Package optimize finds the least cost of a formula, with any SAT solver that implements Solver.
//
// Minimize finds a first solution, and then rewrites the objective so that as much of it as possible is a
// constant, which is a lower bound. It then asks for ever better solutions, until the bounds meet. A Session
// counts the effort, and pauses the search whenever its caller's slice is spent.
package optimize

import (
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

type lit = dimacs.Lit

// Passes lists the passes of this package, in the order in which they run.
var Passes = []*pass.Pass{
	objectiveGroups, objectiveCliques, propagationCores, linearRelaxation, lagrangianRelaxation,
	reducedCostFixing, objectiveNeighbourhoods,
}
