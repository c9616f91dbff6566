package rewrite

import (
	"fmt"
	"maps"
	"math/big"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// maxAssignments is the most that brute force tries for one concrete model.
const maxAssignments = 4500

func loadRules(t testing.TB, name string) *rules.Set {
	t.Helper()
	set, err := rules.Load(name, nil)
	if err != nil {
		t.Fatal(err)
	}
	return set
}

func choicesFor(t testing.TB, text string, set *rules.Set) *Choices {
	t.Helper()
	tree, err := syntax.Parse(&source.File{Name: "m.esra", Text: text})
	if err != nil {
		t.Fatal(err)
	}
	var list source.List
	m := check.Model(tree, nil, set, &list)
	if list.Errors() > 0 {
		t.Fatal(list.Err())
	}
	c, err := New(m, set)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func members(t *testing.T, set *model.Expr, in *data.Instance) *data.Set {
	t.Helper()
	d := &model.Decl{}
	values, err := eval.NewReader(&model.Model{Readings: []model.Reading{{Of: d, Value: set}}}, in).Read(nil)
	if err != nil {
		t.Fatal(err)
	}
	return values[d].(*data.Set)
}

// A cell is a variable, or one entry of an array, with the values to try for it.
type cell struct {
	values []data.Value
	set    func(data.Value)
}

func cells(t *testing.T, d *model.Decl, in *data.Instance, assignment data.Solution) []cell {
	var values []data.Value
	if d.Shape == model.Member {
		for row := range members(t, check.Root(d.Domain), in).All {
			values = append(values, slices.Clone(row))
		}
	} else {
		all := members(t, term.NewFacts().Hull(term.Entry(d, d.Span, d.Index...)), in)
		for mask := range 1 << all.Len() {
			var rows []int64
			for i := range all.Len() {
				if mask>>i&1 == 1 {
					rows = append(rows, all.At(i)...)
				}
			}
			values = append(values, data.NewSet(all.Width(), rows))
		}
	}
	if len(d.Index) == 0 {
		return []cell{{values, func(v data.Value) { assignment[d] = v }}}
	}
	array, size := &data.Array{Width: d.Type.Elem.Width()}, 1
	for _, index := range d.Index {
		array.Index = append(array.Index, members(t, index, in))
		size *= int(members(t, index, in).Len())
	}
	if assignment[d] = array; d.Shape == model.Member {
		array.Cells = make([]int64, size*array.Width)
	} else {
		array.Sets = make([]*data.Set, size)
	}
	var all []cell
	for i := range size {
		all = append(all, cell{values, func(v data.Value) {
			if row, ok := v.(data.Row); ok {
				copy(array.Cells[i*array.Width:], row)
			} else {
				array.Sets[i] = v.(*data.Set)
			}
		}})
	}
	return all
}

// solutions returns those of m by brute force, as the user's variables with the objective, or false if
// there are too many assignments to try.
func solutions(t *testing.T, m, users *model.Model, in *data.Instance) ([]string, bool) {
	assignment, total := data.Solution{}, 1
	var all []cell
	for _, d := range m.Variables() {
		all = append(all, cells(t, d, in, assignment)...)
	}
	for _, c := range all {
		if total *= len(c.values); total > maxAssignments {
			return nil, false
		}
	}
	checker, reader, found := eval.NewChecker(m, in), eval.NewReader(m, in), map[string]bool{}
	for number := range total {
		for _, c := range all {
			c.set(c.values[number%len(c.values)])
			number /= len(c.values)
		}
		objective, violation := checker.Check(assignment)
		if violation != nil {
			continue
		}
		values := assignment
		if m != users {
			var err error
			if values, err = reader.Read(assignment); err != nil {
				t.Fatal(err)
			}
		}
		text := fmt.Sprint(objective)
		for _, d := range users.Variables() {
			text += " " + string(data.JSON(values[d], d, in))
		}
		found[text] = true
	}
	return slices.Sorted(maps.Keys(found)), true
}

// compare checks that up to limit models have exactly the solutions of text, and returns how many it tried.
func compare(t *testing.T, text string, set *rules.Set, limit int64) (tried int) {
	t.Helper()
	c := choicesFor(t, text, set)
	var list source.List
	in := eval.Bind(t.Context(), c.model, nil, &list)
	if list.Errors() > 0 {
		t.Fatal(list.Err())
	}
	want, ok := solutions(t, c.model, c.model, in)
	count := c.Count().Int64()
	for i := int64(0); ok && i < min(count, limit); i++ {
		number := 1 + i*(count-1)/max(min(count, limit)-1, 1)
		pick := c.Nth(big.NewInt(number))
		var log pass.Log
		if hasSolutions(t, c, pick, nil, &log, in, want) {
			tried++
		}
		// No rule may need an implied constraint to be right.
		if log.Fired(impliedConstraints) {
			hasSolutions(t, c, pick, pass.Off{impliedConstraints.Name}, nil, in, want)
		}
	}
	return tried
}

// hasSolutions checks that one concrete model has the solutions in want. It is false if the model is too large to tell.
func hasSolutions(t *testing.T, c *Choices, pick Pick, off pass.Off, log *pass.Log, in *data.Instance, want []string) bool {
	t.Helper()
	name := fmt.Sprintf("%s\nmodel %v, with %v off", model.Format(c.model), c.Number(pick), off)
	concrete, err := c.BuildWith(pick, off, log)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	for i := range concrete.Constraints {
		concrete.Constraints[i].Of = nil // the checker would leave these to the declarations
	}
	for _, d := range concrete.Variables() {
		if !isConcrete(d) {
			t.Fatalf("%s keeps %s", name, d.Name)
		}
	}
	got, small := solutions(t, concrete, c.model, in)
	if small && !slices.Equal(got, want) {
		t.Fatalf("%s:\n%s\ngot  %v\nwant %v", name, model.Format(concrete), got, want)
	}
	return small
}

func TestEveryModelHasTheUsersSolutions(t *testing.T) {
	for file, name := range map[string]string{"builtin": "default", "helpers": "testdata/helpers.yaml"} {
		text, err := os.ReadFile("testdata/" + file + ".txt")
		if err != nil {
			t.Fatal(err)
		}
		set := loadRules(t, name)
		for i, text := range strings.Split(string(text), "\n\n") {
			t.Run(fmt.Sprint(file, i), func(t *testing.T) {
				if compare(t, text, set, 20) == 0 {
					t.Errorf("too large for brute force:\n%s", text)
				}
			})
		}
	}
}

// A grammar gives the alternatives for each symbol, which is written with a $ before it.
type grammar map[byte][]string

func (g grammar) expand(r *rand.Rand, text string, depth int) string {
	before, after, found := strings.Cut(text, "$")
	if !found {
		return text
	}
	choices := g[after[0]]
	if depth > 2 && after[0] >= 'a' {
		choices = choices[:3]
	}
	return before + g.expand(r, choices[r.IntN(len(choices))], depth+1) + g.expand(r, after[1:], depth)
}

func TestRandomModels(t *testing.T) {
	g := grammar{
		'R': {"1..2", "1..2", "0..1", "1..1", "1..0", "-1..0"},
		'S': {"{A}", "{B}", "prefix(A)", "suffix(B)", "subrange(A)", "{A}[0..1]"},
		'F': {"A->B", "A->B", "S->B", "A->S", "S->S", "A+>B", "A [->0..1] B", "A [+>1] B"},
		'I': {"0", "1", "2", "i", "j"},
		'n': {"$I", "F[$I]", "card(S)", "F[$n]", "card(F)", "($n / $n)", "(sum(<i,j> in F : $c) $n)", "(min(i in $s) $n)", "card($s)"},
		's': {"S", "A", "{j | <i,j> in F}", "{$n}", "{i | i in $s : $c}", "($s diff $s)", "($n..$n)", "{$n | i in S}"},
		'c': {
			"$I in S", "F[$I] = $I", "injective(F)", "surjective(F)", "bijective(F)", "$n <> $n", "$n not in $s", "<$n,$n> in F",
			"<$n,$n> not in F", "not ($c)", "($c \\/ $c)", "($c <=> $c)", "(forall(<i,j> in F, k in $s) $c)", "(exists(i in $s, <j,k> in F) $c)",
			"subset($s, $s)", "max-image-capacity(F, $n)", "$s = $s",
		},
	}
	set, tried := loadRules(t, "default"), 0
	for seed := range uint64(150) {
		r := rand.New(rand.NewPCG(seed, 1))
		tried += compare(t, g.expand(r, "range A $R; range B $R; var $S S; var $F F; solve forall(i in 1..1, j in 0..0) $c;", 0), set, 3)
	}
	if tried < 150 {
		t.Errorf("only %d models were small enough to try", tried)
	}
}
