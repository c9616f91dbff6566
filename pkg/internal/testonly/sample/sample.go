// Package sample writes small random ESRA models, in both dialects, for property tests. Every model is
// well typed, needs no data, and has few enough assignments to try them all. Some are refused for an
// overflow or an undefined constant term, as the language demands.
package sample

import (
	"fmt"
	"strings"

	"pgregory.net/rapid"
)

// Options say what kind of models are wanted. The zero Options give all kinds.
type Options struct {
	// Symmetric favours models that treat the members of a set alike. It promises no symmetry.
	Symmetric bool
	// Assignments bounds the number of assignments that brute force has to try. 0 means 600.
	Assignments int
}

// A Model is the text of a model.
type Model struct {
	Text string
	// Within lists, for each variable whose domain (or codomain, if it has one) is too wide to try, the
	// only members of it that the constraints can allow.
	Within map[string][]int64
	// NeedsDefault says that the classic rules may not be enough to rewrite it.
	NeedsDefault bool
	// Order holds lists of names, each in the order that the language gives them. Brute force cannot tell a wrong one,
	// since it takes the order from the evaluator, as the compiler does.
	Order [][]string
}

// GoString makes rapid log a model as its text.
func (m Model) GoString() string { return "\n" + m.Text }

// Models returns a generator of models.
func Models(options Options) *rapid.Generator[Model] {
	return rapid.Custom(func(t *rapid.T) Model {
		w := &writer{t: t, symmetric: options.Symmetric, room: options.Assignments, within: map[string][]int64{}}
		if w.room == 0 {
			w.room = 600
		}
		w.relational, w.numeric = w.oneIn(3), !w.symmetric && w.oneIn(4)
		w.collections = !w.relational && !w.numeric && w.oneIn(4)
		w.catalogue, w.extended = w.oneIn(4), !w.symmetric && w.oneIn(3)
		w.declare()
		if w.catalogue {
			w.declareAutomaton()
		}
		w.declared = len(w.symbols)
		w.goal()
		return Model{Text: w.text.String(), Within: w.within, NeedsDefault: w.collections || w.catalogue, Order: [][]string{enums["a"], enums["b"]}}
	})
}

// A row is the type of a value, one letter a column: an integer, or a name of the first or second enum.
type row = string

const integer row = "i"

// A symbol is a declared name or a local.
type symbol struct {
	name string
	// of is the type of the symbol, of its members if it is a set, or of its entries if it has an index.
	of row
	// index is the type of the indices of an array or function, and over names their sets.
	index row
	over  []string
	// into names the codomain of a function or relation.
	into string
	// size is the greatest number of members that a set can have.
	size int

	// collection is the word that declares a sequence, a permutation or a bag, and holds the type of its entries.
	collection string
	holds      row

	set, run, function, varying, boolean bool
	// wide marks a variable with too many possible values for a quantifier to range over them.
	wide bool
}

type writer struct {
	t                     *rapid.T
	relational, symmetric bool
	text                  strings.Builder
	symbols               []symbol
	// domains holds the declared sets of single columns.
	domains []symbol
	// room is the factor by which the number of assignments may still grow.
	room   int
	names  int
	within map[string][]int64
	// numeric is set when the variables are integers and arrays, and the constraints mostly arithmetic.
	numeric bool
	// collections is set when some variables are sequences, permutations or bags.
	collections bool
	// catalogue is set when some constraints call the catalogue.
	catalogue bool
	// extended is set when the model has Booleans, lists, definitions and the like.
	extended bool
	// declared is the number of symbols that are no locals.
	declared int
	// listing is set within the set of a generator.
	listing bool
	// pins holds the constraints that make Within true.
	pins []string
}

// Rapid favours small numbers. The remainder of a large one is near uniform, and still shrinks to 0.
var dice = rapid.IntRange(0, 1<<30)

func (w *writer) below(n int) int  { return dice.Draw(w.t, "") % n }
func (w *writer) oneIn(n int) bool { return w.below(n) == n-1 }

// pick returns one of the options. Failures shrink towards the first.
func pick[T any](w *writer, options ...T) T { return options[w.below(len(options))] }

// find picks a symbol that fits, favouring variables and the innermost locals.
func (w *writer) find(fits func(symbol) bool) (symbol, bool) {
	var found []symbol
	for i := len(w.symbols) - 1; i >= 0; i-- {
		if s := w.symbols[i]; fits(s) && (!s.wide || !w.listing) {
			if found = append(found, s); s.varying {
				found = append(found, s, s)
			}
		}
	}
	if len(found) == 0 {
		return symbol{}, false
	}
	return pick(w, found...), true
}

// part makes the draws of write one unit, which shrinking can drop or replace.
func (w *writer) part(write func() string) string {
	outer := w.t
	defer func() { w.t = outer }()
	return rapid.Custom(func(t *rapid.T) string {
		w.t = t
		w.below(1) // rapid refuses a unit without a draw
		return write()
	}).Draw(outer, "")
}

func (w *writer) fresh(prefix string) string {
	w.names++
	return fmt.Sprint(prefix, w.names)
}

// spell returns the form for the model's dialect.
func (w *writer) spell(functional, relational string) string {
	if w.relational {
		return relational
	}
	return functional
}

// format fills in the form for the model's dialect.
func (w *writer) format(functional, relational string, args ...any) string {
	return fmt.Sprintf(w.spell(functional, relational), args...)
}

func (w *writer) line(text string) { w.text.WriteString(text + w.spell(";\n", "\n")) }

func several(n int, write func() string) []string {
	items := make([]string, n)
	for i := range items {
		items[i] = write()
	}
	return items
}

func commas(items []string) string { return strings.Join(items, ", ") }
func braces(items []string) string { return "{" + commas(items) + "}" }

func (w *writer) tuple(columns []string) string {
	if len(columns) == 1 {
		return columns[0]
	}
	return w.format("<%s>", "(%s)", commas(columns))
}

func (w *writer) goal() {
	// With no constraint, the objective shows the value of a term under every assignment.
	count := pick(w, 1, 1, 1, 2, 2, 3, 0, 0)
	constraints := append(several(count, func() string {
		if w.catalogue && w.oneIn(2) {
			return w.global(1)
		}
		if w.numeric {
			return fmt.Sprintf("(%s %s %s)", w.arithmetic(w.below(3)), w.comparison(integer), w.term(integer, 1))
		}
		if w.oneIn(5) {
			return w.pattern(1)
		}
		if w.symmetric {
			return w.quantified(2)
		}
		return w.constraint(w.below(4))
	}), w.pins...)
	if len(constraints) == 0 {
		constraints = []string{"true"}
	}
	body := w.format("{\n  %s\n}", "\n  %s", strings.Join(constraints, w.spell(";\n  ", " /\\\n  ")))
	if count == 0 || w.oneIn(6) {
		sense := pick(w, "minimize", "maximize")
		w.line(w.format("%s %s subject to %s", "%s %s such that %s", sense, w.arithmetic(w.below(3)), body))
		return
	}
	w.line("solve " + body)
}
