package esra

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/backend/explain"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A Constraint is one member of a conflict: a piece of the model, for one value of each loop variable.
type Constraint struct {
	Place
	// Text is the piece as it is written.
	Text     string   `json:"text"`
	Bindings Bindings `json:"bindings"`
	// Meaning says what is required, if Text is a declared name or the objective. Its wording may change.
	Meaning string `json:"meaning,omitempty"`
	// Calls are those of BUP predicates that lead to it, innermost first. A long chain lacks its middle.
	Calls []Call `json:"calls,omitempty"`
	// Report is all of the above as a terminal shows it, with an excerpt of the file.
	Report string `json:"-"`
}

// A Quote is one piece of the model, with all the members of a conflict that it states.
type Quote struct {
	Place
	// Text is the piece as it is written.
	Text string `json:"text"`
	// Count is the number of members.
	Count int `json:"count"`
	// Cases say which they are, as in "with d in 1..5, p in {1, 3}". Their wording may change.
	Cases []string `json:"cases"`
	// Report is all of the above as a terminal shows it under the Report of the Quote before. It starts with an
	// empty line, unless both are on one line of the file, which it then does not show again.
	Report string `json:"-"`
}

// A Reason says that constraints of a conflict need more of something than is available.
type Reason struct {
	Needed    int64 `json:"needed"`
	Available int64 `json:"available"`
	// Text says so in a sentence, and Details where the numbers come from. Their wording may change.
	Text    string   `json:"text"`
	Details []string `json:"details,omitempty"`
}

// A Call is one of a BUP predicate, with the values in scope where it is made.
type Call struct {
	Predicate string `json:"predicate"`
	Place
	Bindings Bindings `json:"bindings"`
}

// Bindings are the values of loop variables and parameters, outermost first.
type Bindings []Binding

// A Binding gives a name a value, which has the form that it would have in a solution's JSON.
type Binding struct {
	Name  string
	Value json.RawMessage
}

// MarshalJSON returns an object, without the names that an inner one hides.
func (all Bindings) MarshalJSON() ([]byte, error) {
	var members []string
	for i, b := range all {
		if !slices.ContainsFunc(all[i+1:], func(inner Binding) bool { return inner.Name == b.Name }) {
			name, _ := json.Marshal(b.Name) // a string always marshals
			members = append(members, fmt.Sprintf("%s:%s", name, b.Value))
		}
	}
	return []byte("{" + strings.Join(members, ",") + "}"), nil
}

func publishConstraint(c explain.Constraint) Constraint {
	at := c.Span.Place()
	bindings, with := publishBindings(c.Bindings)
	public := Constraint{Place: placeOf(c.Span), Text: c.Span.Text(), Bindings: bindings, Meaning: c.Meaning}
	if c.Meaning != "" {
		with = " " + c.Meaning
	}
	lines := []string{source.Printable(at.String() + ":" + with), at.Excerpt()}
	for _, call := range c.Calls {
		at = call.Span.Place()
		bindings, with = publishBindings(call.Bindings)
		public.Calls = append(public.Calls, Call{call.Predicate, placeOf(call.Span), bindings})
		if call.Skipped > 0 {
			lines = append(lines, fmt.Sprintf("  … and %d more calls …", call.Skipped))
		}
		lines = append(lines, source.Printable(fmt.Sprintf("  in %s, called at %s%s", call.Predicate, at, with)))
	}
	public.Report = strings.Join(lines, "\n")
	return public
}

// publishBindings also returns them as words to put after a place.
func publishBindings(bindings []explain.Binding) (all Bindings, with string) {
	separator := " with "
	for _, b := range bindings {
		all, with, separator = append(all, Binding{b.Name, b.JSON}), with+separator+b.Name+" = "+b.Text, ", "
	}
	return all, with
}

func publishQuotes(quotes []explain.Quote) (all []Quote) {
	var shown string
	for _, q := range quotes {
		at := q.Span.Place()
		line, carets, _ := strings.Cut(at.Excerpt(), "\n")
		report := []string{"", source.Printable(at.String() + ":"), line, carets}
		if at.File+line == shown {
			report = []string{carets}
		}
		shown = at.File + line
		for _, words := range q.Cases {
			report = append(report, wrap(source.Printable(words))...)
		}
		all = append(all, Quote{placeOf(q.Span), q.Span.Text(), q.Count, append([]string{}, q.Cases...), strings.Join(report, "\n")})
	}
	return all
}

// wrap indents a case, and breaks it after commas to fit a terminal.
func wrap(words string) []string {
	const width = 100
	lines := []string{"  "}
	for i, piece := range strings.SplitAfter(words, ", ") {
		last := &lines[len(lines)-1]
		if i == 0 || len(*last)+len(piece) <= width {
			*last += piece
		} else {
			*last = strings.TrimSuffix(*last, " ")
			lines = append(lines, "    "+piece)
		}
	}
	return lines
}
