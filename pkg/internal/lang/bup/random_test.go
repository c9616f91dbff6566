package bup_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// A generator writes random programs over `var x[2][3]`. Each piece of text comes with its meaning as a
// Go function, which owes nothing to the code under test.
type generator struct {
	*rand.Rand
	numbers, formulas []string // the names in scope
	predicates        []string
	names             int
}

// A world is an assignment to x, the values of the names in scope, and the verdict so far.
type world struct {
	x      []bool
	values map[string]int
	broken bool
	cost   int64
}

type piece[T any] struct {
	text  string
	value func(*world) T
}

func count(holds ...bool) (n int) {
	for _, one := range holds {
		if one {
			n++
		}
	}
	return n
}

func (g *generator) fresh() string {
	g.names++
	return fmt.Sprint("n", g.names)
}

func (g *generator) number(depth int) piece[int] {
	if depth == 0 || g.IntN(3) == 0 {
		if len(g.numbers) > 0 && g.IntN(3) > 0 {
			name := g.numbers[g.IntN(len(g.numbers))]
			return piece[int]{name, func(w *world) int { return w.values[name] }}
		}
		n := g.IntN(5) - 1
		return piece[int]{fmt.Sprint(n), func(*world) int { return n }}
	}
	p, q, c := g.number(depth-1), g.number(depth-1), g.condition(depth-1)
	forms := []piece[int]{
		{"(%[1]s + %[2]s * 2)", func(w *world) int { return p.value(w) + q.value(w)*2 }},
		{"(%[1]s - %[2]s - 1)", func(w *world) int { return p.value(w) - q.value(w) - 1 }},
		{"(%[1]s / 2 + %[2]s %% 3)", func(w *world) int { return p.value(w)/2 + q.value(w)%3 }},
		{"(%[3]s ? %[1]s : %[2]s)", func(w *world) int { return []int{q.value(w), p.value(w)}[count(c.value(w))] }},
		{"max([%[1]s, %[2]s])", func(w *world) int { return max(p.value(w), q.value(w)) }},
		{"min([[%[1]s], [], [%[2]s]])", func(w *world) int { return min(p.value(w), q.value(w)) }},
		{"sum([%[1]s, %[3]s])", func(w *world) int { return p.value(w) + count(c.value(w)) }},
		{"sizeof(%[1]s..%[2]s)", func(w *world) int { return max(0, q.value(w)-p.value(w)+1) }},
	}
	return pick(g, forms, p.text, q.text, c.text)
}

func pick[T any](g *generator, forms []piece[T], parts ...any) piece[T] {
	form := forms[g.IntN(len(forms))]
	return piece[T]{fmt.Sprintf(form.text, parts...), form.value}
}

func (g *generator) condition(depth int) piece[bool] {
	p, q := g.number(depth), g.number(depth)
	return pick(g, []piece[bool]{
		{"%s < %s", func(w *world) bool { return p.value(w) < q.value(w) }},
		{"%s != %s", func(w *world) bool { return p.value(w) != q.value(w) }},
		{"%s >= 1 and not %s", func(w *world) bool { return p.value(w) >= 1 && q.value(w) == 0 }},
		{"%s <= 1 and %s != 1", func(w *world) bool { return p.value(w) <= 1 && q.value(w) != 1 }},
		{"%s or %s > 1", func(w *world) bool { return p.value(w) != 0 || q.value(w) > 1 }},
		{"lor([%s == 1, %s == 2])", func(w *world) bool { return p.value(w) == 1 || q.value(w) == 2 }},
	}, p.text, q.text)
}

func (g *generator) index(size int) piece[int] {
	n := g.number(1)
	return piece[int]{fmt.Sprintf("(%s %% %d + %[2]d) %% %[2]d", n.text, size), func(w *world) int { return (n.value(w)%size + size) % size }}
}

func (g *generator) leaf() piece[bool] {
	switch choice := g.IntN(10); {
	case choice == 0:
		c := g.condition(1)
		return piece[bool]{"(" + c.text + ")", c.value}
	case choice < 5 && len(g.formulas) > 0:
		name := g.formulas[g.IntN(len(g.formulas))]
		return piece[bool]{name, func(w *world) bool { return w.values[name] == 1 }}
	}
	i, j := g.index(2), g.index(3)
	return piece[bool]{"x[" + i.text + "][" + j.text + "]", func(w *world) bool { return w.x[3*i.value(w)+j.value(w)] }}
}

