package syntax

// This file has the advice on syntax errors, most of it for habits from MiniZinc and from the other dialect.

import "slices"

const (
	filterHint        = "a filter follows a colon, as in forall(i in S : i > 1)"
	comprehensionHint = "the members of R that pass a filter are written {i | i in R : i > 1}"
	commentHint       = "a comment starts with //"
	divisionHint      = "division is written /, and rounds down"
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
	"^":         "powers do not chain: write (a ^ b) ^ c",
	"forall":    operandHint,
	"exists":    operandHint,
	"not":       operandHint,
	"if":        "as an operand, an if needs its endif",
}

const operandHint = "as an operand of a comparison or of arithmetic, a constraint needs parentheses"

// hint advises on an error at the latest token, which is found.
func (l *tupleLexer) hint(before, found string) string {
	switch {
	case l.reversed:
		return "the functional dialect writes <= where the relational one writes =<"
	case found == "%":
		return commentHint
	case l.opening == "constraint":
		return ConstraintHint
	case l.opening == "array":
		return "an array is declared as in: var int x[1..n] in 1..9"
	case l.opening == "output":
		return `text is printed by display "x is \(x)";`
	case l.opening == "predicate" || l.opening == "function":
		return "a definition is written as in: define near(a, b) = abs(a - b) <= 1;"
	case before == "solve" && (found == "minimize" || found == "maximize"):
		return "leave out solve: " + found + " E subject to C;"
	case before == "=" && found == "=":
		return "equality is written ="
	case before == "&" && found == "&":
		return "conjunction is written &"
	case found == "" && (before == ";" || before == ""):
		return "a model ends with solve, minimize or maximize and its constraints, and every bracket is closed"
	case before == ";" && l.pastGoal && len(l.open) <= 1 && l.opening == found:
		return "several constraints go in braces, as in solve { C; C }; and declarations come before the goal"
	case before == "." && found == "(":
		return "the image of an expression is written in square brackets, as in F[i+1]"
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
