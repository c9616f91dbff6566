package explain

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/esra-lang/esra/pkg/internal/backend/solve"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
)

func gophersat(ctx context.Context, trial *Trial) (bool, error) {
	outcome, err := solve.Run(ctx, trial.Formula, solve.Job{}, func(s solve.Solution) error { return trial.Check(ctx, s.Assignment) })
	return outcome.Count > 0, err
}

// A recorder keeps the numbers of the clash.
type recorder struct {
	Subject
	clash []int
}

func (r *recorder) Describe(chosen []int) ([]Constraint, error) {
	r.clash = chosen
	return r.Subject.Describe(chosen)
}

func requireMinimal[T any](t *rapid.T, clash []T, satisfiable func([]T) bool) {
	if satisfiable(clash) {
		t.Fatalf("%v is no clash", clash)
	}
	for i := range clash {
		if !satisfiable(slices.Concat(clash[:i], clash[i+1:])) {
			t.Fatalf("%v clashes without %v", clash, clash[i])
		}
	}
}

func TestShrinkNeedsFewTests(t *testing.T) {
	for _, c := range []struct {
		needed   []int
		of, most int
	}{{[]int{1700, 4321, 6007, 9000}, 10_000, 110}, {nil, 10_000, 15}, {upTo(50), 50, 50}} {
		tests := 0
		got, err := shrink(upTo(c.of), oracle{test: func(chosen []int) ([]int, bool, error) {
			tests++
			return chosen, !slices.ContainsFunc(c.needed, func(n int) bool { return !slices.Contains(chosen, n) }), nil
		}})
		if !slices.Equal(got, c.needed) || err != nil || tests > c.most {
			t.Errorf("got %v, %v after %d tests; want %v after at most %d", got, err, tests, c.needed, c.most)
		}
	}
}

func TestShrinkKeepsAClashWhenStopped(t *testing.T) {
	clashes := func(chosen []int) bool { return slices.Contains(chosen, 20) && slices.Contains(chosen, 90) }
	for allowed := range 20 {
		got, err := shrink(upTo(100), oracle{test: func(chosen []int) ([]int, bool, error) {
			if allowed--; allowed < 0 {
				return nil, true, context.Canceled
			}
			return chosen, clashes(chosen), nil
		}})
		if !errors.Is(err, context.Canceled) || !clashes(got) || !slices.IsSorted(got) {
			t.Errorf("got %v, %v", got, err)
		}
	}
}

func TestRandomBUPClashesAreMinimal(t *testing.T) {
	const n = 4
	bit := func(x, i int) int { return x >> (i % n) & 1 }
	// Each form of conjunct has its meaning, for the variables as bits of x and two indices.
	forms := []struct {
		text  string
		holds func(x, p, q int) bool
	}{
		{"(P | Q)", func(x, p, q int) bool { return bit(x, p)+bit(x, q) > 0 }},
		{"(P <-> !Q)", func(x, p, q int) bool { return bit(x, p) != bit(x, q) }},
		{"(P -> Q)", func(x, p, q int) bool { return bit(x, p) <= bit(x, q) }},
		{"AMO([P, Q, x[0]])", func(x, p, q int) bool { return bit(x, p)+bit(x, q)+bit(x, 0) <= 1 }},
		{"(!P | !Q)", func(x, p, q int) bool { return bit(x, p)+bit(x, q) < 2 }},
		{"!AMO([P, Q, !x[1]])", func(x, p, q int) bool { return bit(x, p)+bit(x, q)+1-bit(x, 1) > 1 }},
		{"EK([P, Q & x[2], x[3] | !P], 2)", func(x, p, q int) bool { return bit(x, p)+bit(x, q)*bit(x, 2)+max(bit(x, 3), 1-bit(x, p)) == 2 }},
	}
	rapid.Check(t, func(r *rapid.T) {
		text, meanings := "viewpoint: var x[4];\nconstraints:\n", map[string]func(x, i int) bool{}
		var all []func(int) bool
		for range rapid.IntRange(1, 3).Draw(r, "statements") {
			last := rapid.IntRange(0, n-1).Draw(r, "last")
			text += fmt.Sprintf("forall(i in 0..%d) { true", last)
			for range rapid.IntRange(1, 2).Draw(r, "conjuncts") {
				form, p, q := forms[rapid.IntRange(0, len(forms)-1).Draw(r, "form")], rapid.IntRange(0, 3).Draw(r, "p"), rapid.IntRange(0, 3).Draw(r, "q")
				text += " &\n" + strings.NewReplacer("P", fmt.Sprintf("x[(i+%d)%%4]", p), "Q", fmt.Sprintf("x[%d]", q)).Replace(form.text)
				meanings[fmt.Sprint(strings.Count(text, "\n")+1)] = func(x, i int) bool { return form.holds(x, i+p, q) }
				for i := range last + 1 {
					all = append(all, func(x int) bool { return form.holds(x, i+p, q) })
				}
			}
			text += "; };\n"
		}
		var list source.List
		program := bup.Load(&source.File{Name: "m.bup", Text: text}, nil, nil, &list)
		if program == nil {
			r.Fatal(&list)
		}
		verdict, err := Find(t.Context(), BUP(t.Context(), program.Bind(t.Context(), nil, &list), lower.Options{}, &list), gophersat, nil)
		satisfiable := func(tests []func(int) bool) bool {
			return slices.ContainsFunc(upTo(1<<n), func(x int) bool {
				return !slices.ContainsFunc(tests, func(holds func(int) bool) bool { return !holds(x) })
			})
		}
		if err != nil || verdict.Satisfiable != satisfiable(all) {
			r.Fatalf("got %v, %v for\n%s", verdict, err, text)
		}
		var clash []func(int) bool
		for _, c := range verdict.Clash {
			clash = append(clash, func(x int) bool {
				return meanings[fmt.Sprint(c.Span.Place().Line)](x, int(c.Bindings[0].Text[0]-'0'))
			})
		}
		if !verdict.Satisfiable {
			requireMinimal(r, clash, satisfiable)
		}
	})
}

