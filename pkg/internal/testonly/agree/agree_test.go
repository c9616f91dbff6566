package agree

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math/big"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/compile"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/presolve"
	"github.com/esra-lang/esra/pkg/internal/testonly/sample"
)

var (
	ruleSetNames = []string{"classic", "default"}
	ruleSets     = map[string]*rules.Set{}
	hugeNumber   = regexp.MustCompile(`[0-9]{9}`)
)

func TestMain(m *testing.M) {
	// The command line is parsed later, and overrides these.
	err := errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.checks", "300"), flag.Set("rapid.nofailfile", "true"))
	for _, name := range ruleSetNames {
		if err == nil {
			ruleSets[name], err = rules.Load(name, nil)
		}
	}
	if err != nil {
		panic(err)
	}
	m.Run()
}

func TestRandomModels(t *testing.T) {
	tried, refused := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		m := sample.Models(sample.Options{Symmetric: rapid.IntRange(0, 9).Draw(t, "flavour") == 5}).Draw(t, "model")
		tried++
		err := agree(m, rapid.Uint64().Draw(t, "seed"), 3)
		if errors.Is(err, errRefused) || errors.Is(err, errTooHard) {
			refused++
		} else if err != nil {
			t.Fatal(err)
		}
	})
	if t.Logf("%d of %d models were refused or too hard", refused, tried); !t.Failed() && refused > 10+tried/3 {
		t.Error("too few models are compared")
	}
}

// Each model in testdata shows a past fault, or a corner that random models seldom reach.
func TestKnownModels(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.esra")
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			text, err := os.ReadFile(path)
			if err == nil {
				err = agree(sample.Model{Text: string(text), NeedsDefault: strings.Contains(path, "catalogue")}, 1, 16)
			}
			if err != nil {
				t.Fatal(err)
			}
		})
	}
}

var (
	// errRefused marks a model with an overflow or an undefined constant term.
	errRefused = errors.New("the model is refused")
	errTooHard = errors.New("the formula is too large or too hard for this test")
)

// A problem is a model that one rule set has checked.
type problem struct {
	model   *model.Model
	in      *data.Instance
	checker *eval.Checker
	within  map[string][]int64
	// solutions holds what brute force finds.
	solutions map[string]int64
	// log says what the passes did to the formulas that were compared.
	log pass.Log
}

// agree compares brute force with about tries formulas from each rule set.
func agree(m sample.Model, seed uint64, tries int) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("panic: %v\n%s", fault, debug.Stack())
		}
	}()
	defer func() {
		// An index or a member of a set must fit in 64 bits. Small numbers cannot cause one.
		if err != nil && strings.Contains(err.Error(), "overflow") && hugeNumber.MatchString(m.Text) {
			err = errors.Join(errRefused, err)
		}
	}()
	random := rand.New(rand.NewPCG(seed, 0))
	var solutions map[string]int64
	compared := false
	for _, name := range ruleSetNames {
		if m.NeedsDefault && name == "classic" {
			continue
		}
		p, err := load(m, ruleSets[name])
		if err != nil {
			return err
		}
		if solutions == nil {
			solutions = p.bruteForce()
		}
		p.solutions = solutions
		choices, err := rewrite.New(p.model, ruleSets[name])
		if err != nil {
			return err
		}
		for _, pick := range picks(choices, p.in, tries, random) {
			options := encodings(random)
			switch err := p.compare(choices, pick, options, random); {
			case err == nil:
				compared = true
			case !isTooLarge(err):
				return fmt.Errorf("%w\n--rules %s --model %v %+v\n%v", err, name, choices.Number(pick), options, choices.Describe(pick))
			}
		}
	}
	if !compared {
		return errTooHard
	}
	return nil
}

func isTooLarge(err error) bool {
	return errors.Is(err, errTooHard) || strings.Contains(err.Error(), "past the size limit") || strings.Contains(err.Error(), "too many members")
}

