package explain

// A term or a condition that depends on one cell is read by trying each value of that cell, whatever its
// operators: day[At(l)] = d is the sum of the atoms At(l) = s for the slots s of that day.

import (
	"fmt"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/backend/explain/counting"
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// A unary is an expression with a local in the place of the one cell that it names.
type unary struct {
	cell, body *model.Expr
	local      []*model.Decl
}

// unary returns nil unless e depends on just one cell.
func (r *esraReader) unary(e *model.Expr) *unary {
	if u, known := r.unaries[e]; known {
		return u
	}
	u, free, only := &unary{}, r.facts.Free(e), true
	boundWithin := func(local *model.Decl) bool { return !slices.Contains(free, local) }
	var replace func(*model.Expr) *model.Expr
	replace = func(part *model.Expr) *model.Expr {
		switch {
		case !part.Varies || !only:
			return part
		case !namesCell(part):
			only = part.Op != model.OpRef && part.Means == nil
			return term.Map(part, replace)
		case u.cell == nil:
			u.cell, u.local = part, []*model.Decl{{Name: "value", Role: model.Local, Type: part.Type}}
		}
		only = term.Same(part, u.cell) && !slices.ContainsFunc(r.facts.Free(part), boundWithin)
		return model.Ref(u.local[0], part.Span)
	}
	u.body = replace(e)
	if !only || u.cell == nil {
		u = nil
	}
	r.unaries[e] = u
	return u
}

// cases returns the one cell of e, and the value of e for each value of that cell.
func (r *esraReader) cases(e *model.Expr) (c *cell, results []data.Row) {
	u := r.unary(e)
	if u == nil {
		notLinear()
	}
	c = r.cellOf(u.cell)
	if !c.total || c.values.Len() > mostValues {
		notLinear()
	}
	for value := range c.values.All {
		r.evaluator.Bind(u.local, value)
		results = append(results, r.row(u.body))
	}
	return c, results
}

// byCases reads an integer or a condition that depends on one cell.
func (r *esraReader) byCases(e *model.Expr) (total form) {
	c, results := r.cases(e)
	if !slices.ContainsFunc(results, func(result data.Row) bool { return result[0] != results[0][0] }) {
		return constant(results[0][0])
	}
	for i, result := range results {
		if result[0] != 0 {
			total.add(r.takes(c, c.values.At(int64(i))), small(result[0]))
		}
	}
	return total
}

// operand reads a term that must differ from others, given as its parts. Equal terms give the same operand.
func (r *esraReader) operand(parts []*model.Expr) *counting.Operand {
	switch {
	case len(parts) > 1:
		return r.tupleOperand(parts)
	case namesCell(parts[0]):
		return r.cellOperand(r.cellOf(parts[0]), nil)
	}
	return r.cellOperand(r.cases(parts[0]))
}

// cellOperand returns the term that has these results for the values of c, or without any c itself.
func (r *esraReader) cellOperand(c *cell, results []data.Row) *counting.Operand {
	key := spell(slices.Concat(results...))
	if c.operands[key] == nil {
		if c.values.Len() > mostValues {
			notLinear()
		}
		o, mentioned, places := &counting.Operand{}, len(r.inHand.mentions), map[string]int{}
		for i := range c.values.Len() {
			takes, result := r.takes(c, c.values.At(i)), c.values.At(i)
			if results != nil {
				result = results[i]
			}
			// The 0 of a flag has no atom. Leaving a value out only says less.
			if takes.constant == 0 {
				extend(o, places, spell(result), takes)
			}
		}
		if c.operands == nil {
			c.operands = map[string]*counting.Operand{}
		}
		c.operands[key], r.inHand.mentions = o, r.inHand.mentions[:mentioned]
	}
	r.mentionCell(c)
	return c.operands[key]
}

// task returns the operand that takes each time from the value of start on, for a duration.
func (r *esraReader) task(start *cell, duration int64) *counting.Operand {
	key := fmt.Sprintf("%p for %d", start, duration)
	if r.compounds[key] == nil {
		if start.values.Len() > fewValues || duration > fewValues {
			notLinear()
		}
		r.spend(int(start.values.Len() * duration))
		o, mentioned, places := &counting.Operand{}, len(r.inHand.mentions), map[string]int{}
		for value := range start.values.All {
			takes := r.takes(start, value)
			for elapsed := range duration {
				extend(o, places, spell(data.Row{small(value[0]) + elapsed}), takes)
			}
		}
		r.compounds[key], r.inHand.mentions = o, r.inHand.mentions[:mentioned]
	}
	return r.compounds[key]
}

// extend adds a condition under which o takes a value. The place of each value in o is kept in places.
func extend(o *counting.Operand, places map[string]int, value string, condition form) {
	at, known := places[value]
	if !known {
		at, places[value] = len(o.Values), len(o.Values)
		o.Values, o.Takes = append(o.Values, value), append(o.Takes, nil)
	}
	o.Takes[at] = append(o.Takes[at], condition.terms...)
}

// tupleOperand gives a tuple, such as a lesson's slot and room, atoms of its own for the values that it can take.
func (r *esraReader) tupleOperand(parts []*model.Expr) *counting.Operand {
	var key string
	var columns [][]string
	origin, size := noOrigin, 1
	for _, part := range parts {
		c, results := r.cases(part)
		r.cellOperand(c, nil)
		values := make([]string, len(results))
		for i, result := range results {
			values[i] = spell(result)
		}
		key += fmt.Sprintf("%p%q", c, values)
		slices.Sort(values)
		values = slices.Compact(values)
		if size *= len(values); size > mostValues {
			notLinear()
		}
		if origin == noOrigin {
			origin = r.origin(c.decl)
		}
		columns = append(columns, values)
	}
	if r.compounds[key] == nil {
		r.spend(size)
		o, first := &counting.Operand{}, r.space.NewGroup(size, true, origin)
		for i := range size {
			value, rest := "", i
			for _, values := range columns {
				value, rest = value+values[rest%len(values)], rest/len(values)
			}
			o.Values, o.Takes = append(o.Values, value), append(o.Takes, single(first+counting.Atom(i)).terms)
		}
		r.compounds[key] = o
	}
	return r.compounds[key]
}
