package idx

import (
	"context"
	"strings"

	"github.com/esra-lang/esra/pkg/esra"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/verify"
)

// A Verdict is the result of testing one propagator.
type Verdict struct {
	Constraint string `json:"constraint"`
	// Propagator is its name, or else its position in the constraint, from 1.
	Propagator string `json:"propagator"`
	// Strength is "domain", "bounds" or "value". It is empty if there is a Fault, or no checker.
	Strength string `json:"strength,omitempty"`
	// Fault is nil if it passed. Otherwise its Notes hold the smallest counter-example found.
	Fault *esra.Diagnostic `json:"fault,omitempty"`
	// Text is the verdict in words.
	Text string `json:"-"`
}

// Verify runs each propagator on small stores. It must remove no solution of the first checker, fail on
// an assignment that is not one, and be monotonic. A wrong propagator is a Verdict, not an error.
func (p *Program) Verify(ctx context.Context) ([]Verdict, error) {
	return stage(ctx, nil, func(*source.List) (verdicts []Verdict, _ error) {
		for _, def := range p.normal() {
			reports, err := verify.Def(ctx, def)
			if err != nil {
				return nil, err
			}
			for _, report := range reports {
				verdict := Verdict{Constraint: report.Constraint, Propagator: report.Propagator, Text: report.String()}
				if report.Strength != verify.Unknown {
					verdict.Strength = report.Strength.String()
				}
				if !report.OK() {
					at := report.Span
					if at.File == nil {
						at = def.Span
					}
					verdict.Fault = new(publish(counterExample(at, verdict.Text)))
				}
				verdicts = append(verdicts, verdict)
			}
		}
		return verdicts, nil
	})
}

func counterExample(at source.Span, text string) *source.Diagnostic {
	message, rest, _ := strings.Cut(text, "\n")
	d := source.Errorf(at, "%s", message)
	for line := range strings.Lines(rest) {
		d.Notef("%s", strings.TrimSpace(line))
	}
	return d
}
