package audit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

// A sample is a constant set, with %[1]s for its name.
type sample struct {
	text     string
	size     int
	integers bool
}

// samples ascend in size. The differences look too wide to list, and so reach the rules for wide sets.
var samples = []sample{
	{"range %s 1..0", 0, true},
	{"range %s 1..0", 0, true},
	{"range %s 1..1", 1, true},
	{"range %s -1..-1", 1, true},
	{"{Animal} %s = {'bee'}", 1, false},
	{"range %s 1..2", 2, true},
	{"range %s 1..2", 2, true},
	{"range %s -1..0", 2, true},
	{"{int} %s = {-2, 1}", 2, true},
	{"enum %[1]s {%[1]sz, %[1]sy}", 2, false},
	{"{Animal} %s = {'ant', 'cat'}", 2, false},
	{"{Pair} %s = {<1,2>, <2,1>}", 2, false},
	{"{int} %s = 1..20000 diff 3..20000", 2, true},
	{"range %s 1..3", 3, true},
	{"range %s 1..3", 3, true},
	{"range %s -1..1", 3, true},
	{"{int} %s = {0, 2, 3}", 3, true},
	{"enum %[1]s {%[1]sz, %[1]sy, %[1]sx}", 3, false},
	{"{int} %s = 0..20000 diff 3..20000", 3, true},
	{"range %s 1..4", 4, true},
	{"range %s 2..5", 4, true},
}

var (
	preludes       = [][2]string{{"Animal", "enum Animal {ant, bee, cat}"}, {"Pair", "struct Pair {int left; int right}"}}
	multiplicities = []string{"0..1", "1..1", "0..2", "1..2", "{0, 2}", "2..3", "0..0"}
	integers       = []int{0, 1, 2, 3, -1, 4}
	intervals      = []string{"0..1", "1..2", "-1..1", "0..3"}
	runs           = map[model.Shape]string{model.Prefix: "prefix", model.Suffix: "suffix", model.Subrange: "subrange"}
	// narrower lists the shapes of the variables that a type in `where` admits.
	narrower = map[model.Shape][]model.Shape{
		model.Relation: {model.Relation, model.Mapping, model.Partial},
		model.Partial:  {model.Mapping, model.Partial},
		model.Subrange: {model.Subrange, model.Prefix, model.Suffix},
		model.Subset:   {model.Subset, model.Subrange},
	}
)

// A domain is a declared set, with the constant one that holds all its possible members.
type domain struct {
	name, root string
	sample
}

// A writer writes one model in which a rule's pattern may match. It need not type-check.
type writer struct {
	decide decider
	recipe recipe
	alone  bool

	lines   []string
	domains []domain
	// terms holds what stands for each name that has been dealt with.
	terms map[string]string
}

// write returns a model for a claim, and the decisions that made it. A term is the model's one display.
func write(c Claim, alone bool, decide decider) (string, recipe) {
	w := &writer{decide: decide, alone: alone, terms: map[string]string{}}
	r := c.Rule
	var goal string
	switch {
	case r.Kind == rules.Declaration:
		goal = w.declarationGoal(r)
	case r.Kind == rules.Expression:
		goal = "true;\ndisplay " + w.pattern(r)
	case c.Implied == nil && (c.Choice == nil || !c.Choice.Root) && w.pick("", "negated", 2) == 1:
		goal = "not (" + w.pattern(r) + ")"
	default:
		goal = w.pattern(r)
	}
	text := strings.Join(append(w.lines, "solve "+goal), ";\n") + ";\n"
	for _, prelude := range preludes {
		if strings.Contains(text, prelude[0]) {
			text = prelude[1] + ";\n" + text
		}
	}
	return text, w.recipe
}

func (w *writer) pick(name, aspect string, n int) int {
	d := decision{key{name, aspect}, 0}
	d.value = w.decide(d.key, n)
	w.recipe = append(w.recipe, d)
	return d.value
}

func oneOf[T any](w *writer, name, aspect string, all []T) T {
	return all[w.pick(name, aspect, len(all))]
}

func (w *writer) declare(name, format string, args ...any) {
	w.lines, w.terms[name] = append(w.lines, fmt.Sprintf(format, args...)), name
}

