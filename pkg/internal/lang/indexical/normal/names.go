package normal

import (
	"strconv"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// A namer gives every binder a Symbol of its own, with a name that hides no other.
type namer struct {
	taken   map[string]bool
	number  map[string]int // the last number put after each name, in this scope
	renamed map[*tree.Symbol]*tree.Symbol
	undo    []func()
}

func newNamer(params []*tree.Symbol) *namer {
	n := &namer{taken: map[string]bool{}, number: map[string]int{}, renamed: map[*tree.Symbol]*tree.Symbol{}}
	for _, p := range params {
		n.taken[p.Name] = true
	}
	return n
}

func (n *namer) bind(s *tree.Symbol) *tree.Symbol {
	fresh, outer, number := *s, n.renamed[s], n.number[s.Name]
	for n.taken[fresh.Name] {
		n.number[s.Name] = max(n.number[s.Name], 1) + 1
		fresh.Name = s.Name + strconv.Itoa(n.number[s.Name])
	}
	n.taken[fresh.Name], n.renamed[s] = true, &fresh
	n.undo = append(n.undo, func() { n.taken[fresh.Name], n.renamed[s], n.number[s.Name] = false, outer, number })
	return &fresh
}

// unbind ends the scope of all but the first count binders.
func (n *namer) unbind(count int) {
	for last := len(n.undo) - 1; last >= count; last-- {
		n.undo[last]()
	}
	n.undo = n.undo[:count]
}

func (n *namer) expr(e *tree.Expr) *tree.Expr {
	switch {
	case e == nil:
		return nil
	case e.Op == tree.OpRef && n.renamed[e.Symbol] != nil:
		out := *e
		out.Symbol = n.renamed[e.Symbol]
		return &out
	case e.Op.Binds():
		defer n.unbind(len(n.undo))
		out, set := *e, n.expr(e.Args[0])
		out.Symbol = n.bind(e.Symbol)
		out.Args = []*tree.Expr{set, n.expr(e.Args[1])}
		return &out
	}
	return tree.MapArgs(e, n.expr)
}

func (n *namer) body(body []*tree.Instr) []*tree.Instr {
	defer n.unbind(len(n.undo))
	var out []*tree.Instr
	for _, in := range body {
		named, outer := *in, len(n.undo)
		named.Var, named.Expr = n.expr(in.Var), n.expr(in.Expr)
		if in.Symbol != nil {
			named.Symbol = n.bind(in.Symbol)
		}
		named.Body = n.body(in.Body)
		if in.Action != tree.Let {
			n.unbind(outer)
		}
		out = append(out, &named)
	}
	return out
}
