package agree

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/compile"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/testonly/sample"
)

// A kit holds variables, with constraints and terms on them of which some spoil a symmetry.
type kit struct {
	variables          string
	constraints, terms []string
}

var kits = []kit{
	{
		"var A->B F; var {B} S;",
		[]string{
			"injective(F)", "surjective(F)", "forall(i in A) F[i] in S", "F[1] = 2", "F[1] <> F[2]", "F[2] < F[3]", "3 in S",
			"max-image-capacity(F, v)", "max-map-weight(F, u, 2)", "forall(ordered i, j in A : e[i,j] = 1) F[i] <> F[j]",
			"forall(i in A) e[i,F[i]] = 1", "card(S) = 2", "forall(i in A) F[i] <> i", "forall(j in S) v[j] > 1",
		},
		[]string{"card(S)", "sum(i in A) u[i] * v[F[i]]", "sum(j in S) v[j]", "F[1]", "sum(i in A) (F[i] in S)", "max(i in A) F[i]", "card({F[i] | i in A})"},
	},
	{
		"var prefix(B) P; var A->P F;",
		[]string{"max-map-weight(F, u, 2)", "max-image-capacity(F, v)", "F[1] <> F[3]", "F[2] = 2", "2 in P", "surjective(F)"},
		[]string{"card(P)", "sum(j in P) v[j]", "sum(i in A) v[F[i]]", "card({F[i] | i in A})"},
	},
	{
		"var int m[A,B] in 0..1;",
		[]string{
			"forall(i in A) sum(j in B) m[i,j] = u[i]", "forall(j in B) sum(i in A) m[i,j] <= v[j]", "m[1,2] = 0", "m[3,3] > m[1,1]",
			"forall(ordered i, k in A) sum(j in B) m[i,j] * m[k,j] = 1", "forall(i in A, j in B) m[i,j] <= e[i,j]",
			"forall(i in A) m[i,i] = 0", "forall(i, j in A) m[i,j] = m[j,i]", "forall(j in B) m[1,j] <> m[2,j]",
		},
		[]string{"sum(i in A, j in B) m[i,j]", "sum(i in A, j in B) e[i,j] * m[i,j]", "max(i in A) sum(j in B) m[i,j]", "sum(i in A) m[i,i]"},
	},
	{
		"range W 1..2; var int g[W,A] in 1..3;",
		[]string{
			"forall(w in W) g[w,1] <> g[w,2]", "forall(ordered p, q in A) sum(w in W) (g[w,p] = g[w,q]) <= 1", "g[1,1] = g[2,2]",
			"forall(p in A) g[1,p] <> g[2,p]", "forall(w in W, k in B) sum(p in A : g[w,p] = k) u[p] <= v[k] + 1", "g[2,3] = 1",
			"forall(w in W) exists(ordered p, q in A) g[w,p] = g[w,q]", "forall(p in A) abs(g[1,p] - g[2,p]) = 1",
		},
		[]string{"sum(w in W, ordered p, q in A) (g[w,p] = g[w,q])", "sum(p in A) (g[1,p] = g[2,p])", "sum(w in W) card({g[w,p] | p in A})", "sum(p in A) g[1,p] mod 2"},
	},
	{
		"var A->A G; var int side[A] in 1..2;",
		[]string{
			"bijective(G)", "forall(i in A) G[G[i]] = i", "forall(i in A) G[i] <> i", "forall(i in A) side[G[i]] <> side[i]", "G[1] = 3",
			"forall(i in A) u[G[i]] = u[i]", "side[1] = side[2]", "side[3] = 1", "forall(i in A) e[i,G[i]] = 1",
		},
		[]string{"sum(i in A) (G[i] = i)", "sum(ordered i, j in A) (side[i] <> side[j])", "sum(i in A) u[i] * side[i]", "sum(i in A) e[i,G[i]]"},
	},
}

// nearlySymmetric makes models whose data and constraints tell some members apart, and often not all.
func nearlySymmetric(t *rapid.T) sample.Model {
	k := rapid.SampledFrom(kits).Draw(t, "kit")
	row := func(values ...string) string {
		return "[" + strings.Join(rapid.SliceOfN(rapid.SampledFrom(values), 3, 3).Draw(t, "row"), ",") + "]"
	}
	terms := rapid.SliceOfN(rapid.SampledFrom(k.terms), 1, 2).Draw(t, "terms")
	return sample.Model{Text: fmt.Sprintf(
		"range A 1..3; range B 1..3; int u[A] = %s; int v[B] = %s; int e[A,B] = [%s,%s,%s];\n%s\nminimize (%s) subject to {(%s)};",
		row("1", "1", "2"), row("1", "2", "2"), row("1", "1", "1", "0"), row("1", "1", "1", "0"), row("1"), k.variables,
		strings.Join(terms, ") + 10 * ("),
		strings.Join(rapid.SliceOfN(rapid.SampledFrom(k.constraints), 1, 3).Draw(t, "constraints"), "); ("),
	)}
}