// declarationGoal declares a variable or an array of them. Some goals count its members, as `distinct` affects.
func (w *writer) declarationGoal(r *rules.Rule) string {
	d := r.Pattern.Decl()
	entry, index := d.Name, ""
	if w.pick(d.Name, "array", 8) == 7 {
		entry, index = d.Name+"[1]", "[1..2]"
	}
	w.variable(d.Name, index, d.Shape, d)
	if d.Shape == model.Member || w.pick("", "counted", 4) < 3 {
		return "true"
	}
	return fmt.Sprintf("sum(member in %s) 1 <> %d", entry, 1+w.pick("", "count", 2))
}

// pattern declares the names in a rule's pattern, and returns the pattern with their terms put in.
func (w *writer) pattern(r *rules.Rule) string {
	w.examples(r)
	w.indexSets(r)
	for _, entry := range r.Where {
		if w.terms[entry.Name] == "" {
			w.typed(entry.Name, entry.Template.Type())
		}
	}
	var uses []*syntax.Expr
	for use := range r.Pattern.Expr().Free {
		if use.Op == model.OpRef {
			uses = append(uses, use)
		}
	}
	slices.SortFunc(uses, func(a, b *syntax.Expr) int { return int(a.Span.Start) - int(b.Span.Start) })
	var out strings.Builder
	text, done := r.Pattern.Text(), 0
	for _, use := range uses {
		if w.terms[use.Text] == "" {
			w.untyped(use.Text, r)
		}
		out.WriteString(text[done:use.Span.Start] + w.terms[use.Text])
		done = int(use.Span.End)
	}
	return strings.TrimRight(out.String()+text[done:], "; \t\n")
}

// typed declares a name that `where` gives a type.
func (w *writer) typed(name string, t *syntax.Decl) {
	switch {
	case t.Kind == syntax.List:
		w.list(name, t.Domain != nil)
	case t.Kind == syntax.Table:
		w.indexed(name, t.Index)
	case len(t.Index) > 0:
		var index []domain
		for _, set := range t.Index {
			index = append(index, w.domain(set.Text, false, false))
		}
		if t.Domain.Op == syntax.OpIntegers {
			w.table(name, index...)
		} else {
			w.declare(name, "var %s %s[%s]", w.domain(t.Domain.Text, false, false).root, name, roots(index))
		}
	case t.Shape == model.Member && t.Domain.Op == syntax.OpIntegers:
		w.integer(name)
	case t.Shape == model.Subset && w.pick(name, "constant", 4) == 3:
		w.domain(name, t.Domain.Op == syntax.OpIntegers, false)
	case t.Collection != 0:
		w.variable(name, "", t.Shape, t)
	case narrower[t.Shape] != nil:
		w.variable(name, "", oneOf(w, name, form, narrower[t.Shape]), t)
	default:
		w.variable(name, "", t.Shape, t)
	}
}

// untyped declares a name as anything that a pattern variable can match.
func (w *writer) untyped(name string, r *rules.Rule) {
	shapes := []model.Shape{model.Subset, model.Subrange, model.Mapping, model.Partial, model.Relation}
	kind := w.pick(name, form, 10)
	if name == r.Subject && kind < 9 {
		w.variable(name, "", shapes[kind%len(shapes)], &syntax.Decl{})
		return
	}
	switch kind {
	case 0, 1, 2:
		w.integer(name)
	case 3:
		w.domain(name, false, true)
	case 4:
		w.declare(name, "{int} %s = %s", name, oneOf(w, name, "members", multiplicities))
	case 5, 6:
		w.table(name, w.anyDomain(name))
	case 7:
		w.variable(name, "", oneOf(w, name, "shape", shapes), &syntax.Decl{})
	case 8:
		w.declare(name, "Animal %s = '%s'", name, oneOf(w, name, "value", []string{"ant", "bee"}))
	default:
		w.declare(name, "var %s %s", w.anyDomain(name).name, name)
	}
}

// integer makes a name a constant, a variable, or a term that can be undefined.
func (w *writer) integer(name string) {
	switch w.pick(name, "varies", 5) {
	case 3:
		w.declare(name, "var int %s in %s", name, oneOf(w, name, "interval", intervals))
	case 4:
		w.declare(name, "var int %s in 0..2", name)
		w.terms[name] = "(2 / " + name + ")"
	default:
		w.declare(name, "int %s = %d", name, oneOf(w, name, "value", integers))
	}
}