func (g *generator) formula(depth int) piece[bool] {
	if depth == 0 || g.IntN(5) == 0 {
		return g.leaf()
	}
	if g.IntN(3) == 0 {
		list, k := g.list(depth-1), g.number(1)
		holding := func(w *world) int { return count(list.value(w)...) }
		return pick(g, []piece[bool]{
			{"&&(%[1]s)", func(w *world) bool { return holding(w) == len(list.value(w)) }},
			{"||(%[1]s)", func(w *world) bool { return holding(w) > 0 }},
			{"ALO(%[1]s)", func(w *world) bool { return holding(w) > 0 }},
			{"AMO(%[1]s)", func(w *world) bool { return holding(w) <= 1 }},
			{"EO(%[1]s)", func(w *world) bool { return holding(w) == 1 }},
			{"EK(%s, %s)", func(w *world) bool { return holding(w) == k.value(w) }},
			{"AMK(%s, %s)", func(w *world) bool { return holding(w) <= k.value(w) }},
			{"ALK(%s, %s)", func(w *world) bool { return holding(w) >= k.value(w) }},
		}, list.text, k.text)
	}
	p, q, r := g.formula(depth-1), g.formula(depth-1), g.leaf()
	return pick(g, []piece[bool]{
		{"!%[1]s", func(w *world) bool { return !p.value(w) }},
		{"(%[1]s & %[2]s)", func(w *world) bool { return p.value(w) && q.value(w) }},
		{"(%[1]s | %[2]s)", func(w *world) bool { return p.value(w) || q.value(w) }},
		{"(%[1]s <-> %[2]s)", func(w *world) bool { return p.value(w) == q.value(w) }},
		{"(%s | %s & !%s)", func(w *world) bool { return p.value(w) || q.value(w) && !r.value(w) }},
		{"(%s -> %s <- %s)", func(w *world) bool { return !p.value(w) || q.value(w) || !r.value(w) }},
		{"(%s -> %s -> %s)", func(w *world) bool { return p.value(w) && !q.value(w) || r.value(w) }},
		{"(%s <-> %s | %s)", func(w *world) bool { return p.value(w) == (q.value(w) || r.value(w)) }},
	}, p.text, q.text, r.text)
}

// loops brings one to three loop variables into scope. Its value runs a body for each of their values.
func (g *generator) loops() (text string, run func(*world, func())) {
	run = func(_ *world, body func()) { body() }
	var texts []string
	for range 1 + g.IntN(3) {
		first, extra, name, outer := g.number(0), g.IntN(3), g.fresh(), run
		texts, g.numbers = append(texts, fmt.Sprintf("%s in %s..%[2]s + %d", name, first.text, extra)), append(g.numbers, name)
		run = func(w *world, body func()) {
			outer(w, func() {
				for i := range extra + 1 {
					w.values[name] = first.value(w) + i
					body()
				}
			})
		}
	}
	return strings.Join(texts, ", "), run
}

func (g *generator) list(depth int) piece[[]bool] {
	if g.IntN(3) == 0 {
		defer func(outer []string) { g.numbers = outer }(slices.Clip(g.numbers))
		loops, run := g.loops()
		member, filter := g.formula(min(depth, 1)), g.condition(0)
		return piece[[]bool]{fmt.Sprintf("[%s | %s where %s]", member.text, loops, filter.text), func(w *world) (all []bool) {
			run(w, func() {
				if filter.value(w) {
					all = append(all, member.value(w))
				}
			})
			return all
		}}
	}
	i, j, p, q := g.index(2), g.index(3), g.formula(depth), g.formula(depth)
	return pick(g, []piece[[]bool]{
		{"x[%[1]s][_]", func(w *world) []bool { return w.x[3*i.value(w):][:3] }},
		{"x[_][%[2]s]", func(w *world) []bool { return []bool{w.x[j.value(w)], w.x[3+j.value(w)]} }},
		{"[x[0], [%[3]s]]", func(w *world) []bool { return append(w.x[:3:3], p.value(w)) }},
		{"[x[1], [%[3]s, %[4]s]][_][%[1]s]", func(w *world) []bool {
			return []bool{w.x[3+i.value(w)], []bool{p.value(w), q.value(w)}[i.value(w)]}
		}},
		{"[%[3]s, %[4]s, %[3]s]", func(w *world) []bool { return []bool{p.value(w), q.value(w), p.value(w)} }},
	}, i.text, j.text, p.text, q.text)
}

