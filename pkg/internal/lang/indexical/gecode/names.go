package gecode

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// A constraint is a definition with its names in C++.
type constraint struct {
	def            *tree.Def
	function, enum string
	variants       []variant
}

// A variant is one propagator. Its name is both its enumerator and its class.
type variant struct {
	name        string
	annotations []string
	body        []*tree.Instr
}

// reserved matches the capitalised names that the standard headers and Gecode define as macros or global types.
// It is compiled on first use, to keep it out of every command's start-up.
var reserved = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(Gecode|GECODE_\w+|FILE|NULL|EOF|NAN|INFINITY|HUGE_VAL|BUFSIZ|NDEBUG|` +
		`EDOM|ERANGE|EINVAL|EEXIST|EIO|EPERM|EAGAIN|EBUSY|ETIME|EXIT_(SUCCESS|FAILURE)|(BIG|LITTLE)_ENDIAN|BYTE_ORDER|` +
		`M_(E|PI)|CHAR_BIT|(U?(CHAR|SHRT|INT\d*|L?LONG)|FLT|L?DBL|SIZE|RAND|PATH|NAME|LINE)_(MIN|MAX))$`)
})

// A namespace hands out names that differ.
type namespace map[string]bool

func (n namespace) claim(wanted string) string {
	wanted = unreserved(wanted)
	name := wanted
	for i := 2; n[name]; i++ {
		name = wanted + "_" + strconv.Itoa(i)
	}
	n[name] = true
	return name
}

func unreserved(name string) string {
	if reserved().MatchString(name) {
		return name + "_"
	}
	return name
}

// constraints names the definitions that have code of their own.
func constraints(defs []*tree.Def, base string) ([]*constraint, error) {
	if base == "" || strings.ContainsFunc(base, func(r rune) bool { return r < ' ' || r == '"' || r == '\\' }) {
		return nil, fmt.Errorf("a file called %q cannot be included in C++: choose a name without quotes, backslashes or control characters", base+".hh")
	}
	names, signatures := namespace{}, map[string]bool{}
	for _, def := range defs {
		names[unreserved(def.Name)] = true
	}
	var all []*constraint
	for _, def := range defs {
		if def.IsMeta() {
			continue
		}
		if len(def.Propagators)+len(def.Checkers) == 0 {
			return nil, fmt.Errorf("%s has no checker and no propagator: write one, or choose another constraint with -c", def.Name)
		}
		c := &constraint{def: def, function: unreserved(def.Name)}
		signature := c.function + "(" + c.each(cppType)
		if signatures[signature] {
			c.function = names.claim(def.Name)
		}
		signatures[signature] = true
		c.enum = names.claim(def.Name + "_propagator")
		for i, p := range def.Propagators {
			name := names.claim(def.Name + "_" + cmp.Or(p.Name, strconv.Itoa(i+1)))
			c.variants = append(c.variants, variant{name, p.Annotations, p.Body})
		}
		if len(c.variants) == 0 {
			c.variants = []variant{{name: names.claim(def.Name + "_checker")}}
		}
		all = append(all, c)
	}
	return all, nil
}

// each gives a text for every parameter, with a comma before each.
func (c *constraint) each(text func(*tree.Symbol) string) string {
	var list strings.Builder
	for _, p := range c.def.Params {
		list.WriteString(", " + text(p))
	}
	return list.String()
}

func (c *constraint) signature() string {
	return "Gecode::Home home" + c.each(func(p *tree.Symbol) string { return cppType(p) + " " + parameter(p) })
}

// A binding says how a parameter is declared in C++ and MiniZinc, and read from a FlatZinc argument.
type binding struct{ cpp, minizinc, read string }

var bindings = map[tree.Type]binding{
	{Kind: tree.Int}:               {"int", "int", "%s->getInt()"},
	{Kind: tree.Bool}:              {"bool", "bool", "%s->getBool()"},
	{Kind: tree.Set}:               {"const Gecode::IntSet&", "set of int", "s.arg2intset(%s)"},
	{Kind: tree.Var}:               {"Gecode::IntVar", "var int", "s.arg2IntVar(%s)"},
	{Kind: tree.Int, Array: true}:  {"const Gecode::IntArgs&", "array[int] of int", "s.arg2intargs(%s)"},
	{Kind: tree.Bool, Array: true}: {"const Gecode::IntArgs&", "array[int] of bool", "s.arg2boolargs(%s)"},
	{Kind: tree.Set, Array: true}:  {"const Gecode::IntSetArgs&", "array[int] of set of int", "s.arg2intsetargs(%s)"},
	{Kind: tree.Var, Array: true}:  {"const Gecode::IntVarArgs&", "array[int] of var int", "s.arg2intvarargs(%s)"},
}

func bindingOf(p *tree.Symbol) binding {
	switch {
	case !p.ZeroOne || p.Type.Kind != tree.Var:
		return bindings[p.Type]
	case p.Type.Array:
		return binding{"const Gecode::BoolVarArgs&", "array[int] of var bool", "s.arg2boolvarargs(%s)"}
	}
	return binding{"Gecode::BoolVar", "var bool", "s.arg2BoolVar(%s)"}
}

func cppType(p *tree.Symbol) string { return bindingOf(p).cpp }