func load(m sample.Model, set *rules.Set) (*problem, error) {
	file, err := source.Decode("model.esra", []byte(m.Text))
	if err != nil {
		return nil, err
	}
	tree, err := syntax.Parse(file)
	if err != nil {
		return nil, err
	}
	var list source.List
	entries := data.Read(nil, nil, &list)
	p := &problem{model: check.Model(tree, entries, set, &list), within: m.Within}
	if list.Errors() == 0 {
		p.in = eval.Bind(context.Background(), p.model, entries, &list)
	}
	if list.Errors() > 0 {
		return nil, list.Err()
	}
	if err := eval.VetConstants(context.Background(), p.model, p.in); err != nil {
		return nil, fmt.Errorf("%w: %w", errRefused, err)
	}
	p.checker = eval.NewChecker(p.model, p.in)
	return p, nil
}

// picks returns the heuristic's model, and tries more: all in turn if there are so few, or else a sample.
func picks(choices *rewrite.Choices, in *data.Instance, tries int, random *rand.Rand) []rewrite.Pick {
	picked, count := []rewrite.Pick{choices.Best(in)}, choices.Count()
	for i := range tries {
		number := big.NewInt(int64(i))
		if count.Cmp(big.NewInt(int64(tries))) > 0 {
			number.SetUint64(random.Uint64())
		}
		picked = append(picked, choices.Nth(number.Add(number.Mod(number, count), big.NewInt(1))))
	}
	return picked
}

func encodings(random *rand.Rand) lower.Options {
	return lower.Options{
		AMO:       encode.AMO(random.IntN(int(encode.Binary) + 1)),
		Card:      encode.Card(random.IntN(int(encode.Sorter) + 1)),
		PB:        encode.PB(random.IntN(int(encode.Adder) + 1)),
		Int:       lower.IntEncoding(random.IntN(4)),
		Enumerate: random.IntN(4) > 0,
		MaxSize:   30_000,
		Off:       switches()[max(0, random.IntN(2*len(switches()))-len(switches()))],
	}
}

// switches lists what to switch off: no pass, all, and each that shapes a formula.
func switches() []pass.Off {
	all := []pass.Off{nil, {pass.All}}
	for _, p := range slices.Concat(rewrite.Passes, presolve.Passes) {
		all = append(all, pass.Off{p.Name})
	}
	return all
}

// compare checks the models of one formula. With options.Enumerate they must be the solutions, once each.
// Without, nothing tells solutions apart, so a few models are checked.
func (p *problem) compare(choices *rewrite.Choices, pick rewrite.Pick, options lower.Options, random *rand.Rand) error {
	concrete, err := choices.BuildWhole(pick, options.Off, &p.log)
	if err != nil {
		return err
	}
	grounded, err := compile.Model(context.Background(), concrete, p.in, options)
	if wide := flat.AsWideObjective(err); wide != nil && options.Window == 0 {
		return p.compareWindows(wide.Windows, func(part *problem, window flat.Window) error {
			options.Window = window
			return part.compare(choices, pick, options, random)
		})
	}
	if err != nil {
		return err
	}
	p.log.Merge(grounded.Log...)
	f, reader := grounded.Formula, eval.NewReader(concrete, p.in)
	s, found := newSearch(f, random), map[string]bool{}
	for n := 0; options.Enumerate || n < 20; n++ {
		a := s.next()
		if a == nil && !s.refuted {
			return errTooHard
		} else if a == nil {
			break
		}
		if broken := grounded.Model.Evaluate(grounded.Translation.Decode(a)).Broken(); broken != 0 {
			return fmt.Errorf("the clauses allow what node %d of the flat model does not", broken)
		}
		if err := checkImplied(grounded.Model, grounded.Translation.Decode(a)); err != nil {
			return err
		}
		solution, err := reader.Read(grounded.Decode(a))
		if err != nil {
			return err
		}
		key := p.key(solution)
		if err := p.judge(f, a, solution, key); err != nil {
			return fmt.Errorf("%s%w", key, err)
		}
		shown := s.decisions()
		if options.Enumerate {
			if found[key] {
				return fmt.Errorf("%sis found twice", key)
			}
			shown = slices.Concat(f.Shown, slices.Concat(f.Choices...))
		}
		found[key] = true
		s.add(otherwise(shown, a))
	}
	for _, key := range slices.Sorted(maps.Keys(p.solutions)) {
		if s.refuted && !found[key] {
			return fmt.Errorf("%sis lost: found %d of %d solutions", key, len(found), len(p.solutions))
		}
	}
	return nil
}