func (g *generator) statement(depth int) (string, func(*world)) {
	switch choice := g.IntN(6); {
	case choice == 0 && depth > 0:
		defer func(outer []string) { g.numbers = outer }(slices.Clip(g.numbers))
		loops, run := g.loops()
		text, body := g.statement(depth - 1)
		return "forall(" + loops + ") { " + text + " };", func(w *world) { run(w, func() { body(w) }) }
	case choice == 1 && depth > 0:
		c := g.condition(1)
		yesText, yes := g.statement(depth - 1)
		noText, no := g.statement(depth - 1)
		return fmt.Sprintf("if (%s) { %s } else { %s }", c.text, yesText, noText), func(w *world) { []func(*world){no, yes}[count(c.value(w))](w) }
	case choice == 2 && depth > 0:
		return g.call(depth - 1)
	}
	f, weight := g.formula(3), int64(g.IntN(8))
	if weight > 3 {
		return f.text + ";", func(w *world) { w.broken = w.broken || !f.value(w) }
	}
	return fmt.Sprintf("%s @%d;", f.text, weight), func(w *world) { w.cost += weight * int64(count(!f.value(w))) }
}

// call defines a predicate that takes a formula and a number, and copies the formula to a local.
func (g *generator) call(depth int) (string, func(*world)) {
	f, n := g.formula(2), g.number(1)
	name, formula, local, number := g.fresh(), g.fresh(), g.fresh(), g.fresh()
	defer func(numbers, formulas []string) { g.numbers, g.formulas = numbers, formulas }(g.numbers, g.formulas)
	g.numbers, g.formulas = []string{number}, []string{formula, local}
	text, body := g.statement(depth)
	g.predicates = append(g.predicates, fmt.Sprintf("%s(var %s, param int %s) { var %s; %[4]s <-> %[2]s; %[5]s }", name, formula, number, local, text))
	return fmt.Sprintf("%s(%s, %s);", name, f.text, n.text), func(w *world) {
		w.values[formula], w.values[local], w.values[number] = count(f.value(w)), count(f.value(w)), n.value(w)
		body(w)
	}
}

func TestRandomProgramsAgainstBruteForce(t *testing.T) {
	const programs = 500
	solved := 0
	for seed := range uint64(programs) {
		g := &generator{Rand: rand.New(rand.NewPCG(seed, 1))}
		firstText, first := g.statement(3)
		secondText, second := g.statement(2)
		model := fmt.Sprintf("viewpoint: var x[2][3];\npredicates:\n%s\nconstraints:\n%s\n%s", strings.Join(g.predicates, "\n"), firstText, secondText)
		problem := mustGround(t, model)
		for pattern := range 1 << 6 {
			w := &world{x: bits(pattern, 6), values: map[string]int{}}
			first(w)
			second(w)
			a := complete(problem.Formula, w.x)
			if (a == nil) != w.broken {
				t.Fatalf("seed %d: x = %v is a solution: %t, but the clauses say otherwise\n%s", seed, w.x, !w.broken, model)
			}
			if a == nil {
				a = append(append([]bool{false}, w.x...), make([]bool, problem.Formula.Vars-6)...)
			}
			cost, violation := problem.Check(t.Context(), a)
			if (violation != nil) != w.broken {
				t.Fatalf("seed %d: x = %v is a solution: %t, but Check says %v\n%s", seed, w.x, !w.broken, violation, model)
			}
			if w.broken {
				continue
			}
			var paid int64
			for _, soft := range problem.Formula.Soft {
				paid += soft.Weight * int64(count(!slices.ContainsFunc(soft.Lits, a.Holds)))
			}
			if solved++; cost != w.cost || paid != w.cost {
				t.Fatalf("seed %d: x = %v costs %d, but Check says %d and the clauses %d\n%s", seed, w.x, w.cost, cost, paid, model)
			}
		}
	}
	if solved < 10*programs || solved > 54*programs {
		t.Errorf("%d of %d assignments are solutions: too lopsided to test much", solved, 64*programs)
	}
}