// table declares an array of integers, constant or not.
func (w *writer) table(name string, index ...domain) {
	if w.pick(name, "varies", 3) == 2 {
		w.declare(name, "var int %s[%s] in %s", name, roots(index), oneOf(w, name, "interval", intervals))
		return
	}
	w.declare(name, "int %s[%s] = %s", name, roots(index), w.entries(name, "entry", index))
}

func (w *writer) entries(name, at string, index []domain) string {
	if len(index) == 0 {
		return fmt.Sprint(oneOf(w, name, at, integers))
	}
	items := make([]string, index[0].size)
	for i := range items {
		items[i] = w.entries(name, fmt.Sprint(at, " ", i), index[1:])
	}
	return "[" + strings.Join(items, ", ") + "]"
}

func roots(index []domain) string {
	var names []string
	for _, d := range index {
		names = append(names, d.root)
	}
	return strings.Join(names, ", ")
}

// anyDomain returns one of the sets declared so far, or a new one if there is none.
func (w *writer) anyDomain(name string) domain {
	if len(w.domains) == 0 {
		return w.domain("Of"+name, false, false)
	}
	return oneOf(w, name, "over", w.domains)
}

// domain returns the set of a name, and declares it on first use.
func (w *writer) domain(name string, onlyIntegers, mayVary bool) domain {
	if at := slices.IndexFunc(w.domains, func(d domain) bool { return d.name == name }); at >= 0 {
		return w.domains[at]
	}
	pool := slices.DeleteFunc(slices.Clone(samples), func(s sample) bool { return onlyIntegers && !s.integers })
	d := domain{name, name, oneOf(w, name, "members", pool)}
	shape := ""
	if mayVary && !w.alone {
		shape = oneOf(w, name, "domain", []string{"", "", "", "{%s}", "subrange(%s)"})
	}
	if shape != "" {
		d.root = "All" + name
	}
	if w.declare(d.root, d.text, d.root); shape != "" {
		w.declare(name, "var "+shape+" %s", d.root, name)
	}
	w.domains = append(w.domains, d)
	return d
}

// side returns the set that stands for a part of a pattern, which may be nil or `int`.
func (w *writer) side(part *syntax.Expr, otherwise string) string {
	if part == nil || part.Op == syntax.OpIntegers {
		return w.domain(otherwise, part != nil, true).name
	}
	return w.domain(part.Text, false, true).name
}

// multiplicity returns one, or nothing. A pattern that names it always gets one.
func (w *writer) multiplicity(name, aspect string, part *syntax.Expr) string {
	if part == nil {
		return oneOf(w, name, aspect, slices.Concat(make([]string, len(multiplicities)+2), multiplicities))
	}
	if w.terms[part.Text] == "" {
		w.terms[part.Text] = "(" + oneOf(w, name, aspect, multiplicities) + ")"
	}
	return w.terms[part.Text]
}

// collection declares a sequence, a permutation or a bag.
func (w *writer) collection(name, index string, pattern *syntax.Decl) {
	sets := w.domain(cmp.Or(pattern.Domain.Text, "Of"+name), pattern.Domain.Op == syntax.OpIntegers, false).root
	if pattern.Out != nil {
		sets += ", " + w.multiplicity(name, "out", pattern.Out)
	}
	w.declare(name, "var %s(%s) %s%s", pattern.Collection, sets, name, index)
}

// variable declares one of a shape, with the names that the pattern gives its parts.
func (w *writer) variable(name, index string, shape model.Shape, pattern *syntax.Decl) {
	if pattern.Collection != 0 {
		w.collection(name, index, pattern)
		return
	}
	t := w.side(pattern.Domain, "Of"+name)
	switch shape {
	case model.Member:
	case model.Subset:
		t = "{" + t + "}"
		if size := w.multiplicity(name, "out", pattern.Out); size != "" {
			t += "[" + size + "]"
		}
	case model.Prefix, model.Suffix, model.Subrange:
		t = runs[shape] + "(" + t + ")"
	default:
		arrow := map[model.Shape]string{model.Mapping: "->", model.Partial: "+>", model.Relation: "#"}[shape]
		out, in := "", w.multiplicity(name, "in", pattern.In)
		if shape == model.Relation {
			out = w.multiplicity(name, "out", pattern.Out)
		}
		if out+in != "" {
			arrow = "[" + out + arrow + in + "]"
		}
		t += " " + arrow + " " + w.side(pattern.Codomain, "To"+name)
	}
	w.declare(name, "var %s %s%s", t, name, index)
}
