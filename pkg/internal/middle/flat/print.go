package flat

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
)

// A term whose text is longer than this gets a name, if it is an operand. One that is used twice needs less.
const (
	longestInline       = 100
	longestSharedInline = 24
)

// A printer gives each node its text, from those of its operands.
type printer struct {
	m     *Model
	out   *bufio.Writer
	texts []text
	named int
}

// A text is how a node is written, with that of its negation if it is Boolean.
type text struct {
	plain, negated string
	// loose is set if the text needs brackets as an operand of a connective, or of arithmetic.
	loose bool
}

// Print writes m for people to read: its variables, a definition of each long term, its roots and its objective.
// The variables are called by their names, which are indexed by number.
func (m *Model) Print(w io.Writer, names []string) error {
	p := &printer{m: m, out: bufio.NewWriter(w), texts: make([]text, m.End())}
	p.texts[True] = text{plain: "true", negated: "false"}
	for i, r := range m.variables {
		p.texts[r] = text{plain: names[i], negated: "not " + names[i]}
		if m.Op(r) == BoolVar {
			fmt.Fprintf(p.out, "var bool %s\n", names[i])
		} else {
			fmt.Fprintf(p.out, "var int %s in %s\n", names[i], formatSet(m.DomainOf(r)))
		}
	}
	if m.Refuted() {
		fmt.Fprintln(p.out, "false")
		return p.out.Flush()
	}
	p.defineTerms()
	for _, r := range m.roots {
		if m.Op(r).IsInt() {
			fmt.Fprintf(p.out, "%s in %s\n", p.texts[r].plain, formatSet(m.DomainOf(r)))
		} else {
			fmt.Fprintln(p.out, p.bare(r))
		}
	}
	for _, l := range m.implied {
		fmt.Fprintln(p.out, "implied", p.bare(l))
	}
	if cost, ok := m.Cost(); ok && m.CostLimits.Lo > cost.Range().Lo {
		if m.Objective.Maximize {
			fmt.Fprintln(p.out, "implied objective <=", -m.CostLimits.Lo)
		} else {
			fmt.Fprintln(p.out, "implied objective >=", m.CostLimits.Lo)
		}
	}
	if goal := m.Objective; goal != nil && goal.Maximize {
		fmt.Fprintln(p.out, "maximize", p.sum(goal.Value.Terms(), goal.Value.offset))
	} else if goal != nil {
		fmt.Fprintln(p.out, "minimize", p.sum(goal.Value.Terms(), goal.Value.offset))
	}
	return p.out.Flush()
}

func (p *printer) defineTerms() {
	m, live := p.m, p.m.LiveOrImplied()
	uses := make([]int, m.End())
	for r := True + 1; r < m.End(); r++ {
		if live[r] {
			m.Operands(r, func(operand Ref) { uses[operand]++ })
		}
	}
	for r := True + 1; r < m.End(); r++ {
		if !live[r] || m.Op(r).IsVariable() {
			continue
		}
		m.Tick()
		p.texts[r] = p.text(r)
		length := len(p.texts[r].plain)
		if uses[r] > 0 && length > longestInline || uses[r] > 1 && length > longestSharedInline {
			p.named++
			name := "$" + strconv.Itoa(p.named)
			fmt.Fprintf(p.out, "let %s = %s\n", name, p.texts[r].plain)
			p.texts[r] = text{plain: name, negated: "not " + name}
		}
	}
}

func (p *printer) bare(r Ref) string {
	if r < 0 {
		return p.texts[-r].negated
	}
	return p.texts[r].plain
}

// operand brackets whatever is more than a name, a number or a call.
func (p *printer) operand(r Ref) string {
	if p.texts[r.Node()].loose {
		return "(" + p.bare(r) + ")"
	}
	return p.bare(r)
}

// conjunct leaves a comparison bare.
func (p *printer) conjunct(l Lit) string {
	if p.m.Op(l).HasTerms() {
		return p.bare(l)
	}
	return p.operand(l)
}

