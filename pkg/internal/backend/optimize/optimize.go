// Package optimize finds the least cost of a formula, with any SAT solver.
package optimize

import "github.com/esra-lang/esra/pkg/internal/middle/pass"

// Passes lists the passes of this package, in the order in which they run.
var Passes = []*pass.Pass{}
