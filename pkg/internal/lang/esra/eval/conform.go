package eval

import (
	"fmt"
	"math"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// A conformance judges values against a declaration: its index sets, domains, shape and multiplicities.
type conformance struct {
	c *compiler
	d *model.Decl
	// entry is the type of the value, or of each entry of an array.
	entry *model.Type
	index []*data.Set
	// These are nil where the declaration has none.
	domain, codomain, out, in, sizes func() set
}

func (c *compiler) conformance(d *model.Decl) *conformance {
	f := &conformance{
		c: c, d: d, entry: d.Type, index: c.indexSets(d),
		domain: c.required(d.Domain), codomain: c.required(d.Codomain), out: c.required(d.Out), in: c.required(d.In),
		sizes: c.required(d.Sizes),
	}
	if len(d.Index) > 0 {
		f.entry = d.Type.Elem
	}
	return f
}

// required compiles a set that stands in a declaration, where it is an error to be undefined.
func (c *compiler) required(e *model.Expr) func() set {
	if e == nil {
		return nil
	}
	members := c.set(e)
	return func() set {
		s, ok := members()
		if !ok {
			abort(c.gap())
		}
		return s
	}
}

func (c *compiler) indexSets(d *model.Decl) []*data.Set {
	return compileAll(d.Index, func(e *model.Expr) *data.Set { return c.list(c.required(e)(), e) })
}

// root returns the constant set at the root of a chain of domains.
func root(e *model.Expr) *model.Expr {
	for e != nil && e.Varies && e.Op == model.OpRef {
		e = e.Decl.Domain
	}
	return e
}

// misfit says, in words that start with the declared name, what is wrong with a value; "" if nothing is.
func (f *conformance) misfit(value data.Value) string {
	if value == nil {
		return f.d.Name + " has no value"
	}
	if len(f.index) == 0 {
		if fault := f.entryMisfit(value); fault != "" {
			return f.d.Name + ": " + fault
		}
		return ""
	}
	array, ok := value.(*data.Array)
	if !ok || !slices.EqualFunc(array.Index, f.index, (*data.Set).Equal) {
		return f.d.Name + ": the value has other index sets than the declaration"
	}
	for i := range int(product(f.index).size()) {
		var fault string
		if f.entry.Kind == model.Set {
			fault = f.entryMisfit(array.Sets[i])
		} else {
			fault = f.memberMisfit(array.Cells[i*array.Width : (i+1)*array.Width])
		}
		if fault != "" {
			return subscripted(f.d.Name, array.Key(i), model.TupleOf(f.d.Type.Parts...).Columns(), f.c.in) + ": " + fault
		}
	}
	return ""
}

// subscripted spells the entry of an array or function under a key, which may lack its last columns.
func subscripted(name string, key data.Row, columns []*model.Type, in *data.Instance) string {
	if len(key) == 0 {
		return name
	}
	tuple := data.Inline(key, model.TupleOf(columns[:len(key)]...), in)
	return name + "[" + tuple[1:len(tuple)-1] + "]"
}

func (f *conformance) entryMisfit(value data.Value) string {
	s, ok := value.(*data.Set)
	switch {
	case !ok:
		return f.memberMisfit(value.(data.Row))
	case f.d.Range && len(s.Runs()) > 1:
		return fmt.Sprintf("a range has no gaps, but this leaves out %d", s.Runs()[0].Hi+1)
	case f.entry.Collection != 0:
		return f.collectionMisfit(s)
	case f.codomain != nil:
		return f.pairsMisfit(s)
	case f.out != nil && !f.out().has(data.Row{s.Len()}):
		return fmt.Sprintf("its size is %d, but the declaration allows %s", s.Len(), describe(f.d.Out, f.c.in))
	case f.domain == nil:
		return ""
	}
	domain := f.domain()
	if row := stray(s, domain); row != nil {
		return notIn(row, f.entry.Elem, f.d.Domain, f.c.in)
	}
	if s.Len() == 0 || f.d.Shape == model.Subset || f.d.Shape == model.Member {
		return ""
	}
	return f.runMisfit(s, f.c.list(domain, f.d.Domain))
}

func notIn(row data.Row, t *model.Type, domain *model.Expr, in *data.Instance) string {
	return data.Inline(row, t, in) + " is not in " + describe(domain, in)
}

func (f *conformance) memberMisfit(row data.Row) string {
	if f.domain != nil && !f.domain().has(row) {
		return notIn(row, f.entry, f.d.Domain, f.c.in)
	}
	return ""
}

func (f *conformance) runMisfit(s, domain *data.Set) string {
	first, _ := domain.Find(s.At(0))
	last, _ := domain.Find(s.At(s.Len() - 1))
	// The ends are compared by value, since positions in an open domain do not fit in 64 bits.
	runs := domain.Runs()
	switch {
	case last-first+1 != s.Len():
		return "its members are not consecutive in " + quoted(f.d.Domain)
	case f.d.Shape == model.Prefix && s.At(0)[0] > runs[0].Lo:
		return "it lacks the least member of " + quoted(f.d.Domain)
	case f.d.Shape == model.Suffix && s.At(s.Len() - 1)[0] < runs[len(runs)-1].Hi:
		return "it lacks the greatest member of " + quoted(f.d.Domain)
	}
	return ""
}

var (
	exactlyOne = set{listed: data.Range(1, 1)}
	atMostOne  = set{listed: data.Range(0, 1)}
)

func (f *conformance) pairsMisfit(pairs *data.Set) string {
	domain, codomain := f.domain(), f.codomain()
	left, right := f.entry.Elem.Parts[0], f.entry.Elem.Parts[1]
	split := left.Width()
	for i := range pairs.Len() {
		if pair := pairs.At(i); !domain.has(pair[:split]) {
			return notIn(pair[:split], left, f.d.Domain, f.c.in)
		} else if !codomain.has(pair[split:]) {
			return notIn(pair[split:], right, f.d.Codomain, f.c.in)
		}
	}
	if f.d.Shape != model.Relation {
		allowed := exactlyOne
		if f.d.Shape == model.Partial {
			allowed = atMostOne
		}
		if key, count := miscounted(pairs, split, domain, allowed); key != nil {
			return fmt.Sprintf("%s has %s, but a function gives it one", data.Inline(key, left, f.c.in), counted(count, "image"))
		}
	}
	if f.out != nil {
		if key, count := miscounted(pairs, split, domain, f.out()); key != nil {
			return f.multiplicityMisfit(data.Inline(key, left, f.c.in)+" on the left", count, f.d.Out)
		}
	}
	if f.in != nil {
		if key, count := miscounted(inverse(pairs, split), right.Width(), codomain, f.in()); key != nil {
			return f.multiplicityMisfit(data.Inline(key, right, f.c.in)+" on the right", count, f.d.In)
		}
	}
	return ""
}

func (f *conformance) multiplicityMisfit(member string, count int64, allowed *model.Expr) string {
	return fmt.Sprintf("%s has %s, but the declaration allows %s", member, counted(count, "partner"), describe(allowed, f.c.in))
}

func counted(count int64, noun string) string {
	switch count {
	case 1:
		return "1 " + noun
	case math.MaxInt64:
		return "countless " + noun + "s"
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

func inverse(pairs *data.Set, split int) *data.Set {
	cells := make([]int64, 0, int(pairs.Len())*pairs.Width())
	for pair := range pairs.All {
		cells = append(append(cells, pair[split:]...), pair[:split]...)
	}
	return data.NewSet(pairs.Width(), cells)
}

// miscounted returns a member of keys that starts a number of pairs that is not allowed, or nil. Every
// pair starts with one of the keys. The time it takes depends on the pairs alone.
func miscounted(pairs *data.Set, split int, keys, allowed set) (key data.Row, count int64) {
	distinct, tally := int64(0), data.Row{0}
	for from := int64(0); from < pairs.Len(); from += tally[0] {
		key = pairs.At(from)[:split]
		for tally[0] = 1; from+tally[0] < pairs.Len() && slices.Equal(pairs.At(from + tally[0])[:split], key); {
			tally[0]++
		}
		if distinct++; !allowed.has(tally) {
			return key, tally[0]
		}
	}
	if tally[0] = 0; distinct == keys.size() || allowed.has(tally) {
		return nil, 0
	}
	return firstAbsent(keys, func(key data.Row) bool {
		from, to := pairs.Starting(key)
		return to > from
	}), 0
}

func firstAbsent(keys set, present func(data.Row) bool) data.Row {
	for key := range keys.all {
		if !present(key) {
			return key
		}
	}
	return nil
}