func join(refs []Ref, separator string, format func(Ref) string) string {
	parts := make([]string, len(refs))
	for i, r := range refs {
		parts[i] = format(r)
	}
	return strings.Join(parts, separator)
}

var (
	calls   = map[Op]string{Min: "min", Max: "max", Abs: "abs"}
	infixes = map[Op]string{Mul: " * ", Div: " / ", Mod: " % "}
)

func (p *printer) text(r Ref) text {
	m := p.m
	call := func(name, arguments string) text {
		return text{plain: name + "(" + arguments + ")", negated: "not " + name + "(" + arguments + ")"}
	}
	switch op, args := m.Op(r), m.Args(r); op {
	case And:
		return text{join(args, " & ", p.conjunct), join(args, ` \/ `, func(l Lit) string { return p.conjunct(-l) }), true}
	case Iff:
		return text{join(args, " <=> ", p.conjunct), join([]Lit{args[0], -args[1]}, " <=> ", p.conjunct), true}
	case Mux, Element:
		conditions, results := m.Branches(r)
		branches := make([]string, len(results))
		for i, result := range results {
			branches[i] = p.bare(conditions[i]) + ": " + p.bare(result)
		}
		return call("element", strings.Join(branches, "; "))
	case AtMost, Within:
		return p.comparison(m.Terms(r), m.Limits(r))
	case Global:
		var lists []string
		for _, list := range m.Lists(r) {
			lists = append(lists, "["+join(list, ", ", p.bare)+"]")
		}
		return call(m.Name(r).String(), strings.Join(lists, ", "))
	case Sum:
		x := m.Unfold(m.Expand(r))
		return text{plain: p.sum(x.Terms(), x.offset), loose: x.varying != nil}
	case Min, Max, Abs:
		return call(calls[op], join(args, ", ", p.bare))
	default:
		return text{plain: join(args, infixes[op], p.operand), loose: true}
	}
}

func (p *printer) comparison(terms []Term, limits arith.Interval) text {
	sum := p.sum(terms, 0)
	switch {
	case limits.Lo == arith.NegInf:
		return text{fmt.Sprint(sum, " <= ", limits.Hi), fmt.Sprint(sum, " >= ", limits.Hi+1), true}
	case limits.Fixed():
		return text{fmt.Sprint(sum, " = ", limits.Hi), fmt.Sprint(sum, " <> ", limits.Hi), true}
	}
	return text{fmt.Sprint(sum, " in ", limits.Lo, "..", limits.Hi), fmt.Sprint(sum, " not in ", limits.Lo, "..", limits.Hi), true}
}

func (p *printer) sum(terms []Term, offset int64) string {
	var out strings.Builder
	sign := func(n int64) {
		switch {
		case out.Len() > 0 && n < 0:
			out.WriteString(" - ")
		case out.Len() > 0:
			out.WriteString(" + ")
		case n < 0:
			out.WriteString("-")
		}
	}
	for _, t := range terms {
		sign(t.Coef)
		if weight := arith.Magnitude(t.Coef); weight != 1 {
			fmt.Fprint(&out, weight, " * ")
		}
		if op := p.m.Op(t.Node); op == Mul || len(terms) == 1 && op == Sum && t.Coef == 1 {
			out.WriteString(p.bare(t.Node))
		} else {
			out.WriteString(p.operand(t.Node))
		}
	}
	if offset != 0 || len(terms) == 0 {
		sign(offset)
		fmt.Fprint(&out, arith.Magnitude(offset))
	}
	return out.String()
}

func formatSet(s *data.Set) string {
	var parts []string
	for _, run := range s.Runs() {
		if run.Lo == run.Hi {
			parts = append(parts, fmt.Sprint(run.Lo))
		} else {
			parts = append(parts, fmt.Sprint(run.Lo, "..", run.Hi))
		}
	}
	if len(parts) == 1 && s.Len() > 1 {
		return parts[0]
	}
	return "{" + strings.Join(parts, ", ") + "}"
}
