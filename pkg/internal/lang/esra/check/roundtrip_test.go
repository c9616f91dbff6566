package check_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

const declarations = `range R 1..3; enum E {p, q}; struct s {R u; E w}; int A[R] = [1, 2, 3];
var int x in R; var int i in R; var E e; var s r; var {R} S; var R->R F; solve `

// forms is a grammar in which %C is a constraint, %I an integer and %S a set. The first two of each end.
var forms = map[byte][]string{
	'C': {
		"true", "e <> 'p'", "not %C", "%C & %C", `%C \/ %C`, "%C => %C", "%C <=> %C", "if %C then %C else %C endif",
		"forall(i in %S) %C", "exists(ordered i, x in %S : %C) %C", "%I < %I", "%I = %I", "%I in %S", "%I not in %S",
		"%S = %S", "<%I, %I> in F", "subset(%S, %S)", "%I <= %I < %I",
	},
	'I': {
		"x", "i", "2", "r.u", "-%I", "%I + %I", "%I - %I", "%I * %I", "%I / %I", "%I mod %I", "abs %I", "card %S", "%C",
		"sum(i in %S) %I", "min(<i, x> in F : %C) %I", "max(%I, %I)", "A[%I]", "F[%I]",
	},
	'S': {"S", "R", "{%I}", "%I..%I", "%S union %S", "%S diff %S", "%S inter %S", "{%I | i in %S}", "union all(x in %S) %S"},
}

// generate writes a random expression with every operand in parentheses.
func generate(r *rand.Rand, kind byte, depth int) string {
	choices := forms[kind]
	if depth == 0 {
		choices = choices[:2]
	}
	parts := strings.Split(choices[r.IntN(len(choices))], "%")
	for i, part := range parts[1:] {
		parts[i+1] = "(" + generate(r, part[0], depth-1) + ")" + part[1:]
	}
	return strings.Join(parts, "")
}

// structure spells a tree up to the names of its locals and the grouping of its n-ary operators.
func structure(e *model.Expr, locals map[*model.Decl]int, depth int) string {
	var parts []string
	for _, g := range e.Gens {
		parts = append(parts, structure(g.Set, locals, depth))
		for _, local := range g.Locals {
			depth++
			locals[local] = depth
		}
	}
	if e.Filter != nil {
		parts = append(parts, ":"+structure(e.Filter, locals, depth))
	}
	head := fmt.Sprintf("(%d %d %s ", e.Op, e.Int, e.Text)
	for _, arg := range e.Args {
		part := structure(arg, locals, depth)
		if arg.Op == e.Op && slices.Contains([]model.Op{model.OpAnd, model.OpOr, model.OpAdd, model.OpMul, model.OpUnion, model.OpInter}, e.Op) {
			part = part[len(head) : len(part)-1]
		}
		parts = append(parts, part)
	}
	if e.Decl != nil && e.Decl.Role == model.Local {
		return fmt.Sprint("#", locals[e.Decl])
	} else if e.Decl != nil {
		return e.Decl.Name
	}
	return head + strings.Join(parts, " ") + ")"
}

func TestPrintingKeepsTheTree(t *testing.T) {
	spell := func(m *model.Model) (all []string) {
		for _, c := range m.Constraints {
			all = append(all, structure(c.Expr, map[*model.Decl]int{}, 0))
		}
		return all
	}
	r := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		written := generate(r, 'C', 4)
		m := mustLoad(t, declarations+written)
		printed := model.Format(m)
		if again := mustLoad(t, printed); !slices.Equal(spell(again), spell(m)) {
			t.Fatalf("%s\nis printed as\n%s\nwhich reads as\n%s", written, printed, model.Format(again))
		}
	}
}

// Whatever is cut out of a model, the result is a model or an error: never a panic.
func TestDamagedModels(t *testing.T) {
	eachFile(t, "testdata/*.esra", func(t *testing.T, _, content string) {
		r, words := rand.New(rand.NewPCG(3, 4)), strings.Split(content, " ")
		for range 150 {
			damaged := slices.Clone(words)
			damaged[r.IntN(len(words))] = append(words, "")[r.IntN(len(words)+1)]
			if m, err := load(strings.Join(damaged, " ")); err == nil {
				model.Format(m)
			} else if !strings.HasPrefix(err.Error(), "m.esra:") {
				t.Errorf("an error has no place: %v", err)
			}
		}
	})
}