// compareWindows compares each window that fits in 64 bits with its own solutions, which must be all of them.
func (p *problem) compareWindows(windows []flat.Window, compare func(*problem, flat.Window) error) error {
	covered := 0
	for _, window := range slices.DeleteFunc(windows, flat.Window.Overflows) {
		part := *p
		part.solutions = maps.Clone(p.solutions)
		maps.DeleteFunc(part.solutions, func(_ string, objective int64) bool { return !window.Values().Has(objective) })
		covered += len(part.solutions)
		if err := compare(&part, window); err != nil {
			return fmt.Errorf("in window %d: %w", window, err)
		}
	}
	if covered != len(p.solutions) {
		return fmt.Errorf("the windows hold %d of %d solutions", covered, len(p.solutions))
	}
	return nil
}

// checkImplied returns an error if a solution breaks what is said to follow from the roots, which no clause holds it to.
func checkImplied(m *flat.Model, a flat.Assignment) error {
	values := m.Evaluate(a)
	if cost, ok := m.Cost(); ok && !m.CostLimits.Has(values.Of(cost)) {
		return fmt.Errorf("%v has a cost outside %v", a, m.CostLimits)
	}
	if i := slices.IndexFunc(m.Implied(), func(l flat.Lit) bool { return !values.Holds(l) }); i >= 0 {
		return fmt.Errorf("%v breaks implied constraint %d", a, i)
	}
	return nil
}

// otherwise returns the clause that one of lits has another value than in a.
func otherwise(lits []lit, a dimacs.Assignment) []lit {
	for i, l := range lits {
		if a.Holds(l) {
			lits[i] = -l
		}
	}
	return lits
}

// judge checks one model of a formula, and what the formula promises the solver about it.
func (p *problem) judge(f *dimacs.Formula, a dimacs.Assignment, solution data.Solution, key string) error {
	want, ok := p.solutions[key]
	if !ok {
		_, violation := p.checker.Check(solution)
		return errors.Join(errors.New("is no solution"), violation)
	}
	got := f.Offset + f.Cost(a)
	if f.Maximize {
		got = f.Offset - f.Cost(a)
	}
	if got != want {
		return fmt.Errorf("has the objective %d, but the formula says %d", want, got)
	}
	for _, c := range f.Capacities {
		room := c.Bound
		for _, t := range c.Terms {
			if a.Holds(t.Lit) {
				room -= t.Weight
			}
		}
		if room < 0 {
			return fmt.Errorf("exceeds the capacity %v", c)
		}
	}
	for _, c := range f.Counts {
		if held := len(slices.DeleteFunc(slices.Clone(c.Lits), func(l lit) bool { return !a.Holds(l) })); held < c.Lo || held > c.Hi {
			return fmt.Errorf("makes %d literals of %v true", held, c)
		}
	}
	groups := slices.Clone(f.Groups)
	for _, choice := range f.Choices {
		groups = append(groups, dimacs.Group{Lits: choice, Exact: true})
	}
	for _, group := range groups {
		held := slices.DeleteFunc(slices.Clone(group.Lits), func(l lit) bool { return !a.Holds(l) })
		if len(held) > 1 || group.Exact && len(held) == 0 {
			return fmt.Errorf("makes %d literals of the group %v true", len(held), group)
		}
	}
	return nil
}
