package bup

// A statement that has made many constraints is sampled, to refuse it early if it is sure to pass the size limit. The
// package budget has the test. Here a second run takes one random way through the statement's loops and blocks at a time.

import (
	"errors"
	"math/rand/v2"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/term"
	"github.com/esra-lang/esra/pkg/internal/middle/budget"
	"github.com/esra-lang/esra/pkg/internal/middle/lower"
)

// A statement of the model is sampled once it has made this many constraints, which takes under a second.
const forecastAfter = 1 << 20

// A sampler is the backend of a run that takes random ways. It writes no clauses.
type sampler struct {
	random  *rand.Rand
	encoder *term.Encoder
	// way is a hash of the choices so far. It ends in a clause that is written as it is, in a gate, or in neither.
	way    uint64
	clause bool
	gate   lower.Lit
}

// choose returns a random number below n.
func (s *sampler) choose(n int64) int64 {
	choice := s.random.Int64N(n)
	s.way = mix(s.way, choice)
	return choice
}

// mix is a step of Knuth's multiplicative hash. Two ways that it confuses count as one, which errs on the safe side.
func mix(hash uint64, n int64) uint64 {
	hash = (hash + uint64(n) + 1) * 0x9e3779b97f4a7c15
	return hash ^ hash>>32
}

// errLocals ends the sampling, for a predicate's locals would have to be given variables.
var errLocals = errors.New("a local")

func (*sampler) fresh(*check.Symbol, *array, int64) term.Term { panic(source.Abort{Err: errLocals}) }

func (s *sampler) require(_ *frame, _ *check.Statement, t term.Term) {
	s.clause, s.gate = s.encoder.Sample(t, s.choose)
}

// prefer counts on a soft clause, which is never shared, unless t is a formula that may prove true.
func (s *sampler) prefer(_ *check.Statement, t term.Term, _ int64) { s.clause = s.encoder.IsClause(t) }

func (*sampler) comment(*check.Statement) {}

// forecast refuses a statement of the model if it is sure to pass the size limit.
func (in *Instance) forecast(statement *check.Statement, out *lower.Builder) {
	if unit := in.unitPastLimit(statement, out); unit != "" {
		out.RefuseLoop(unit)
	}
}

func (in *Instance) unitPastLimit(statement *check.Statement, out *lower.Builder) (unit string) {
	// An error in a binding is for the statement itself to report, if it gets that far.
	var ignored error
	defer source.Catch(&ignored)
	r := in.newRun(out.Context(), &source.List{})
	s := &sampler{random: budget.NewRandom(), encoder: term.NewEncoder(&r.terms, out)}
	r.backend, r.sampler = s, s
	act, f := r.statement(statement), r.newFrame(r.program.Main.Frame)
	draw := func() {
		s.way, s.clause, s.gate, r.weight = 0, false, 0, 0
		act(f)
	}
	clauses := func() budget.Draw {
		if draw(); s.clause {
			return budget.Draw{Thing: s.way}
		}
		return budget.Draw{}
	}
	gates := func() budget.Draw {
		if draw(); s.gate == lower.True || s.gate == lower.False {
			return budget.Draw{}
		}
		return budget.Draw{Thing: uint64(max(s.gate, -s.gate))}
	}
	switch {
	case out.MoreThan(out.Limit(), clauses):
		return budget.Clauses
	case out.MoreThan(out.TermLimit(), gates):
		return budget.Terms
	}
	return ""
}

// oneOf compiles the running of a random one of some actions.
func (r *run) oneOf(actions []action) action {
	return func(f *frame) bool { return len(actions) == 0 || actions[r.sampler.choose(int64(len(actions)))](f) }
}

// oneBinding compiles the running of body for one random binding of nested loops.
func (r *run) oneBinding(variables []*check.Symbol, body action) action {
	if len(variables) == 0 {
		return body
	}
	variable, inner := variables[0], r.oneBinding(variables[1:], body)
	if variable.Over.Op == check.Range {
		ends := r.interval(variable.Over)
		return func(f *frame) bool {
			first, size := ends(f)
			if size <= 0 {
				return true
			}
			f.scalars[variable.Slot] = first + r.sampler.choose(size)
			return inner(f)
		}
	}
	over := r.list(variable.Over)
	return func(f *frame) bool {
		a := over(f)
		if a.size == 0 {
			return true
		}
		f.bind(variable, &a, r.sampler.choose(a.size))
		return inner(f)
	}
}
