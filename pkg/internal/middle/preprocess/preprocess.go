// Package preprocess simplifies clauses for a solver that does not do so itself.
package preprocess

import "github.com/esra-lang/esra/pkg/internal/middle/pass"

// Passes lists the passes of this package, in the order in which they run.
var Passes = []*pass.Pass{}