func TestShrinkUsesCoresAndRotation(t *testing.T) {
	needed, tests := []int{3, 500, 501, 777}, 0
	got, err := shrink(upTo(1000), oracle{
		test: func(chosen []int) ([]int, bool, error) {
			tests++
			return common(chosen, union(needed, []int{600})), len(without(needed, chosen)) == 0, nil
		},
		alsoNeeded: func(member int, _, known []int) []int { return without(needed, union(known, []int{member})) },
	})
	if !slices.Equal(got, needed) || err != nil || tests > 5 {
		t.Errorf("got %v, %v after %d tests", got, err, tests)
	}
}

// Counting and model rotation read a call of the library as a bound on a sum, without unrolling it.
func TestLibraryCallsMeanWhatTheirClausesSay(t *testing.T) {
	calls := []string{"amoPairwise(L)", "amoLadder(L)", "amoCommander(L)", "amoProduct(L)", "amoBinary(L)"}
	for _, relation := range []string{"atMost", "atLeast", "exactly"} {
		calls = append(calls, relation+"Sequential(L, 2)", relation+"Totalizer(L, 2)",
			"sum"+strings.ToUpper(relation[:1])+relation[1:]+"(L, [2, -1, 3], 2)")
	}
	for _, call := range calls {
		for x := range 8 {
			text := "viewpoint: var x[3];\npredicates: include \"std/amo.bup\"; include \"std/counter.bup\";\nconstraints:\n" +
				strings.Replace(call, "(L", "([x[0], !x[1], x[2]]", 1) + ";\n"
			values := dimacs.Assignment{false, x&1 > 0, x&2 > 0, x&4 > 0}
			for i, value := range values[1:] {
				text += fmt.Sprintf("x[%d] <-> %v;\n", i, value)
			}
			var list source.List
			program := bup.Load(&source.File{Name: "m.bup", Text: text}, nil, nil, &list)
			if program == nil {
				t.Fatal(&list)
			}
			m := BUP(t.Context(), program.Bind(t.Context(), nil, &list), lower.Options{}, &list).(*bupSubject)
			s := newSearch(t.Context(), m, gophersat, nil)
			clashes, err := s.refute(t.Context(), upTo(m.Len()))
			_, refuted, _ := s.count(t.Context(), upTo(m.Len()))
			if holds := satisfies(m.reader.witness(values), 0); err != nil || holds == clashes || refuted != clashes {
				t.Errorf("%s for %v: the clauses clash is %v, %v; it holds is %v, and is refuted %v", call, values[1:], clashes, err, holds, refuted)
			}
		}
	}
}
