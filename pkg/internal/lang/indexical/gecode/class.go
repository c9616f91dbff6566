package gecode

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/derive"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// members are the lines that the parameters add to each part of a propagator's class.
type members struct {
	fields, initial, copied, updates, subscribe, cancel, release, fixed []string
	aliases                                                             string
	// size counts the variables in arrays.
	size  []string
	fresh bool
}

func isShared(s *tree.Symbol) bool {
	return s.Type.Kind == tree.Set || s.Type.Array && s.Type.Kind != tree.Var
}

func (m *members) constant(p *tree.Symbol) {
	name := parameter(p)
	field := map[tree.Kind]string{tree.Int: "Int", tree.Bool: "bool", tree.Set: "Set"}[p.Type.Kind]
	value := name
	if p.Type.Array {
		field = "std::vector<" + strings.Replace(field, "bool", "Int", 1) + ">"
	}
	if isShared(p) {
		field, value = "Shared<"+field+">", "share("+name+")"
		m.release = append(m.release, name+".reset();")
	}
	m.fields = append(m.fields, field+" "+name+";")
	m.initial = append(m.initial, name+"("+value+")")
	m.copied = append(m.copied, name+"(from."+name+")")
}

func (m *members) variable(p *tree.Symbol, on event) {
	name := parameter(p)
	view, condition := "Gecode::Int::IntView", "Gecode::Int::PC_INT_"+[]string{"VAL", "BND", "DOM"}[on]
	if p.ZeroOne {
		view, condition = "Gecode::Int::BoolView", "Gecode::Int::PC_BOOL_VAL"
	}
	if p.Type.Array {
		m.fields = append(m.fields, "Gecode::ViewArray<"+view+"> "+name+";", "int "+name+"fixed = 0;")
		m.initial = append(m.initial, name+"(home, "+name+")")
		m.copied = append(m.copied, name+"fixed(from."+name+"fixed)")
		m.fixed = append(m.fixed, "fixed("+name+", "+name+"fixed)")
		m.size = append(m.size, name+".size()")
	} else {
		m.fields = append(m.fields, view+" "+name+";")
		m.initial = append(m.initial, name+"("+name+")")
		m.fixed = append(m.fixed, name+".assigned()")
	}
	m.aliases += ".note(this->" + name + ")"
	m.updates = append(m.updates, name+".update(home, from."+name+");")
	m.subscribe = append(m.subscribe, "this->"+name+".subscribe(home, *this, "+condition+");")
	m.cancel = append(m.cancel, name+".cancel(home, *this, "+condition+");")
}

func membersOf(def *tree.Def, body []*tree.Instr) *members {
	needs := survey{events: map[*tree.Symbol]event{}}
	needs.instrs(body)
	m := &members{fresh: needs.fresh}
	for _, p := range def.Params {
		if p.Type.Kind == tree.Var {
			m.variable(p, needs.events[p])
		} else {
			m.constant(p)
		}
	}
	if needs.fresh {
		m.fields = append(m.fields, "Fresh fresh;")
		m.updates = append(m.updates, "fresh.update(home, from.fresh);")
		m.release = append(m.release, "fresh.reset();")
	}
	if len(m.release) > 0 {
		m.subscribe = append(m.subscribe, "home.notice(*this, Gecode::AP_DISPOSE);")
		m.cancel = append(m.cancel, "home.ignore(*this, Gecode::AP_DISPOSE);")
	}
	return m
}

// class writes the propagator class of one variant of a constraint.
func class(c *constraint, v variant) ([]string, error) {
	m := membersOf(c.def, v.body)
	propagate, err := propagation(c.def, v.body, m.fixed, m.fresh)
	if err != nil {
		return nil, err
	}
	private := slices.Concat(m.fields, []string{"bool aliased = false;"})
	if len(c.def.Checkers) > 0 {
		f := newFunction(true)
		result := "return " + f.expr(c.def.Checkers[0].Holds) + ";"
		if f.err != nil {
			return nil, f.err
		}
		body := slices.Concat([]string{"Run run(home, aliased, true);"}, f.scopes[0].declarations, []string{result})
		private = append(private, block("bool check(Gecode::Space& home) {", body, "}")...)
	}
	cost := "ternary(Gecode::PropCost::LO)"
	if len(m.size) > 0 {
		cost = "linear(Gecode::PropCost::LO, " + strings.Join(m.size, " + ") + ")"
	}
	initialisers := func(base string, rest []string) string {
		return " : " + strings.Join(slices.Concat([]string{"Gecode::Propagator(" + base + ")"}, rest), ", ") + " {"
	}
	public := slices.Concat(
		block(v.name+"("+c.signature()+")"+initialisers("home", m.initial),
			append(m.subscribe, "aliased = Aliases()"+m.aliases+".any();", "reschedule(home);"), "}"),
		block(v.name+"(Gecode::Space& home, "+v.name+"& from)"+initialisers("home, from", m.copied),
			append(m.updates, "aliased = from.aliased;"), "}"),
		[]string{
			fmt.Sprintf("Gecode::Actor* copy(Gecode::Space& home) override { return new (home) %s(home, *this); }", v.name),
			"void reschedule(Gecode::Space& home) override { Gecode::Int::IntView::schedule(home, *this, Gecode::Int::ME_INT_DOM); }",
		},
		block("Gecode::PropCost cost(const Gecode::Space&, const Gecode::ModEventDelta&) const override {",
			[]string{"return Gecode::PropCost::" + cost + ";"}, "}"),
		block("std::size_t dispose(Gecode::Space& home) override {",
			slices.Concat(m.cancel, m.release, []string{"Gecode::Propagator::dispose(home);", "return sizeof(*this);"}), "}"),
		block("Gecode::ExecStatus propagate(Gecode::Space& home, const Gecode::ModEventDelta&) override {", propagate, "}"),
	)
	return slices.Concat([]string{"", "class " + v.name + " final : public Gecode::Propagator {"},
		indent(private), []string{""}, block("public:", public, "};")), nil
}

// propagation repeats the body until nothing changes, and then asks whether the propagator is done.
func propagation(def *tree.Def, body []*tree.Instr, fixed []string, fresh bool) ([]string, error) {
	const subsumed = "home.ES_SUBSUMED(*this)"
	f := newFunction(false)
	lines := slices.Concat(
		block("const auto pass = [&] {", append(f.instrs(body), "return true;"), "};"),
		block("for (std::size_t seen = 0;; seen = run.changes.size()) {",
			[]string{"if (!pass()) return Gecode::ES_FAILED;", "if (seen == run.changes.size()) break;"}, "}"))
	allFixed, decides := cmp.Or(strings.Join(fixed, " && "), "true"), "false"
	switch {
	case len(def.Checkers) > 0:
		lines = append(lines, "if ("+allFixed+") return check(home) ? "+subsumed+" : Gecode::ES_FAILED;",
			"if ("+f.condition(derive.Entailed(def.Checkers[0].Holds))+") return "+subsumed+";")
	case fresh:
		lines = append(lines, "if ("+allFixed+") return "+subsumed+";")
	default:
		decides = allFixed
		lines = append(lines, "if ("+allFixed+") return run.postponed ? Gecode::ES_NOFIX : "+subsumed+";")
	}
	return slices.Concat([]string{"Run run(home, aliased, " + decides + ");"}, f.scopes[0].declarations, lines, []string{"return Gecode::ES_FIX;"}), f.err
}
