package audit

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/check"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/compile"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
)

// A trial tests one claim of its set on one model after another.
type trial struct {
	Claim
	ctx context.Context
	set *rules.Set
	// incomplete says that an indispensable rule has only wrong choices, so a right one may fail to compile.
	incomplete bool
}

// An outcome is what one model showed.
type outcome struct {
	exercised bool
	failure   *Failure
	obstacle  error
}

const instanceName = "instance.esra"

func (t *trial) try(text string) outcome {
	tree, err := syntax.Parse(&source.File{Name: instanceName, Text: text})
	if err != nil {
		return outcome{}
	}
	var list source.List
	m := check.Model(tree, nil, t.set, &list)
	if list.Errors() > 0 {
		return outcome{obstacle: inRules(&list)}
	}
	// Rewriting takes an objective of any type, so a term travels as one.
	rewritten := *m
	if len(m.Displays) > 0 {
		rewritten.Objective, rewritten.Displays = m.Displays[0].Expr, nil
	}
	choices, err := rewrite.New(&rewritten, t.set)
	if err != nil {
		return outcome{}
	}
	picks := t.picks(choices)
	if len(picks) == 0 {
		return outcome{}
	}
	in := eval.Bind(t.ctx, m, nil, &list)
	if in == nil || eval.Vet(t.ctx, m, in) != nil {
		return outcome{}
	}
	c := &comparison{trial: t, plain: m, in: in}
	if !c.bruteForce(rewritten.Objective) {
		return outcome{}
	}
	var result outcome
	for _, pick := range picks {
		failure, err := c.compare(choices, pick)
		if errors.Is(err, errTooLarge) || err != nil && t.incomplete || t.ctx.Err() != nil {
			continue
		}
		if result.exercised = true; err != nil {
			failure = &Failure{Reason: "it gives a model that does not compile", Err: err}
		}
		if failure != nil {
			failure.Model, result.failure = text, failure
			for _, d := range choices.Describe(pick) {
				failure.Decisions = append(failure.Decisions, d.Subject+": "+d.Choice)
			}
			break
		}
	}
	return result
}

// inRules returns the first error that lies in a rule file, not in the model that was made up.
func inRules(list *source.List) error {
	for _, d := range list.Items {
		if !d.Warning && d.Span.File != nil && d.Span.File.Name != instanceName {
			return d
		}
	}
	return nil
}

// picks returns the models that exercise the claim.
func (t *trial) picks(choices *rewrite.Choices) []rewrite.Pick {
	switch {
	case t.Choice != nil:
		return choices.Taking(t.Choice)
	case t.Implied != nil && !choices.Matches(t.Rule):
		return nil
	}
	return []rewrite.Pick{choices.Best(nil)}
}

// A comparison holds a plain model and its solutions, each written out with the value of the term, if any.
type comparison struct {
	*trial
	plain     *model.Model
	in        *data.Instance
	solutions []string
}

// compare returns how the solutions of a pick differ from the plain ones, or nil if they do not.
func (c *comparison) compare(choices *rewrite.Choices, pick rewrite.Pick) (*Failure, error) {
	concrete, err := choices.Build(pick)
	if err != nil {
		return nil, err
	}
	failure, err := c.compareModel(concrete)
	if failure != nil || err != nil || c.Choice == nil || c.Choice.Global == nil {
		return failure, err
	}
	if concrete, err = choices.BuildWhole(pick, nil, nil); err != nil {
		return nil, err
	}
	return c.compareModel(concrete)
}

