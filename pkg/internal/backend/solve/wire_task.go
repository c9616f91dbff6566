package solve

import (
	"bufio"
	"errors"
	"io"
	"runtime/debug"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/propagate"
)

func writeTask(out io.Writer, f *dimacs.Formula, r request) error {
	w := wireWriter{out: out, buffer: []byte(greeting)}
	w.number(r.limit)
	w.flag(r.product)
	w.flag(r.light)
	w.slice(r.first)
	w.list(r.hint)
	w.number(int64(len(r.off)))
	for _, name := range r.off {
		w.text(name)
	}
	w.number(int64(f.Vars))
	w.number(int64(f.Size()))
	w.number(int64(f.Len()))
	for clause := range f.Clauses {
		w.list(clause)
		if w.err != nil {
			return w.err
		}
	}
	w.flag(f.Optimize)
	if f.Optimize {
		w.number(int64(len(f.Soft)))
		for _, soft := range f.Soft {
			w.number(soft.Weight)
			w.list(soft.Lits)
		}
		w.number(int64(len(f.Groups)))
		for _, group := range f.Groups {
			w.flag(group.Exact)
			w.list(group.Lits)
		}
		w.number(int64(len(f.Counts)))
		for _, c := range f.Counts {
			w.list(c.Lits)
			w.number(int64(c.Lo))
			w.number(int64(c.Hi))
		}
		w.number(int64(len(f.Capacities)))
		for _, c := range f.Capacities {
			w.number(c.Bound)
			w.number(int64(len(c.Terms)))
			for _, t := range c.Terms {
				w.number(int64(t.Lit))
				w.number(t.Weight)
			}
		}
	}
	if r.limit != 1 {
		w.list(f.Shown)
		w.number(int64(len(f.Choices)))
		for _, choice := range f.Choices {
			w.list(choice)
		}
	}
	w.flush()
	return w.err
}

// From manyClauses on, the heap is prepared for what loading will take, up to largestHeap bytes.
const (
	manyClauses    = 50_000
	bytesPerClause = 300
	largestHeap    = 1 << 30
)

func readTask(in *bufio.Reader) (*task, error) {
	if line, _ := in.ReadString('\n'); line != greeting {
		return nil, errors.New("it is not from this version of the program")
	}
	r := wireReader{in: in}
	t := &task{request: request{limit: r.number(), product: r.flag(), light: r.flag(), first: r.slice(), hint: r.list(nil)}}
	for range r.each {
		t.off = append(t.off, r.text())
	}
	f := &t.wanted
	f.Vars = int(r.number())
	size, clauses := int(r.number()), int(r.number())
	if clauses >= manyClauses {
		// Nearly all that is read stays in use, so collecting would gain nothing.
		debug.SetGCPercent(-1)
		prepareHeap(min(clauses, largestHeap/bytesPerClause) * bytesPerClause)
	}
	t.hard = propagate.New(f.Vars)
	t.hard.Reserve(size, clauses)
	var clause []lit
	for ; clauses > 0 && r.err == nil; clauses-- {
		if clause = r.list(clause[:0]); r.err == nil {
			t.hard.Add(clause...)
		}
	}
	f.Optimize = r.flag()
	if f.Optimize {
		for range r.each {
			f.Soft = append(f.Soft, dimacs.Soft{Weight: r.number(), Lits: r.list(nil)})
		}
		for range r.each {
			f.Groups = append(f.Groups, dimacs.Group{Exact: r.flag(), Lits: r.list(nil)})
		}
		for range r.each {
			f.Counts = append(f.Counts, dimacs.Count{Lits: r.list(nil), Lo: int(r.number()), Hi: int(r.number())})
		}
		for range r.each {
			c := dimacs.Capacity{Bound: r.number()}
			for range r.each {
				c.Terms = append(c.Terms, dimacs.Term{Lit: lit(r.number()), Weight: r.number()})
			}
			f.Capacities = append(f.Capacities, c)
		}
	}
	if t.limit != 1 {
		f.Shown = r.list(nil)
		for range r.each {
			f.Choices = append(f.Choices, r.list(nil))
		}
	}
	return t, r.err
}
