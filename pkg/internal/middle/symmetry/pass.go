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

// ReflectionPass is the row of the symmetries that are no swaps.
var ReflectionPass = &pass.Pass{
	Name: "reflections",
	Does: "Where symmetries are broken, also finds those that permute the variables and may reflect their values, such as " +
		"the reflections and rotations of a board, as automorphisms of the flat model.",
	Source: "McKay, Practical Graph Isomorphism, 1981; Hojny, Detecting and Handling Reflection Symmetries in Mixed-Integer (Nonlinear) Programming, 2024",
	Limits: []pass.Limit{
		{Value: largestReflected, Of: "nodes and operands"},
		{Value: reflectionStepsPerOperand, Of: "steps for each operand"},
		{Value: mostReflections, Of: "symmetries broken"},
	},
}
