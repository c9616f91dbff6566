package syntax

// This file has the advice on syntax errors, most of it for habits from MiniZinc and from the other dialect.

import (
	"cmp"
	"slices"
	"strings"
)

const (
	filterHint        = "a filter follows a colon, as in forall(i in S : i > 1)"
	comprehensionHint = "the members of R that pass a filter are written {i | i in R : i > 1}"
	commentHint       = "a comment starts with //"
	divisionHint      = "division is written /, and rounds down"
	definitionHint    = "a definition is written as in: define near(a, b) = abs(a - b) <= 1;"
	decimalHint       = "a decimal has digits on both sides of its point, and no exponent: 0.5, 1200.0"
	// RowHint is for a part of a matrix that is written as in MiniZinc.
	RowHint = "a row of a matrix is a list, as in [x[i, j] | j in Column]"
	// ConstraintHint is for a constraint that is written as in MiniZinc.
	ConstraintHint = "constraints go in the goal: solve { C; C }; or minimize E subject to { C; C };"
)

// functionalSpellings holds the advice that needs only the text found.
var functionalSpellings = map[string]string{
	"and":       "conjunction is written &",
	"or":        `disjunction is written \/`,
	"|":         `disjunction is written \/`,
	`\`:         `conjunction is written &, and disjunction \/`,
	"!":         "negation is written not",
	"->":        "implication is written =>, and equivalence <=>",
	"xor":       "exactly one of two constraints holds if not (A <=> B)",
	"div":       divisionHint,
	"subset":    "inclusion is written subset(A, B)",
	"superset":  "inclusion is written subset(A, B)",
	"intersect": "intersection is written inter",
	"where":     filterHint,
	"such":      "the objective is followed by subject to",
	"?":         "a conditional term is written if C then A else B endif",
	"^":         "powers do not chain: write (a ^ b) ^ c",
	"forall":    operandHint,
	"exists":    operandHint,
	"not":       operandHint,
	"if":        "as an operand, an if needs its endif",
}

// functionalPairs holds the advice that needs the text before too.
var functionalPairs = map[[2]string]string{
	{"=", "="}:   "equality is written =",
	{"&", "&"}:   "conjunction is written &",
	{"*", "*"}:   "a power is written a ^ k",
	{".", "("}:   "the image of an expression is written in square brackets, as in F[i+1]",
	{"(", "["}:   "a quantifier has its generators first, as in forall(i in S) x[i] > 0",
	{")", "("}:   "a call takes a list, as in alldifferent([x[i] | i in S])",
	{"let", "{"}: "local names are written as in let(d = a - b, e = d * d) e < 9",
	{"[", "|"}:   "a matrix is written row by row: [[1, 2], [3, 4]]",
	{"[", ".."}:  RowHint,
	{",", ".."}:  RowHint,
}

// foreignStatements holds the advice on any error in a statement, by its first word.
var foreignStatements = map[string]string{
	"constraint": ConstraintHint,
	"subject":    ConstraintHint,
	"array":      "an array is declared as in: var int x[1..n] in 1..9",
	"dvar":       "a decision variable is declared as in: var int x in 1..9; or var bool b;",
	"dexpr":      "a term is named as in: define total = sum(j in Job) cost[j];",
	"tuple":      "a type of tuples is declared as in: struct road { Town from; Town to; };",
	"output":     `text is printed by display "x is \(x)";`,
	"predicate":  definitionHint,
	"function":   definitionHint,
}

// functionalSymbols holds the spellings of the papers' symbols that differ from the relational dialect's.
var functionalSymbols = map[string]string{"≤": "<=", "∧": "&", "⇐": "=>, with the two sides exchanged"}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789.") == "" }

func isExponent(text string) bool {
	return strings.EqualFold(strings.TrimRight(text, "0123456789"), "e")
}

const operandHint = "as an operand of a comparison or of arithmetic, a constraint needs parentheses"

// hint advises on an error at the latest token, which is found.
func (l *tupleLexer) hint(before, found string) string {
	switch {
	case l.reversed:
		return "the functional dialect writes <= where the relational one writes =<"
	case found == "%":
		return commentHint
	case foreignStatements[l.opening] != "":
		return foreignStatements[l.opening]
	case before == "solve" && (found == "minimize" || found == "maximize"):
		return "leave out solve: " + found + " E subject to C;"
	case functionalPairs[[2]string{before, found}] != "":
		return functionalPairs[[2]string{before, found}]
	case before == "of" && !l.pastGoal:
		return "a set is declared as in: {int} S = 1..3; or var {1..3} S;"
	case l.opening == "define" && found == "int":
		return "a parameter has no type, and takes that of each call: define twice(a) = 2 * a;"
	case isNumber(before) && isExponent(found), found == ".":
		return decimalHint
	case symbols[found] != "":
		return "the papers' symbols are for the relational dialect; here, write " + cmp.Or(functionalSymbols[found], symbols[found])
	case found == "" && (before == ";" || before == ""):
		return "a model ends with solve, minimize or maximize and its constraints, and every bracket is closed"
	case before == ";" && l.pastGoal && len(l.open) <= 1 && l.opening == found:
		return "several constraints go in braces, as in solve { C; C }; and declarations come before the goal"
	case found == "|" && l.inside(inGenerators):
		return filterHint
	case found == ":" && l.inside("{"), l.inside(afterBar) && slices.Contains([]string{"<", ">", "mod"}, found):
		return comprehensionHint
	case found == ":" && len(l.open) == 0 && !l.pastGoal:
		return "a declaration has no colon: int n = 3; var int x in 1..n;"
	}
	return functionalSpellings[found]
}

func relationalHint(before, found string) string {
	switch found {
	case "&", "and":
		return `conjunction is written /\`
	case "!", "~":
		return "negation is written not"
	case "or":
		return `disjunction is written \/`
	case "<=":
		return "<= is reverse implication: between numbers, write =<"
	case "in":
		return "a quantifier's local is bound by x : S, and membership is tested by S(x)"
	case "where", ":":
		return "a filter follows a bar, as in forall(x : S | x > 1)"
	case "div":
		return divisionHint
	case "^":
		return "the relational dialect has no powers: write the product out"
	case "display", "output":
		return "only the functional dialect has display statements"
	case "mod":
		return "the remainder is written %"
	case "subset":
		return "inclusion is written subset(A, B)"
	case "%":
		return commentHint
	case "constraint":
		return `constraints follow solve or such that, with /\ between them`
	case ";":
		return "the relational dialect has no semicolons"
	case "(":
		if before == ")" {
			return "exists and count take their condition after a bar, as in exists(x : S | x > 0)"
		}
	case "subject":
		return "the objective is followed by such that"
	case "=", "!=", "<>", "<", "=<", ">", ">=":
		if before == "=" && found == "=" {
			return "equality is written ="
		}
		return `comparisons do not form chains in the relational dialect: join them with /\`
	}
	return ""
}
