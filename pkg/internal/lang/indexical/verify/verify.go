// Package verify tests propagators against their checker, by interpreting both on small stores.
//
// A propagator, run to its fixpoint, must never remove a solution, must fail on an assignment that is not
// one, and must be monotonic: from a smaller store it leaves no more. This is a test, not a proof. It takes
// every store over a few values around zero, where there are at most three variables, and then a seeded
// sample: arrays of up to four elements, empty ones too, and values from -6 to 7 or near the constants in the
// text. A counter-example is shrunk until no element or value can be dropped, or moved towards zero.
//
// The strength is the highest that every fixpoint had. Domain: each value left is in a solution. Bounds:
// each minimum and maximum is in an integer solution between the bounds of the others. Value: anything less.
//
// The first checker is the meaning. Without one, only monotonicity is tested. A fresh variable starts
// with every integer, and is never searched: propagation alone has to reject a non-solution. When arrays
// differ in length and the checker reads past the end of one, a propagator that does not fail earns
// a remark, and is not counted wrong.
package verify

import (
	"context"
	"fmt"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// A Strength is how much a propagator prunes.
type Strength uint8

// The strengths, ascending. It is Unknown without a checker, or for a propagator that is wrong.
const (
	Unknown Strength = iota
	Value
	Bounds
	Domain
)

func (s Strength) String() string { return [...]string{"unknown", "value", "bounds", "domain"}[s] }

// A Report is the verdict on one propagator.
type Report struct {
	Constraint string
	// Propagator is its name, or else its position among those of the constraint, from 1.
	Propagator string
	Span       source.Span
	// Stores is how many stores were tested.
	Stores   int
	Strength Strength
	// Fault is empty if it passed. Otherwise it says what is wrong, as in "removes a solution", and
	// gives the smallest counter-example on further, indented lines.
	Fault string
	// Remarks say what a pass does not cover.
	Remarks []string
}

// OK says whether the propagator passed.
func (r Report) OK() bool { return r.Fault == "" }

// String returns the verdict as it is shown, without a final line end.
func (r Report) String() string {
	text := fmt.Sprintf("%s: propagator %s ", r.Constraint, r.Propagator)
	if !r.OK() {
		return text + r.Fault
	}
	text += fmt.Sprintf("passed on %d stores", r.Stores)
	if r.Strength != Unknown {
		text += ", with " + r.Strength.String() + " strength"
	}
	for _, remark := range r.Remarks {
		text += "\n  " + remark
	}
	return text
}

// The effort spent on one propagator. It is counted in steps of the interpreter, so that the verdict is
// the same on every machine.
const (
	budget               = 2_000_000
	minRounds, maxRounds = 32, 128
	// Every store is tested when there are no more than this, in a centred round and in the others.
	firstStores, laterStores = 3375, 24
)

// Def tests each propagator of a normal definition. A wrong propagator is a Report, not an error.
func Def(ctx context.Context, def *tree.Def) ([]Report, error) {
	if def.IsMeta() {
		return nil, nil
	}
	var reports []Report
	for i, p := range def.Propagators {
		report := Report{Constraint: def.Name, Propagator: p.Name, Span: p.Span}
		if p.Name == "" {
			report.Propagator = fmt.Sprint(i + 1)
		}
		if err := report.fill(ctx, def, p); err != nil {
			return reports, err
		}
		reports = append(reports, report)
	}
	return reports, nil
}

func (r *Report) fill(ctx context.Context, def *tree.Def, p *tree.Propagator) error {
	t := &trial{
		machine:    machine{params: def.Params, fresh: map[freshKey]int{}},
		propagator: p,
		fixpoints:  map[string]store{},
	}
	if len(def.Checkers) > 0 {
		t.checker, t.strength = def.Checkers[0], Domain
	}
	sampler := newSampler(def, p)
	finished, abandoned := 0, 0
	for round := 0; round < maxRounds && (round < minRounds || t.steps < budget); round++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		if c := t.round(ctx, sampler, round); c != nil {
			r.Stores, r.Fault = t.stores, explain(def.Params, t.shrink(ctx, c))
			return ctx.Err()
		}
		if t.abandoned {
			abandoned++
		} else {
			finished++
		}
	}
	const tooLong = "a loop is too long or infinite, or a fresh variable never settles"
	if finished == 0 {
		return source.Errorf(p.Span, "cannot verify propagator %s of %s: %s", r.Propagator, def.Name, tooLong)
	}
	r.Stores, r.Strength = t.stores, t.strength
	if t.checker == nil {
		r.Remarks = append(r.Remarks, "there is no checker, so only monotonicity was tested")
	}
	if t.assumesLengths {
		r.Remarks = append(r.Remarks, "it assumes that the arrays' lengths match: it does not fail when the checker reads past the end of one")
	}
	if abandoned > 0 {
		r.Remarks = append(r.Remarks, "some stores were left out, on which "+tooLong)
	}
	return ctx.Err()
}

// round tests the stores inside one draw of arguments.
func (t *trial) round(ctx context.Context, sampler *sampler, round int) *counterExample {
	args := sampler.draw(round)
	t.thin(sampler, args)
	widest, c := t.prepare(args)
	most := int64(laterStores)
	if sampler.centred(round) {
		most = firstStores
	}
	stores := parts(widest)
	if countParts(widest) > most {
		stores = func(yield func(store) bool) {
			for n := 0; n < laterStores && yield(sampler.part(widest)); n++ {
			}
		}
	}
	limit := t.steps + 20*budget
	for s := range stores {
		if c != nil || t.abandoned || t.steps > limit || ctx.Err() != nil {
			break
		}
		c = t.test(s)
	}
	return c
}

// thin fixes variables at random until the assignments are few enough to go through.
func (t *trial) thin(sampler *sampler, args []argument) {
	const few = 256
	for countAssignments(t.bind(args)) > few {
		i := sampler.random.IntN(len(args))
		if t.params[i].Type.Kind == tree.Var && len(args[i]) > 0 {
			j := sampler.random.IntN(len(args[i]))
			values := slices.Collect(args[i][j].members)
			args[i][j] = setOf(values[sampler.random.IntN(len(values))])
		}
	}
}
