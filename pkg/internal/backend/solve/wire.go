package solve

import (
	"bufio"
	"context"
	"encoding/binary"
	"errors"
	"io"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// Both directions start with the greeting. A job is then a series of variable-length integers. A report
// is a letter; after that of a solution come the variables' values, eight to a byte. A line end follows
// each report, since a launcher may hold back an unfinished line.
const (
	greeting = "esra solver 3\n"

	solutionReport = 's'
	optimalReport  = 'o'
	doneReport     = 'd'

	wireBuffer = 1 << 16
)

type taskWriter struct {
	out    io.Writer
	buffer []byte
	err    error
}

func (w *taskWriter) number(n int64) { w.buffer = binary.AppendVarint(w.buffer, n) }

func (w *taskWriter) flag(set bool) {
	if set {
		w.number(1)
	} else {
		w.number(0)
	}
}

func (w *taskWriter) list(lits []lit) {
	w.number(int64(len(lits)))
	for _, l := range lits {
		w.number(int64(l))
	}
	if len(w.buffer) >= wireBuffer {
		w.flush()
	}
}

func (w *taskWriter) flush() {
	if w.err == nil {
		_, w.err = w.out.Write(w.buffer)
	}
	w.buffer = w.buffer[:0]
}

func writeTask(out io.Writer, f *dimacs.Formula, limit, below int64) error {
	w := taskWriter{out: out, buffer: []byte(greeting)}
	w.number(limit)
	w.number(below)
	w.number(int64(f.Vars))
	w.number(int64(f.Size()))
	w.number(int64(f.Len()))
	for clause := range f.Clauses {
		if w.list(clause); w.err != nil {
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
	if limit != 1 {
		w.list(f.Shown)
		w.number(int64(len(f.Choices)))
		for _, choice := range f.Choices {
			w.list(choice)
		}
	}
	w.flush()
	return w.err
}

// A taskReader keeps its first error, and reads zeros after it.
type taskReader struct {
	in  *bufio.Reader
	err error
}

func (r *taskReader) number() (n int64) {
	if r.err == nil {
		n, r.err = binary.ReadVarint(r.in)
	}
	return n
}

// each reads a count, and yields that many times.
func (r *taskReader) each(yield func() bool) {
	for n := r.number(); n > 0 && r.err == nil && yield(); n-- {
	}
}

func (r *taskReader) list(lits []lit) []lit {
	for range r.each {
		lits = append(lits, lit(r.number()))
	}
	return lits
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
	r := taskReader{in: in}
	t := &task{limit: r.number(), below: r.number()}
	f := &t.wanted
	f.Vars = int(r.number())
	size, clauses := int(r.number()), int(r.number())
	if clauses >= manyClauses {
		prepareHeap(min(clauses, largestHeap/bytesPerClause) * bytesPerClause)
	}
	t.hard = newPropagator(f.Vars)
	t.hard.reserve(size, clauses)
	var clause []lit
	for ; clauses > 0 && r.err == nil; clauses-- {
		if clause = r.list(clause[:0]); r.err == nil {
			t.hard.Add(clause...)
		}
	}
	if f.Optimize = r.number() == 1; f.Optimize {
		for range r.each {
			f.Soft = append(f.Soft, dimacs.Soft{Weight: r.number(), Lits: r.list(nil)})
		}
		for range r.each {
			f.Groups = append(f.Groups, dimacs.Group{Exact: r.number() == 1, Lits: r.list(nil)})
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

// A reporter is the listener in a worker. It sends each report at once.
type reporter struct {
	out    io.Writer
	buffer []byte
}

func (r *reporter) send(report ...byte) error {
	r.buffer = append(append(r.buffer, report...), '\n')
	_, err := r.out.Write(r.buffer)
	r.buffer = r.buffer[:0]
	return err
}

func (r *reporter) optimal() error { return r.send(optimalReport) }

func (r *reporter) solution(a dimacs.Assignment) error {
	r.buffer = append(r.buffer, solutionReport)
	for v, value := range a {
		if v%8 == 0 {
			r.buffer = append(r.buffer, 0)
		}
		if value {
			r.buffer[len(r.buffer)-1] |= 1 << (v % 8)
		}
	}
	return r.send()
}

var errNoReport = errors.New("the reports break off")

// readReports passes a worker's reports to a listener, until the worker is done.
func readReports(ctx context.Context, in *bufio.Reader, vars int, to listener) error {
	// The program's other packages may have printed something before it became a worker.
	for line := ""; !strings.HasSuffix(line, greeting); {
		var err error
		if line, err = in.ReadString('\n'); err != nil {
			return errNoReport
		}
	}
	packed := make([]byte, vars/8+1)
	for ctx.Err() == nil {
		report, err := in.ReadByte()
		if err == nil && report == solutionReport {
			_, err = io.ReadFull(in, packed)
		}
		switch {
		case err != nil:
			return errNoReport
		case report == '\n':
		case report == doneReport:
			return nil
		case report == optimalReport:
			err = to.optimal()
		case report == solutionReport:
			a := make(dimacs.Assignment, vars+1)
			for v := range a {
				a[v] = packed[v/8]>>(v%8)&1 == 1
			}
			err = to.solution(a)
		default:
			err = failure("the solver's report cannot be read")
		}
		if err != nil {
			return err
		}
	}
	return ctx.Err()
}
