package esra

import (
	"context"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
)

// A Question asks for a constant that the data leaves out.
type Question struct {
	// Name is the constant, and Type its type as BUP or the functional dialect of ESRA spells it.
	Name, Type string
	// Refused says what was wrong with the last answer, if the question is being asked again.
	Refused error
}

// askForMissing returns m with the constants that ask supplies. It asks only if what is given is right,
// and for each constant after those that it depends on, so that an error is the fault of the last answer.
func (m *esraModel) askForMissing(ctx context.Context, ask func(Question) (string, bool)) *esraModel {
	missing := eval.Missing(m.model, m.entries)
	if len(missing) == 0 || m.bind(ctx, true, &source.List{}) == nil {
		return m
	}
	for _, constant := range m.model.Decls {
		if !slices.Contains(missing, constant) {
			continue
		}
		if !(Question{Name: constant.Name, Type: constant.Type.String()}).repeat(ctx, ask, func(answer data.Entries, list *source.List) bool {
			next := m.with(slices.Concat(m.entries, answer), list)
			if list.Errors() > 0 || next.bind(ctx, true, list) == nil {
				return false
			}
			m = next
			return true
		}) {
			break
		}
	}
	return m
}

// repeat asks q until accept takes an answer, and reports whether it did. Accept lists its reasons to refuse.
func (q Question) repeat(ctx context.Context, ask func(Question) (string, bool), accept func(data.Entries, *source.List) bool) bool {
	for {
		answer, ok := ask(q)
		if !ok || ctx.Err() != nil {
			return false
		}
		var list source.List
		if entries := data.Read(nil, []string{q.Name + "=" + answer}, &list); list.Errors() == 0 && accept(entries, &list) {
			return true
		}
		q.Refused = blame(BadInput, &list)
	}
}