// Breaking must keep every value that the objective can take, which says more than that it keeps the best.
func TestBreakingKeepsStatusAndObjectives(t *testing.T) {
	tried, broken := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		models := rapid.Custom(nearlySymmetric)
		if rapid.IntRange(0, 3).Draw(t, "flavour") == 3 {
			models = sample.Models(sample.Options{Symmetric: true})
		}
		m := models.Draw(t, "model")
		found, err := survivors(m, rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)))
		if tried++; len(found) > 0 {
			broken++
		}
		if err != nil && !errors.Is(err, errRefused) {
			t.Fatalf("%v\nsymmetries: %q", err, found)
		}
	})
	if t.Logf("%d of %d models had symmetries", broken, tried); !t.Failed() && broken < tried/4 {
		t.Error("too few models have symmetries")
	}
}

// survivors compares what breaking leaves of one formula with brute force, and returns the symmetries.
func survivors(m sample.Model, random *rand.Rand) ([]string, error) {
	set := ruleSets[ruleSetNames[random.IntN(len(ruleSetNames))]]
	if m.NeedsDefault {
		set = ruleSets["default"]
	}
	p, err := load(m, set)
	if err != nil {
		return nil, err
	}
	choices, err := rewrite.New(p.model, set)
	if err != nil {
		return nil, err
	}
	concrete, err := choices.Build(picks(choices, p.in, 1, random)[random.IntN(2)])
	if err != nil {
		return nil, err
	}
	options := lower.Options{MaxSize: 30_000}
	if random.IntN(3) == 0 {
		options = encodings(random)
	}
	options.Enumerate, options.Symmetry = true, true
	grounded, err := compile.Model(context.Background(), concrete, p.in, options)
	if err != nil || len(grounded.Symmetries) == 0 {
		return nil, nil // what goes wrong without symmetry is another test's to find
	}
	p.solutions = p.bruteForce()
	missing := map[int64]string{}
	for _, key := range slices.Sorted(maps.Keys(p.solutions)) {
		missing[p.solutions[key]] = key
	}
	f, reader := grounded.Formula, eval.NewReader(concrete, p.in)
	s := newSearch(f, random)
	for a := s.next(); a != nil; a = s.next() {
		solution, err := reader.Read(grounded.Decode(a))
		if err == nil {
			err = p.judge(f, a, solution, p.key(solution))
		}
		if err != nil {
			return grounded.Symmetries, err
		}
		delete(missing, p.solutions[p.key(solution)])
		s.add(otherwise(slices.Concat(f.Shown, slices.Concat(f.Choices...)), a))
	}
	if s.refuted && len(missing) > 0 {
		return grounded.Symmetries, fmt.Errorf("these objectives are lost under %+v: %v", options, missing)
	}
	return grounded.Symmetries, nil
}

func TestSymmetriesFound(t *testing.T) {
	for text, want := range map[string][]string{
		"dom P = 1..4, B = 1..4 var R : P [3#3] B solve forall(p < q : P)(count(2)(c : B | R(p, c) /\\ R(q, c)))": {
			"P: 4 members are interchangeable", "B: 4 members are interchangeable",
		},
		"dom W = 1..2, P = 1..5, G = 1..3 var F : (W # P) -> G solve forall(p < q : P)(count(0..1)(w : W | F(w, p) = F(w, q)))": {
			"W: 2 members are interchangeable", "P: 5 members are interchangeable",
			"G: 3 members are interchangeable, for each of W on its own",
		},
		"range I 1..3; range B 1..4; int w[I] = [1,2,3]; var prefix(B) U; var I->U F; minimize card(U) subject to max-map-weight(F, w, 3);": {
			"B: 4 members are interchangeable",
		},
		"range I 1..3; range B 1..4; var I->B F; solve { F[1] = 1; F[2] <> F[3] };": {
			"I: 2 members are interchangeable", "B: 3 members are interchangeable",
		},
		"range I 1..3; var I->I F; solve forall(i in 1..2) F[i] < F[i+1];": nil,
	} {
		p, err := load(sample.Model{Text: text}, ruleSets["default"])
		if err != nil {
			t.Fatal(err)
		}
		choices, err := rewrite.New(p.model, ruleSets["default"])
		if err != nil {
			t.Fatal(err)
		}
		concrete, err := choices.Build(choices.Best(p.in))
		if err != nil {
			t.Fatal(err)
		}
		grounded, err := compile.Model(context.Background(), concrete, p.in, lower.Options{Symmetry: true, Off: pass.Off{"reflections"}})
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(grounded.Symmetries, want) {
			t.Errorf("%s\n got %q\nwant %q", text, grounded.Symmetries, want)
		}
	}
}
