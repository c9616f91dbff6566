package latex

import (
	"io"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

// BUP writes a model, without the files that it includes. A fragment has no preamble.
func BUP(w io.Writer, tree *syntax.File, fragment bool) error {
	var sections [][]box
	add := func(heading string, parts []box) {
		if len(parts) > 0 {
			sections = append(sections, []box{below(keyword(heading), parts)})
		}
	}
	add("entities", each(tree.Entities, func(e *syntax.Entity) box {
		return below(text(`\textup`, e.Name.Text), each(e.Fields, declaration))
	}))
	add("viewpoint", each(tree.Viewpoint, declaration))
	includes := each(tree.Includes, func(path syntax.Word) box { return include(path.Text) })
	add("predicates", append(includes, each(tree.Predicates, predicate)...))
	add("constraints", statements(tree.Constraints, 0))
	add("output", each(tree.Output, value))
	return write(w, sections, fragment)
}

func below(head box, body []box) box { return lines(1.5, append([]box{head}, body...)...) }

func declaration(d *syntax.Decl) box {
	switch {
	case d.Base.Text == "var":
		return words(keyword("var"), typed(identifier(d.Name.Text), power(d)))
	case d.Members != nil:
		members := each(d.Members, func(name syntax.Word) box { return identifier(name.Text) })
		return words(keyword("enum"), infix(asNeeded, operator("="), identifier(d.Name.Text), fence(`\{`, commas(members), `\}`)))
	case d.Param && d.Base.Text == "enum":
		return words(keyword("param"), keyword("enum"), identifier(d.Name.Text))
	case d.Param:
		return words(keyword("param"), typed(identifier(d.Name.Text), power(d)))
	}
	return typed(identifier(d.Name.Text), power(d))
}

// power sets the type of a declaration, with an array's sizes as the exponent.
func power(d *syntax.Decl) box {
	base := text(`\textup`, d.Base.Text)
	switch d.Base.Text {
	case "var", "bool":
		base = symbol(`\mathbb{B}`, 0.7)
	case "int":
		base = predefined["int"]
	}
	if d.Param && d.Base.Text == "set" {
		base = apply(symbol(`\mathcal{P}`, 0.7), []box{predefined["int"]})
	}
	if len(d.Sizes) == 0 {
		return base
	}
	sizes := infix(asNeeded, operator(`\times`), each(d.Sizes, func(size *syntax.Expr) box {
		switch {
		case size == nil:
			return symbol("{*}", 0.5)
		case len(d.Sizes) == 1:
			return value(size)
		}
		return tight(size)
	})...)
	if raised, ok := script("{}^", sizes); ok {
		return row(base, raised)
	}
	return row(base, fence("[", sizes, "]"))
}

func predicate(p *syntax.Predicate) box {
	head := row(apply(callee(p.Name.Text), each(p.Params, declaration)), symbol(` \equiv {}`, 1.35))
	return below(head, append(each(p.Locals, declaration), statements(p.Body, 1)...))
}

// indentable is how many blocks deep indentation alone shows their extent. Deeper ones get braces.
const indentable = 7

// statements sets a block, which is true if it is empty.
func statements(block []*syntax.Statement, depth int) []box {
	if len(block) == 0 {
		return []box{truth(1)}
	}
	return each(block, func(s *syntax.Statement) box { return statement(s, depth) })
}

func statement(s *syntax.Statement, depth int) box {
	governs := func(head box, block []*syntax.Statement) box {
		body := lines(0, statements(block, depth+1)...)
		if depth >= indentable {
			body = fence(`\{`, body, `\}`)
		}
		// Only a lone constraint shares its head's line, and not one that a quantifier would seem to cover in part.
		if len(block) == 1 && block[0].Kind == syntax.Constraint && (s.Kind == syntax.If || block[0].Expr.Kind != syntax.Chain) {
			return hang(head, body)
		}
		return lines(1.5, head, body)
	}
	switch s.Kind {
	case syntax.Forall:
		return governs(forall(loops(s.Loops, nil)), s.Body)
	case syntax.If:
		var arms []box
		for _, branch := range s.Branches {
			var head []box
			if arms != nil {
				head = append(head, keyword("else"))
			}
			if branch.Condition != nil {
				head = append(head, keyword("if"), value(branch.Condition), keyword("then"))
			}
			arms = append(arms, governs(words(head...), branch.Body))
		}
		return lines(0, arms...)
	case syntax.Comment:
		return words(symbol(`{\triangleright}`, 0.5), text(`\textup`, strings.TrimSpace(s.Text)))
	}
	if s.Weight != nil {
		return join(asNeeded, glyph{`\quad `, 1}, 1.5, []box{value(s.Expr), words(keyword("weight"), value(s.Weight))})
	}
	return value(s.Expr)
}

func loops(all []syntax.Loop, filter []*syntax.Expr) box {
	b := commas(each(all, func(l syntax.Loop) box { return typed(identifier(l.Name.Text), value(l.List)) }))
	if len(filter) > 0 {
		return such(b, value(filter[0]))
	}
	return b
}

// The / and % of BUP truncate, so they do not get the signs of ESRA's.
var infixes = map[string]box{
	"++": symbol(` \mathbin{{+}\!\!{+}} `, 1.7), "<->": operator(`\Leftrightarrow`), "->": operator(`\Rightarrow`),
	"<-": operator(`\Leftarrow`), "|": operator(`\lor`), "&": operator(`\land`), "or": infixWord("or"), "and": infixWord("and"),
	"==": operator("="), "!=": operator(`\neq`), "<": operator("<"), "<=": operator(`\leq`), ">": operator(">"),
	">=": operator(`\geq`), "+": operator("+"), "-": operator("-"), "*": symbol(` \cdot `, 0.75),
	"/": infixWord("div"), "%": infixWord("rem"),
	"in": operator(`\in`), "union": operator(`\cup`), "inter": operator(`\cap`), "diff": operator(`\setminus`),
}

var aggregates = map[string]string{
	"&&": `\bigwedge`, "land": `\bigwedge`, "||": `\bigvee`, "lor": `\bigvee`, "sum": `\sum`, "min": `\min`, "max": `\max`,
}

func isAggregate(e *syntax.Expr) bool { return e.Kind == syntax.Builtin && aggregates[e.Text] != "" }

// value sets an expression, with the parentheses that the user wrote.
func value(e *syntax.Expr) box {
	switch e.Kind {
	case syntax.Integer:
		return integer(e.Value)
	case syntax.Boolean:
		return truth(e.Value)
	case syntax.String:
		return quotation(e.Text)
	case syntax.Name:
		return identifier(e.Text)
	case syntax.Group:
		return parens(value(e.Args[0]))
	case syntax.Prefix:
		if e.Text == "-" {
			return minus(tight(e.Args[0]))
		}
		return negation(tight(e.Args[0]))
	case syntax.Chain:
		return chain(e)
	case syntax.Range:
		return interval(closed(e.Args[0]), closed(e.Args[1]))
	case syntax.Conditional:
		return choice(each(e.Args, value))
	case syntax.List:
		return fence("[", commas(each(e.Args, value)), "]")
	case syntax.Comprehension:
		return fence("[", such(value(e.Args[0]), loops(e.Loops, e.Args[1:])), "]")
	case syntax.Access:
		return access(e)
	}
	return call(e)
}

// closed brackets an expression that would seem to take in what follows it.
func closed(e *syntax.Expr) box {
	if e.Kind == syntax.Conditional || isAggregate(e) {
		return parens(value(e))
	}
	return value(e)
}

// tight also brackets one with an infix operator.
func tight(e *syntax.Expr) box {
	if e.Kind == syntax.Chain || e.Kind == syntax.Range {
		return parens(value(e))
	}
	return closed(e)
}

func chain(e *syntax.Expr) box {
	binds, last := syntax.Precedence(e.Operators[0].Text), len(e.Operators)
	arrows, equality, order := syntax.Precedence("->"), syntax.Precedence("=="), syntax.Precedence("<")
	// A reader would group a run of arrows to the right, and take a run of comparisons for a conjunction.
	grouped := binds == arrows || binds == equality
	parts := make([]box, last+1)
	for i, arg := range e.Args {
		switch {
		case i == last && isAggregate(arg) && (binds <= arrows || binds == equality || binds == order):
			parts[i] = value(arg)
		case binds == equality && arg.Kind == syntax.Chain && syntax.Precedence(arg.Operators[0].Text) == order:
			parts[i] = tight(arg)
		default:
			parts[i] = closed(arg)
		}
		if i > 0 {
			parts[i] = row(infixes[e.Operators[i-1].Text], parts[i])
		}
		if grouped && 0 < i && i < last {
			parts[i] = row(parts[i], symbol(")", 0.42))
		}
	}
	if grouped {
		parts[0] = row(append(slices.Repeat([]box{symbol("(", 0.42)}, last-1), parts[0])...)
	}
	return join(asNeeded, glyph{}, 0, parts)
}

// access lowers each run of indices, unless it is long.
func access(e *syntax.Expr) box {
	parts := []box{tight(e.Args[0])}
	for steps := e.Steps; len(steps) > 0; {
		n := slices.IndexFunc(steps, func(s syntax.Step) bool { return s.Field.Text != "" })
		if n == 0 {
			parts, steps = append(parts, symbol(".", 0.3), identifier(steps[0].Field.Text)), steps[1:]
			continue
		}
		if n < 0 {
			n = len(steps)
		}
		indices := commas(each(steps[:n], func(s syntax.Step) box {
			if s.Index == nil {
				return symbol("{*}", 0.5)
			}
			return value(s.Index)
		}))
		b := fence("[", indices, "]")
		if lowered, ok := script("_", indices); ok {
			// A subscript stays on the line of what it is attached to.
			parts[len(parts)-1], b = attach(parts[len(parts)-1], lowered), box{}
		}
		parts, steps = append(parts, b), steps[n:]
	}
	return row(parts...)
}

// attach makes a script part of the last glyph of b.
func attach(b, script box) box {
	if b.width += script.width; len(b.parts) == 0 {
		b.tex += script.tex
	} else {
		b.parts[len(b.parts)-1] = attach(b.parts[len(b.parts)-1], script)
	}
	return b
}

func call(e *syntax.Expr) box {
	switch {
	case e.Kind == syntax.Builtin && (e.Text == "sizeof" || e.Text == "length"):
		return fence(`\lvert `, commas(each(e.Args, value)), `\rvert `)
	case !isAggregate(e):
		return apply(callee(e.Text), each(e.Args, value))
	case e.Args[0].Kind == syntax.Comprehension:
		list := e.Args[0]
		return large(aggregates[e.Text], loops(list.Loops, list.Args[1:]), tight(list.Args[0]))
	}
	return apply(symbol(`{\textstyle`+aggregates[e.Text]+`}`, 1.8), each(e.Args, value))
}
