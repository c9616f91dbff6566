package symmetry

import "github.com/esra-lang/esra/pkg/internal/middle/pass"

// Pass is the row of symmetry breaking in the table of passes.
var Pass = &pass.Pass{
	Name: "symmetry",
	Does: "Finds members of a domain that can be exchanged in every solution, and adds lex-leader constraints " +
		"that keep only the solutions in which they come in order.",
	Source: "Crawford, Ginsberg, Luks and Roy, Symmetry-Breaking Predicates for Search Problems, KR 1996",
	Limits: []pass.Limit{{Value: largestDomain, Of: "members of a domain"}},
}
