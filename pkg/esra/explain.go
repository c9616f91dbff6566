package esra

import (
	"context"
	"errors"

	"github.com/esra-lang/esra/pkg/internal/backend/explain"
	"github.com/esra-lang/esra/pkg/internal/backend/passes"
	"github.com/esra-lang/esra/pkg/internal/backend/solve"
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/eval"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
	"github.com/esra-lang/esra/pkg/internal/middle/symmetry"
)

// ExplainOptions say how [Problem.Explain] searches. Model and Use must fit the problem but have no
// effect, because each set of constraints that is tried gets the representations that suit it.
type ExplainOptions struct {
	Options
	Solver Solver
}

// An Explanation says why a problem has no solution.
type Explanation struct {
	// Status is Unsatisfiable if there is a Conflict, and otherwise Satisfiable or Unknown.
	Status Status
	// Conflict holds constraints that no values of the variables satisfy together, in the model's order.
	Conflict []Constraint
	// Quotes hold the same constraints for people to read: each piece of the model once, with its bindings folded.
	Quotes []Quote
	// Reasons give the numbers, where the clash comes down to counting.
	Reasons []Reason
	// Minimal is true if it is proved that without any one of them the others can be satisfied.
	Minimal bool
	// Complete is false if the search was cut short.
	Complete bool
	// Stats give the size of the formula for all the constraints.
	Stats Stats
}

// Explain looks for a minimal set of constraints that clash. The end of ctx is no error: the Explanation is
// then not Complete, and holds the smallest clash so far. It holds that with an error too.
func (p *Problem) Explain(ctx context.Context, options ExplainOptions) (result Explanation, err error) {
	defer recoverFault(&err)
	result.Status = Unknown
	encodings, err := options.encodings()
	if err != nil {
		return result, err
	}
	external, err := options.Solver.external()
	if err != nil {
		return result, err
	}
	encodings.Symmetry = options.Symmetry != "off" && !encodings.Off.Has(symmetry.Pass)
	watch := newStopwatch()
	subject, err := stage(ctx, p, func(list *source.List) (explain.Subject, error) {
		return subjectOf(ctx, p.language.bind(ctx, false, list), options.Options, encodings, list)
	})
	var verdict explain.Verdict
	if err == nil {
		watch.lap("data")
		verdict, err = explain.Find(ctx, subject, func(ctx context.Context, trial *explain.Trial) (bool, error) {
			return satisfiable(ctx, trial, solve.Job{External: external, Off: options.Off})
		}, options.Off)
		watch.lap("explain")
		result.Stats = Stats{Variables: verdict.Variables, Clauses: verdict.Clauses, Stages: watch.stages}
		for _, effect := range passes.InOrder(verdict.Log) {
			result.Stats.Passes = append(result.Stats.Passes, PassEffect(effect))
		}
	}
	result.Minimal, result.Complete = verdict.Minimal, err == nil
	if verdict.Satisfiable {
		result.Status = Satisfiable
	}
	for _, c := range verdict.Clash {
		result.Status, result.Conflict = Unsatisfiable, append(result.Conflict, publishConstraint(c))
	}
	result.Quotes = publishQuotes(explain.Quotes(verdict.Clash))
	for _, reason := range verdict.Reasons {
		result.Reasons = append(result.Reasons, Reason(reason))
	}
	var list source.List
	for _, cut := range verdict.Cuts {
		cut.Warn(&list)
		result.Stats.Cut = append(result.Stats.Cut, cut.Name)
	}
	if refusal := verdict.Refusal; refusal != nil {
		list.Warnf(refusal.Span, "the clash may not be minimal: with fewer constraints, %s", refusal.Message).Notes = refusal.Notes
	}
	if errors.Is(err, ctx.Err()) {
		err = nil
	}
	return result, p.report(&list, err)
}

// subjectOf may leave its errors in list.
func subjectOf(ctx context.Context, bound instance, options Options, encodings lower.Options, list *source.List) (explain.Subject, error) {
	if bound == nil {
		return nil, nil
	}
	if _, err := bound.models(options); err != nil {
		return nil, err
	}
	switch in := bound.(type) {
	case bupInstance:
		encodings.Symmetry = false
		return explain.BUP(ctx, in.Instance, encodings, list), nil
	case esraInstance:
		if err := eval.VetConstants(ctx, in.model, in.values); err != nil {
			return nil, err
		}
		return explain.ESRA(in.model, in.values, partRules{in.esraModel, options.Off}, encodings), nil
	}
	return nil, badOptions("only an ESRA or BUP model can be explained")
}

// partRules apply the rules of a model to models that are parts of it.
type partRules struct {
	whole *esraModel
	off   []string
}

func (r partRules) Concrete(part *model.Model, values *data.Instance) (*model.Model, error) {
	in := esraInstance{r.whole, values}.withModel(part)
	return in.rewrite(Options{Off: r.off}, (*rewrite.Choices).BuildWhole, nil)
}

func (r partRules) Implications(part *model.Model) ([]rewrite.Implication, error) {
	r.whole.rewriting.Lock()
	defer r.whole.rewriting.Unlock()
	return rewrite.Implications(part, r.whole.rules)
}

// satisfiable solves a trial, and checks the solution if it has one.
func satisfiable(ctx context.Context, trial *explain.Trial, job solve.Job) (bool, error) {
	outcome, err := solve.Run(ctx, trial.Formula, job, func(found solve.Solution) error {
		violation := trial.Check(ctx, found.Assignment)
		if violation == nil || ctx.Err() != nil {
			return ctx.Err()
		}
		return wrongSolution(violation)
	})
	if failure, ok := errors.AsType[*solve.Failure](err); ok {
		err = blame(Fault, failure)
	}
	if err == nil && !outcome.Complete {
		err = ctx.Err()
	}
	return outcome.Count > 0, err
}
