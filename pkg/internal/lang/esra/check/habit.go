package check

// This file has the advice on names and calls that other languages have. The syntax package advises on their signs.

import "github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"

// foreignNames holds our spelling of identifiers from MiniZinc and OPL.
var foreignNames = map[string]string{
	"satisfy":  syntax.ConstraintHint,
	"boolean":  "the type of Booleans is bool",
	"maxint":   "a range with no upper end is written 0..sup",
	"infinity": "a range with no ends is written inf..sup",
}

// foreignCalls holds our spelling of their calls.
var foreignCalls = map[string]string{
	"bool2int":                     "a Boolean, or a constraint in parentheses, counts as 1 or 0 by itself",
	"int2float":                    "an integer stands beside decimals by itself",
	"pow":                          "a power is written a ^ k",
	"length":                       "the length of a list is card(L)",
	"element":                      "an entry is written x[i], and the index may be a variable",
	"member":                       "membership is written x in L",
	"row":                          syntax.RowHint,
	"col":                          syntax.RowHint,
	"array1d":                      "an array of any dimension stands for the list of its entries by itself",
	"array2d":                      "a matrix is written row by row: int T[1..2, 1..2] = [[1, 2], [3, 4]];",
	"index_set":                    "use the set that the array was declared with",
	"enum_next":                    "the name after d is next(d)",
	"enum_prev":                    "the name before d is prev(d)",
	"show":                         `a value is shown within a string: display "x is \(x)";`,
	"among":                        "write count(i in R : x[i] in S)",
	"at_least":                     "write count(L, v) >= n",
	"at_most":                      "write count(L, v) <= n",
	"exactly":                      "write count(L, v) = n",
	"count_eq":                     "write count(L, v) = n",
	"lex_greater":                  "write lex_less(B, A)",
	"lex_greatereq":                "write lex_lesseq(B, A)",
	"value_precede":                "write value_precede_chain([s, t], L)",
	"seq_precede_chain":            "write value_precede_chain(1..n, L)",
	"global_cardinality_low_up":    "write global_cardinality(L, values, least, most)",
	"bin_packing":                  "write bin_packing_load(load, bin, weight), with the capacity as the greatest value of each load",
	"bin_packing_capa":             "write bin_packing_load(load, bin, weight), and bound each load by its capacity",
	"all_different_except_0":       "write alldifferent_except_0(L)",
	"redundant_constraint":         "write the constraint alone",
	"symmetry_breaking_constraint": "write the constraint alone",
}
