package class

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// A block is indented lines of code.
type block struct {
	strings.Builder
	depth int
}

func (b *block) line(format string, args ...any) {
	fmt.Fprintf(b, "%s%s\n", strings.Repeat("  ", b.depth), fmt.Sprintf(format, args...))
}

func (b *block) open(format string, args ...any) {
	b.line(format+" {", args...)
	b.depth++
}

func (b *block) close() {
	b.depth--
	b.line("}")
}

func method(format string, args ...any) *block {
	b := &block{depth: 1}
	b.WriteString("\n")
	b.open(format, args...)
	return b
}

// A writer translates one definition.
type writer struct {
	*Dialect
	def   *tree.Def
	names map[*tree.Symbol]string
	taken *Names
	// scope holds the loop indices and fresh variables around the code being written.
	scope []*tree.Symbol
	// folds holds a method for each operator that binds an index.
	folds  strings.Builder
	serial int
	err    error
}

func (w *writer) next() int {
	w.serial++
	return w.serial
}

func (w *writer) name(s *tree.Symbol) string {
	if _, ok := w.names[s]; !ok {
		w.names[s] = w.taken.Take(s.Name) + "_"
	}
	return w.names[s]
}

// bind brings s into scope under a new name, since trees may share a binder and Java lets no local hide another.
// It returns the function that ends the scope.
func (w *writer) bind(s *tree.Symbol) (unbind func()) {
	outer, depth := w.names[s], len(w.scope)
	w.names[s] = w.taken.Take(s.Name) + "_"
	w.scope = append(w.scope, s)
	return func() { w.names[s], w.scope = outer, w.scope[:depth] }
}

func (d *Dialect) typeOf(kind tree.Kind) string {
	switch kind {
	case tree.Int:
		return d.Int
	case tree.Bool:
		return d.Bool
	}
	return "Idx" + kindNames[kind]
}

func (w *writer) propagators(c *Class, all []*tree.Propagator) {
	c.Default = max(0, slices.IndexFunc(all, func(p *tree.Propagator) bool { return slices.Contains(p.Annotations, "Default") }))
	watch := method("void ixWatch()")
	run := method("%s ixRun()", w.Bool)
	for _, p := range w.def.Params {
		if p.ZeroOne && p.Type.Array {
			run.line("if (!ixZeroOnes(%s)) return false;", w.name(p))
		} else if p.ZeroOne {
			run.line("if (!ixZeroOne(%s)) return false;", w.name(p))
		}
	}
	choices := Names{}
	var bodies strings.Builder
	for i, p := range all {
		c.Choices = append(c.Choices, choices.Take(cmp.Or(p.Name, strconv.Itoa(i+1))))
		watch.open("if (ixChoice == %d)", i)
		w.watch(watch, p)
		watch.close()
		run.line("if (ixChoice == %d) return ixPropagator%d();", i, i)
		b := method("%s ixPropagator%d()", w.Bool, i)
		w.body(b, p.Body)
		b.line("return true;")
		b.close()
		bodies.WriteString(b.String())
	}
	watch.close()
	run.line("return true;")
	run.close()
	c.Methods = watch.String() + run.String() + bodies.String() + w.folds.String()
}

// watch subscribes to every removal from a variable whose domain p reads, and to the bounds of the others.
func (w *writer) watch(b *block, p *tree.Propagator) {
	holes := map[*tree.Symbol]bool{}
	tree.WalkInstrs(p.Body, func(in *tree.Instr) {
		if in.Expr == nil {
			return
		}
		tree.Walk(in.Expr, func(e *tree.Expr) bool {
			if e.Op == tree.OpDom {
				variable := e.Args[0]
				if variable.Op == tree.OpIndex {
					variable = variable.Args[0]
				}
				holes[variable.Symbol] = true
			}
			return true
		})
	})
	for _, param := range w.def.Params {
		if param.Type.Kind == tree.Var && param.Type.Array {
			b.line("ixWatchVars(%s, %t);", w.name(param), holes[param])
		} else if param.Type.Kind == tree.Var {
			b.line("ixWatchVar(%s, %t);", w.name(param), holes[param])
		}
	}
}

func (w *writer) body(b *block, body []*tree.Instr) {
	for _, in := range body {
		switch in.Action {
		case tree.Narrow:
			variable := w.expr(in.Var)
			b.line("if (!ixNarrow(%s, %s)) return false;", variable, w.within(in.Expr, call("Dom", variable)))
		case tree.Fail:
			// Java refuses the statements after a bare return.
			b.line("if (true) return false;")
		case tree.When, tree.Once:
			b.open("if (ixHolds(%s))", w.expr(in.Expr))
			w.body(b, in.Body)
			b.close()
		case tree.Forall:
			w.loop(b, in.Symbol, call("Passes", w.expr(in.Expr)), func() { w.body(b, in.Body) })
		case tree.Block:
			w.body(b, in.Body)
		case tree.Let:
			key := fmt.Sprintf(`"%d"`, w.next())
			for _, s := range w.scope {
				if s.Type.Kind == tree.Int {
					key = call("Key", key, w.name(s))
				}
			}
			defer w.bind(in.Symbol)()
			b.line("IdxVar %s = ixFresh(%s, %t);", w.name(in.Symbol), key, in.Symbol.ZeroOne)
		default:
			w.notNormal()
		}
	}
}

func (w *writer) loop(b *block, index *tree.Symbol, members string, body func()) {
	cursor := fmt.Sprintf("ixAt%d", w.next())
	b.line("IdxCursor %s = %s;", cursor, members)
	b.open("while (%s.advance())", cursor)
	defer w.bind(index)()
	b.line("%s %s = %s.current();", w.Int, w.name(index), cursor)
	body()
	b.close()
}
