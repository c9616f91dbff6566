// Package audit tests a rule set against itself. For each choice, definition and implied constraint it
// writes small models from the rule's pattern, and compares the solutions of the rewritten model with those
// that the evaluator finds by brute force. It knows no rule by name, and its draws are seeded.
package audit

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
)

const (
	// A claim is tried until it has had enough instances, or the draws run out.
	enough   = 130
	maxDraws = 1200
	// enoughForMeaning is less, since a definition is compared with itself and can only fail to compile.
	enoughForMeaning = 12
)

// A Verdict is what came of testing a claim.
type Verdict struct {
	Claim
	// Instances counts the models that exercised the claim.
	Instances int
	// Failure is the smallest counter-example found, if there is one.
	Failure *Failure
	// Obstacle is why a model was refused, if none exercised the claim and a rule is to blame.
	Obstacle error
}

// A Failure is a model that a claim gets wrong.
type Failure struct {
	Reason string
	// Model is functional ESRA. Decisions says how it was rewritten, and Assignment where it differs.
	Model      string
	Decisions  []string
	Assignment string
	// Err is set if the rewritten model does not compile.
	Err error
}

// Run tests every claim of a set, and returns the verdicts in the set's order. It tells progress how many
// steps of how many are done. The error is that of ctx.
func Run(ctx context.Context, set *rules.Set, progress func(done, total int)) ([]Verdict, error) {
	a := &auditor{ctx: ctx, set: set, wrong: map[*rules.Choice]bool{}}
	var verdicts []Verdict
	for _, c := range claims(set) {
		verdicts = append(verdicts, Verdict{Claim: c})
	}
	steps := schedule(verdicts)
	for i, s := range steps {
		progress(i, len(steps))
		if s.Failure == nil && !a.wrong[s.Choice] {
			a.test(s)
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	// What a wrong choice implies says nothing more about it.
	return slices.DeleteFunc(verdicts, func(v Verdict) bool { return v.Implied != nil && a.wrong[v.Choice] }), nil
}

// A step is one round of tests of a claim. In a round that is alone, every domain is constant.
type step struct {
	*Verdict
	alone bool
}

// schedule puts each claim after those that its instances rely on, so that a fault is blamed once.
func schedule(verdicts []Verdict) []step {
	var rounds [4][]step
	for i := range verdicts {
		v, round := &verdicts[i], 3
		switch {
		case v.Choice == nil || v.Implied != nil:
		case v.Rule.Kind == rules.Declaration:
			rounds[0], round = append(rounds[0], step{v, true}), 1
		case indispensable(v.Rule):
			round = 2
		}
		rounds[round] = append(rounds[round], step{v, false})
	}
	return slices.Concat(rounds[:]...)
}

type auditor struct {
	ctx context.Context
	set *rules.Set
	// wrong holds the choices that have failed. Later tests do without them.
	wrong map[*rules.Choice]bool
}

// test draws instances, most of them variations of one that exercised the claim.
func (a *auditor) test(s step) {
	t := a.isolate(s.Claim)
	random := rand.New(rand.NewPCG(1, 1))
	wanted, draws := enough, maxDraws
	switch {
	case s.Choice == nil && s.Implied == nil:
		wanted = enoughForMeaning
	case s.alone:
		wanted, draws = enough/2, maxDraws/8
	}
	var fit []recipe
	seen := map[string]bool{}
	for ; draws > 0 && len(fit) < wanted && a.ctx.Err() == nil; draws-- {
		var parent recipe
		if len(fit) > 0 && random.IntN(4) > 0 {
			parent = fit[random.IntN(len(fit))]
		}
		text, r := write(s.Claim, s.alone, parent.varied(random))
		if seen[text] {
			continue
		}
		seen[text] = true
		result := t.try(text)
		if result.exercised {
			fit = append(fit, r)
			s.Instances++
		}
		if s.Obstacle == nil {
			s.Obstacle = result.obstacle
		}
		if result.failure != nil {
			s.Failure = t.shrink(s, r, result.failure)
			if s.Choice != nil && s.Implied == nil {
				a.wrong[s.Choice] = true
			}
			break
		}
	}
	if s.Instances > 0 {
		s.Obstacle = nil
	}
}

// shrink lowers one decision of a failing recipe after another, until none can be lowered.
func (t *trial) shrink(s step, r recipe, failure *Failure) *Failure {
	seen := map[string]bool{failure.Model: true}
	for i := 0; i < len(r) && t.ctx.Err() == nil; i++ {
		for move := range 2 * r[i].value {
			text, smaller := write(s.Claim, s.alone, r.lowered(r[i].key, move/2, move%2 == 0))
			if seen[text] {
				continue
			}
			seen[text] = true
			if found := t.try(text).failure; found != nil {
				r, failure, i = smaller, found, -1
				break
			}
		}
	}
	return failure
}
