package interleave

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/backend/solve"
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/compile"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// A trial is a small problem, with what brute force finds on its flat model before any pass.
type trial struct {
	ground  func() *compile.Grounded
	direct  *flat.Model
	optimum int64 // arith.Inf if there is no solution
	// worst is a solution that leaves the tactics as much as possible to do.
	worst     flat.Assignment
	worstCost int64
	// possible holds the only values that the constraints allow a variable whose domain is too wide to try.
	possible *data.Set
}

func newTrial(text string, set *rules.Set) (_ *trial, err error) {
	defer source.Catch(&err)
	tree := must(syntax.Parse(must(source.Decode("model.esra", []byte(text)))))
	var list source.List
	entries := data.Read(nil, nil, &list)
	m := check.Model(tree, entries, set, &list)
	must(0, list.Err())
	in := eval.Bind(context.Background(), m, entries, &list)
	must(0, list.Err())
	choices := must(rewrite.New(m, set))
	concrete := must(choices.BuildWhole(choices.Best(in), nil, nil))
	p := &trial{optimum: arith.Inf, worstCost: arith.NegInf, ground: func() *compile.Grounded {
		return must(compile.Ground(context.Background(), concrete, in, lower.Options{Off: pass.Off{pass.All}}))
	}}
	p.direct = p.ground().Flat
	return p, nil
}

const widestTried = 100

func (p *trial) candidates(variable flat.Ref) *data.Set {
	domain := p.direct.DomainOf(variable)
	if p.possible != nil && domain.Len() > widestTried {
		return domain.Intersect(p.possible)
	}
	return domain
}

func (p *trial) enumerate(a flat.Assignment) {
	if variables := p.direct.Variables(); len(a) < len(variables) {
		for row := range p.candidates(variables[len(a)]).All {
			p.enumerate(append(a, row[0]))
		}
		return
	}
	if cost, ok := p.costOf(a); ok {
		p.optimum = min(p.optimum, cost)
		if cost > p.worstCost {
			p.worst, p.worstCost = slices.Clone(a), cost
		}
	}
}

func (p *trial) costOf(a flat.Assignment) (int64, bool) {
	values := p.direct.Evaluate(a)
	cost, _ := p.direct.Cost()
	return values.Of(cost), values.Broken() == 0
}

func (p *trial) problem(off pass.Off) Problem {
	presolved := must(compile.Presolve(context.Background(), p.ground(), lower.Options{Symmetry: true, Off: off}))
	return Problem{Result: presolved.Result, Arrays: presolved.Arrays}
}

// judge returns an error if a search has a wrong solution, or has ruled out the optimum.
func (p *trial) judge(s *search) error {
	if best := s.Result.Best; best != nil {
		if cost, ok := p.costOf(best.Assignment); !ok || cost != s.costOf(best.Objective) {
			return fmt.Errorf("%v is no solution, or its cost is %d", *best, cost)
		}
	}
	if s.lower > p.optimum {
		return fmt.Errorf("the bound is %d, but the optimum is %d", s.lower, p.optimum)
	}
	if s.finished() && p.optimum != arith.Inf && (s.Result.Best == nil || s.costOf(s.Result.Best.Objective) != p.optimum) {
		return fmt.Errorf("the search ended with %v, but the optimum is %d", s.Result.Best, p.optimum)
	}
	return nil
}

// alone gives one tactic, by its position, some turns by itself. Half the time it starts from the worst solution.
func (p *trial) alone(s *search, position int, seeded bool) error {
	tactics := s.tactics(newMainProver(s))
	if position >= len(tactics) {
		return nil
	}
	defer tactics[position].close()
	if seeded && p.worst != nil && s.optimizes() {
		s.offer(p.worst, p.worstCost)
	}
	for turn := 0; turn < 3 && !s.finished() && tactics[position].share() > 0; turn++ {
		tactics[position].turn(400)
		if err := p.judge(s); err != nil {
			return fmt.Errorf("%T: %w", tactics[position], err)
		}
	}
	return nil
}

const (
	modelsPerKind = 8
	mostTactics   = 14
)

// compare runs each tactic alone, since on a small problem the first would leave the others nothing to do. Then all
// run together, with every pass on, with one off, and with all off.
func (p *trial) compare(ctx context.Context, spare *solve.Spare, switchedOff *pass.Pass, log *pass.Log) (err error) {
	defer source.Catch(&err)
	p.enumerate(nil)
	problem := p.problem(nil)
	for position := 0; position < 2*mostTactics && Suits(problem.Model); position++ {
		s := newSearch(ctx, problem, solve.Job{Spare: spare}, func(Solution) {})
		must(0, p.alone(s, position/2, position%2 == 0))
		log.Merge(s.Result.Log...)
	}
	for _, off := range []pass.Off{nil, {switchedOff.Name}, {pass.All}} {
		s := newSearch(ctx, p.problem(off), solve.Job{Spare: spare, Off: off}, func(Solution) {})
		if !Suits(s.Model) {
			continue
		}
		must(0, s.run())
		if err := p.judge(s); err != nil || !s.finished() {
			return fmt.Errorf("with %v off: finished %v, %w", off, s.finished(), err)
		}
	}
	return nil
}

func TestTacticsAgainstBruteForce(t *testing.T) {
	set, spare := must(rules.Load("default", nil)), solve.NewSpare()
	defer spare.Close()
	var log pass.Log
	for kind, write := range kinds {
		for seed := range modelsPerKind {
			text := write(dice{rand.New(rand.NewPCG(uint64(seed), 3))})
			p, err := newTrial(text, set)
			if err == nil {
				err = p.compare(t.Context(), spare, Passes[seed%len(Passes)], &log)
			}
			if err != nil {
				t.Fatalf("%s: %v\n%s", kind, err, text)
			}
		}
	}
	for _, p := range Passes {
		if !log.Fired(p) {
			t.Errorf("%s never did anything", p.Name)
		}
	}
}

func TestSmallValuesAreSearchedFirst(t *testing.T) {
	const text = "var int x in -9999999..9999999, y in -9999999..9999999; solve x * x - y * y * y = 23 + x * y;"
	p, err := newTrial(text, must(rules.Load("default", nil)))
	if err != nil {
		t.Fatal(err)
	}
	s := newSearch(t.Context(), p.problem(nil), solve.Job{}, func(Solution) {})
	small := s.portfolio()[0]
	defer small.close()
	for turn := 0; turn < 3 && s.Result.Best == nil; turn++ {
		small.turn(solve.Unlimited / 2)
	}
	if s.Result.Best == nil {
		t.Fatal("no solution was found")
	}
	if _, ok := p.costOf(s.Result.Best.Assignment); !ok {
		t.Errorf("%v is no solution", s.Result.Best)
	}
}
