package gecode

import (
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// A scope is the C++ block of a loop's index or a fresh variable, or the outermost one, which binds nothing.
type scope struct {
	symbol *tree.Symbol
	name   string
	// indexes is the array, if any, for which the symbol is always a valid index.
	indexes *tree.Symbol
	// declarations are the hoisted values that open the block, and hoisted finds them by shape.
	declarations []string
	hoisted      map[string]hoistedValue
}

type hoistedValue struct {
	name  string
	risky bool
}

// A function translates the expressions and instructions of one C++ function.
type function struct {
	// checking makes a comparison of undefined terms false, as it is in a checker.
	checking bool
	scopes   []*scope
	bits     map[*tree.Symbol]uint64
	names    int
	// risks counts the places so far that can make the run stuck.
	risks int
	err   error
}

func newFunction(checking bool) *function {
	return &function{checking: checking, scopes: []*scope{{}}, bits: map[*tree.Symbol]uint64{}}
}

// parameter is a parameter's name in C++ and MiniZinc. No keyword ends in an underscore, nor any name of ours.
func parameter(s *tree.Symbol) string { return s.Name + "_" }

func (f *function) newName(stem string) string {
	f.names++
	return fmt.Sprintf("%s_%d", stem, f.names)
}

// depth is the place in scopes of the one that binds s, and 0 for a parameter.
func (f *function) depth(s *tree.Symbol) int {
	for i, in := range slices.Backward(f.scopes) {
		if in.symbol == s {
			return i
		}
	}
	return 0
}

func (f *function) name(s *tree.Symbol) string {
	if d := f.depth(s); d > 0 {
		return f.scopes[d].name
	}
	return parameter(s)
}

// bit stands for a variable, or an array of them, in a Mask.
func (f *function) bit(s *tree.Symbol) uint64 {
	if f.bits[s] == 0 {
		f.bits[s] = 1 << (len(f.bits) % 64)
	}
	return f.bits[s]
}

// within binds s, to the members of over unless that is nil, while body gives the lines of a block.
// It returns the name of s, and those lines after what was hoisted to the block.
func (f *function) within(s *tree.Symbol, over *tree.Expr, body func() []string) (string, []string) {
	in := &scope{symbol: s, name: f.newName(s.Name)}
	for over != nil && (over.Op == tree.OpFilter || over.Op == tree.OpMinus || over.Op == tree.OpInter) {
		over = over.Args[0]
	}
	if over != nil && over.Op == tree.OpRng {
		in.indexes = over.Args[0].Symbol
	}
	f.scopes = append(slices.Clip(f.scopes), in)
	lines := body()
	f.scopes = f.scopes[:len(f.scopes)-1]
	return in.name, append(in.declarations, lines...)
}

// home is the depth of the outermost scope in which e has a meaning.
func (f *function) home(e *tree.Expr) int {
	for d := len(f.scopes) - 1; d > 0; d-- {
		if tree.Mentions(e, f.scopes[d].symbol) {
			return d
		}
	}
	return 0
}

// hoist declares e once in its home, as an object of the class with the given arguments, and returns its name.
func (f *function) hoist(e *tree.Expr, class string, arguments func() string) string {
	all, d := f.scopes, f.home(e)
	host := all[d]
	var key strings.Builder
	f.shape(&key, e, nil)
	value, ok := host.hoisted[key.String()]
	if !ok {
		f.scopes = all[:d+1]
		text, risky := f.watch(arguments)
		f.scopes = all
		value = hoistedValue{f.newName(strings.ToLower(class)), risky}
		if host.hoisted == nil {
			host.hoisted = map[string]hoistedValue{}
		}
		host.hoisted[key.String()] = value
		host.declarations = append(host.declarations, fmt.Sprintf("%s %s(run, %s);", class, value.name, text))
	}
	if value.risky {
		f.risks++
	}
	return value.name
}

// watch also says whether the code that translate gives can make the run stuck.
func (f *function) watch(translate func() string) (string, bool) {
	before := f.risks
	text := translate()
	return text, f.risks > before
}

// shape writes a text that two expressions share if they differ only in the names that they bind.
func (f *function) shape(key *strings.Builder, e *tree.Expr, bound []*tree.Symbol) {
	fmt.Fprintf(key, "(%d %d", e.Op, e.Int)
	if e.Op == tree.OpRef {
		if i := slices.Index(bound, e.Symbol); i >= 0 {
			fmt.Fprintf(key, " #%d", i)
		} else {
			key.WriteString(" " + f.name(e.Symbol))
		}
	}
	for i, arg := range e.Args {
		if i == 1 && e.Symbol != nil {
			bound = append([]*tree.Symbol{e.Symbol}, bound...)
		}
		f.shape(key, arg, bound)
	}
	key.WriteByte(')')
}

// reads gives the masks of the variables in e: elements for the arrays read at index, and whole for the rest.
func (f *function) reads(e *tree.Expr, index *tree.Symbol) (whole, elements uint64) {
	switch {
	case e.Op == tree.OpRng:
		return 0, 0
	case e.Op == tree.OpRef && e.Symbol.Type.Kind == tree.Var:
		return f.bit(e.Symbol), 0
	case e.Op == tree.OpIndex && e.Type.Kind == tree.Var && refers(e.Args[1], index):
		return 0, f.bit(e.Args[0].Symbol)
	}
	for i, arg := range e.Args {
		if i == 1 && e.Symbol == index {
			index = nil
		}
		w, el := f.reads(arg, index)
		whole, elements = whole|w, elements|el
	}
	return whole, elements
}

func refers(e *tree.Expr, s *tree.Symbol) bool { return e.Op == tree.OpRef && e.Symbol == s }

func indent(lines []string) []string {
	indented := make([]string, len(lines))
	for i, line := range lines {
		indented[i] = "  " + line
	}
	return indented
}

func block(opening string, lines []string, closing string) []string {
	return slices.Concat([]string{opening}, indent(lines), []string{closing})
}
