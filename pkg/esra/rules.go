package esra

import (
	"context"
	"fmt"
	"io"
	"strings"
	"sync"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/audit"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
)

// BuiltinRules returns the names of the built-in rule sets.
func BuiltinRules() []string { return rules.Builtin() }

// Rules is a rule set, merged with those that it extends. It is safe for use by many goroutines at once.
type Rules struct {
	// lock guards set, which parses its templates on first use.
	lock sync.Mutex
	set  *rules.Set
}

// LoadRules reads a rule set. Its arguments are those of [Input.Rules] and [Input.Open].
func LoadRules(ctx context.Context, nameOrPath string, open func(path string) (io.ReadCloser, error)) (*Rules, error) {
	return stage(ctx, &Problem{}, func(*source.List) (*Rules, error) {
		set, err := rules.Load(nameOrPath, open)
		return &Rules{set: set}, err
	})
}

// YAML returns the set as one rule file that extends nothing.
func (r *Rules) YAML() ([]byte, error) {
	text, err := r.set.YAML()
	if err != nil {
		return nil, blame(Fault, err)
	}
	return text, nil
}

// Choices lists every choice of every rule. The Subject of each is its rule's pattern. A rule with no
// choices has one entry, with no Name.
func (r *Rules) Choices() []RuleChoice {
	all := []RuleChoice{}
	for _, rule := range r.set.Rules {
		pattern := strings.Join(strings.Fields(rule.Pattern.Text()), " ")
		for _, c := range rule.Choices {
			all = append(all, RuleChoice{rule.Name, Choice{pattern, c.Name, c.Note}})
		}
		if len(rule.Choices) == 0 {
			all = append(all, RuleChoice{rule.Name, Choice{Subject: pattern}})
		}
	}
	return all
}

// A RuleChoice is a choice, and the name of the rule that offers it.
type RuleChoice struct {
	Rule string `json:"rule"`
	Choice
}

// A Verdict is the result of testing one choice, one implied constraint, or a rule's `means`.
type Verdict struct {
	Rule string `json:"rule"`
	// Choice is empty for the rule's own `means` or `implied`.
	Choice string `json:"choice,omitempty"`
	// Implied is the implied constraint that was tested, if one was.
	Implied string `json:"implied,omitempty"`
	// Instances counts the models that exercised it.
	Instances int `json:"instances"`
	// Diagnostic is an error if it is wrong, a warning if no instance exercised it, and otherwise nil.
	Diagnostic *Diagnostic `json:"diagnostic,omitempty"`
	// Counterexample is the smallest model found that it gets wrong.
	Counterexample string `json:"counterexample,omitempty"`
}

// Check tests the rules on small models against brute force. A wrong rule is a verdict, not an error.
// Progress, unless nil, hears how many steps are done, from another goroutine.
func (r *Rules) Check(ctx context.Context, progress func(done, total int)) ([]Verdict, error) {
	if progress == nil {
		progress = func(int, int) {}
	}
	return stage(ctx, &Problem{}, func(*source.List) ([]Verdict, error) {
		r.lock.Lock()
		defer r.lock.Unlock()
		found, err := audit.Run(ctx, r.set, progress)
		verdicts := make([]Verdict, len(found))
		for i, v := range found {
			verdicts[i] = publishVerdict(v)
		}
		return verdicts, err
	})
}

func publishVerdict(v audit.Verdict) Verdict {
	verdict, what := Verdict{Rule: v.Rule.Name, Instances: v.Instances}, "the meaning of rule "+v.Rule.Name
	if v.Choice != nil {
		verdict.Choice, what = v.Choice.Name, fmt.Sprintf("choice %s of rule %s", v.Choice.Name, v.Rule.Name)
	}
	if v.Implied != nil {
		verdict.Implied, what = v.Implied.Text(), "this implied constraint of "+strings.TrimPrefix(what, "the meaning of ")
	}
	var d *source.Diagnostic
	switch f := v.Failure; {
	case f != nil:
		verdict.Counterexample = f.Model
		d = source.Errorf(v.Span(), "%s is wrong: %s", what, f.Reason)
		quote(d, "the model", f.Model)
		quote(d, "its choices", strings.Join(f.Decisions, "\n"))
		quote(d, "the assignment", f.Assignment)
		if f.Err != nil {
			quote(d, "the error", f.Err.Error())
		}
	case v.Instances == 0:
		d = source.Errorf(v.Span(), "%s was not tested: no small model exercised it", what)
		if d.Warning = true; v.Obstacle != nil {
			quote(d, "one attempt ended in", v.Obstacle.Error())
		}
	default:
		return verdict
	}
	verdict.Diagnostic = new(publish(d))
	return verdict
}

// quote adds text to the notes of d under a heading, unless it is empty.
func quote(d *source.Diagnostic, heading, text string) {
	if text != "" {
		d.Notef("%s:", heading)
	}
	for line := range strings.Lines(text) {
		d.Notef("  %s", strings.TrimSuffix(line, "\n"))
	}
}