func (c *comparison) compareModel(concrete *model.Model) (*Failure, error) {
	term, reader := concrete.Objective, eval.NewReader(concrete, c.in)
	describe := c.describer(term)
	concrete.Objective = nil
	found, undefined := map[string]bool{}, ""
	collect := func(parts data.Solution) {
		if values, err := reader.Read(parts); err == nil {
			found[describe(values, parts)] = true
		} else if undefined == "" {
			undefined = c.assignment(concrete.Variables(), parts)
		}
	}
	// Only listing every assignment of the parts is sure to meet one that leaves a value undefined.
	err := errTooLarge
	if c.Rule.Kind != rules.Constraint {
		err = c.enumerate(*concrete, everyPart(concrete), collect)
	}
	if errors.Is(err, errTooLarge) {
		shown := concrete.Readings
		if term != nil {
			shown = append(slices.Clip(shown), termReading(term))
		}
		err = c.enumerate(*concrete, shown, collect)
	}
	if undefined != "" {
		return &Failure{Reason: "its value is undefined for parts that pass `post`", Assignment: undefined}, nil
	}
	if err != nil {
		return nil, err
	}
	return c.difference(found), nil
}

func (c *comparison) difference(found map[string]bool) *Failure {
	var lost, gained []string
	for _, solution := range c.solutions {
		if !found[solution] {
			lost = append(lost, solution)
		}
		delete(found, solution)
	}
	for solution := range found {
		gained = append(gained, solution)
	}
	switch {
	case len(gained) > 0 && c.Rule.Kind == rules.Expression:
		return &Failure{Reason: "it gives the term a wrong value", Assignment: slices.Min(gained)}
	case len(gained) > 0:
		return &Failure{Reason: "it accepts an assignment that is no solution", Assignment: slices.Min(gained)}
	case len(lost) > 0:
		return &Failure{Reason: "it loses a solution", Assignment: lost[0]}
	}
	return nil
}

func everyPart(m *model.Model) []model.Reading {
	var all []model.Reading
	for _, d := range m.Variables() {
		all = append(all, model.Reading{Of: d, Value: model.Ref(d, d.Span)})
	}
	return all
}

// enumerate finds one solution of a concrete model for each value of shown.
func (c *comparison) enumerate(m model.Model, shown []model.Reading, found func(data.Solution)) error {
	m.Readings = shown
	problem, err := compile.Model(c.ctx, &m, c.in, lower.Options{Enumerate: true})
	if err != nil {
		return err
	}
	assignments, err := models(problem.Formula)
	for _, a := range assignments {
		found(problem.Decode(a))
	}
	return err
}

func termReading(term *model.Expr) model.Reading {
	return model.Reading{Of: &model.Decl{Name: "the term", Type: term.Type, Span: term.Span}, Value: term}
}

// describer returns a function that writes out the values of the plain model's variables, and that of a
// term, which may be nil, under an assignment of the variables that it mentions.
func (c *comparison) describer(term *model.Expr) func(values, parts data.Solution) string {
	variables := c.plain.Variables()
	if term == nil {
		return func(values, _ data.Solution) string { return c.assignment(variables, values) }
	}
	reading := termReading(term)
	reader := eval.NewReader(&model.Model{Readings: []model.Reading{reading}}, c.in)
	return func(values, parts data.Solution) string {
		text := "undefined"
		if value, err := reader.Read(parts); err == nil {
			text = c.value(value[reading.Of], term.Type)
		}
		return c.assignment(variables, values) + " the term is " + text
	}
}

func (c *comparison) assignment(variables []*model.Decl, values data.Solution) string {
	texts := make([]string, len(variables))
	for i, d := range variables {
		texts[i] = d.Name + " = " + c.value(values[d], d.Type) + ";"
	}
	return strings.Join(texts, " ")
}

func (c *comparison) value(v data.Value, t *model.Type) string {
	var items []string
	switch v := v.(type) {
	case *data.Set:
		for row := range v.All {
			items = append(items, c.value(row, t.Elem))
		}
		return "{" + strings.Join(items, ", ") + "}"
	case *data.Array:
		for i := range max(len(v.Sets), len(v.Cells)/max(v.Width, 1)) {
			items = append(items, c.value(v.Entry(i), t.Elem))
		}
		return "[" + strings.Join(items, ", ") + "]"
	}
	return data.Inline(v, t, c.in)
}
