package explain

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// totals looks at what the rules say follows from the chosen constraints, and at those that mention no variable.
func (m *esraSubject) totals(chosen []int) (all []Reason) {
	// The rules know a multiplicity only as a whole.
	for _, st := range m.statements {
		if st.of != nil && len(st.among(chosen)) > 0 {
			whole := upTo(st.end)[st.first:]
			chosen = union(without(chosen, whole), whole)
		}
	}
	sub := m.only(chosen)
	f := &falsifier{evaluator: eval.NewEvaluator(context.Background(), sub.in), in: sub.in}
	for _, c := range sub.model.Constraints {
		if reason := f.reason(c.Expr); reason != nil {
			reason.Details = []string{source.Printable("by " + c.Span.Place().String() + f.where())}
			all = append(all, *reason)
		}
	}
	// A fault in the rules has been reported by the first trial.
	implications, _ := m.rules.Implications(sub.model)
	for _, implied := range implications {
		if reason := f.reason(implied.Expr); reason != nil {
			reason.Details = []string{source.Printable(fmt.Sprintf("by rule %s, for all of %s%s", implied.Rule, implied.Span.Place(), f.where()))}
			all = append(all, *reason)
		}
	}
	return all
}

// A falsifier looks in a constraint for a comparison of constant integers that must hold, and does not.
type falsifier struct {
	evaluator *eval.Evaluator
	in        *data.Instance
	// bindings holds the loop values that lead to the last one found, innermost first.
	bindings []string
}

// where returns the bindings in words, and forgets them.
func (f *falsifier) where() string {
	bindings := f.bindings
	if bindings == nil {
		return ""
	}
	f.bindings = nil
	slices.Reverse(bindings)
	return " with " + strings.Join(bindings, ", ")
}

func (f *falsifier) is(e *model.Expr, want bool) bool {
	if e.Varies {
		return false
	}
	holds, ok := f.evaluator.Holds(e)
	return ok && holds == want
}

func (f *falsifier) reason(e *model.Expr) *Reason {
	if !e.Varies && !f.is(e, false) {
		return nil
	}
	switch e.Op {
	case model.OpAnd:
		return f.first(e.Args)
	case model.OpOr:
		// Exceptions, such as an empty set, come first, and the rule proper last.
		if !e.Varies {
			return f.reason(e.Args[len(e.Args)-1])
		}
	case model.OpImplies:
		if f.is(e.Args[0], true) {
			return f.reason(e.Args[1])
		}
	case model.OpForall:
		if hasConstantPart(e.Args[0]) {
			return f.forall(e, e.Gens)
		}
	case model.OpEq, model.OpLt, model.OpLe, model.OpGt, model.OpGe, model.OpIn:
		if !e.Varies && e.Args[0].Type.Kind == model.Int {
			return f.comparison(e)
		}
	}
	return nil
}

// hasConstantPart reports whether e may require something of the constants alone.
func hasConstantPart(e *model.Expr) bool {
	switch e.Op {
	case model.OpAnd, model.OpForall:
		return slices.ContainsFunc(e.Args, hasConstantPart)
	case model.OpImplies:
		return hasConstantPart(e.Args[1])
	}
	return !e.Varies
}

func (f *falsifier) first(conjuncts []*model.Expr) *Reason {
	for _, e := range conjuncts {
		if reason := f.reason(e); reason != nil {
			return reason
		}
	}
	return nil
}

// forall tries each binding of the generators that are left.
func (f *falsifier) forall(e *model.Expr, gens []model.Generator) *Reason {
	if len(gens) == 0 {
		if e.Filter != nil && !f.is(e.Filter, true) {
			return nil
		}
		return f.reason(e.Args[0])
	}
	if gens[0].Set.Varies {
		return nil
	}
	set, ok := f.evaluator.Value(gens[0].Set).(*data.Set)
	if !ok || set.Len() > widestSet {
		return nil
	}
	for member := range set.All {
		f.evaluator.Bind(gens[0].Locals, member)
		if reason := f.forall(e, gens[1:]); reason != nil {
			for _, local := range slices.Backward(gens[0].Locals) {
				from := len(member) - local.Type.Width()
				f.bindings, member = append(f.bindings, local.Name+" = "+data.Inline(member[from:], local.Type, f.in)), member[:from]
			}
			return reason
		}
	}
	return nil
}

var relations = map[model.Op]string{
	model.OpEq: "equal to", model.OpLt: "less than", model.OpLe: "at most", model.OpGt: "more than", model.OpGe: "at least",
}

// comparison puts a false one in words.
func (f *falsifier) comparison(e *model.Expr) *Reason {
	left, defined := f.evaluator.Value(e.Args[0]).(data.Row)
	if !defined {
		return nil
	}
	op, limit := e.Op, model.FormatExpr(e.Args[1])
	var right int64
	switch value := f.evaluator.Value(e.Args[1]).(type) {
	case data.Row:
		right = value[0]
	case *data.Set:
		switch runs := value.Runs(); {
		case len(runs) > 0 && left[0] < runs[0].Lo:
			op, right, limit = model.OpGe, runs[0].Lo, "the least of "+limit
		case len(runs) > 0 && left[0] > runs[len(runs)-1].Hi:
			op, right, limit = model.OpLe, runs[len(runs)-1].Hi, "the greatest of "+limit
		default:
			return nil
		}
	default:
		return nil
	}
	reason := &Reason{Needed: max(left[0], right), Available: min(left[0], right)}
	if op == model.OpLt || op == model.OpGt {
		if reason.Needed == math.MaxInt64 {
			return nil
		}
		reason.Needed++
	}
	reason.Text = source.Printable(fmt.Sprintf("The totals do not fit: %s must be %s %s.",
		valued(model.FormatExpr(e.Args[0]), left[0], ","), relations[op], valued(limit, right, "")))
	return reason
}

// valued returns the text of a term with its value and then a mark, unless the text is that value.
func valued(text string, value int64, mark string) string {
	if text == fmt.Sprint(value) {
		return text
	}
	return fmt.Sprintf("%s, which is %d%s", text, value, mark)
}
