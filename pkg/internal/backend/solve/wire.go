package solve

import (
	"bufio"
	"encoding/binary"
	"io"

	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
)

// A job and the reports on it each start with the greeting. A job is then a series of variable-length integers.
// A report is a letter and what goes with it: for a solution the variables' values, eight to a byte. A line end
// follows each report, since a launcher may hold back an unfinished line. A worker that has reported a pause waits
// for an order: another slice, or to drop the job.
const (
	greeting = "esra solver 4\n"

	solutionReport  = 's'
	progressReport  = 'r'
	optimalReport   = 'o'
	componentReport = 'c'
	pauseReport     = 'p'
	doneReport      = 'd'

	sliceOrder = '+'
	dropOrder  = '-'

	wireBuffer = 1 << 16
)

type wireWriter struct {
	out    io.Writer
	buffer []byte
	err    error
}

func (w *wireWriter) number(n int64) { w.buffer = binary.AppendVarint(w.buffer, n) }

func (w *wireWriter) flag(set bool) {
	if set {
		w.number(1)
	} else {
		w.number(0)
	}
}

func (w *wireWriter) list(lits []lit) {
	w.number(int64(len(lits)))
	for _, l := range lits {
		w.number(int64(l))
	}
	if len(w.buffer) >= wireBuffer {
		w.flush()
	}
}

func (w *wireWriter) text(s string) {
	w.number(int64(len(s)))
	w.buffer = append(w.buffer, s...)
}

func (w *wireWriter) slice(s optimize.Slice) {
	w.number(s.Effort)
	w.number(s.Ceiling)
	w.number(s.Floor)
}

func (w *wireWriter) flush() {
	if w.err == nil {
		_, w.err = w.out.Write(w.buffer)
	}
	w.buffer = w.buffer[:0]
}

// A wireReader keeps its first error, and reads zeros after it.
type wireReader struct {
	in  *bufio.Reader
	err error
}

func (r *wireReader) number() (n int64) {
	if r.err == nil {
		n, r.err = binary.ReadVarint(r.in)
	}
	return n
}

// each reads a count, and yields that many times.
func (r *wireReader) each(yield func() bool) {
	for n := r.number(); n > 0 && r.err == nil && yield(); n-- {
	}
}

func (r *wireReader) list(lits []lit) []lit {
	for range r.each {
		lits = append(lits, lit(r.number()))
	}
	return lits
}

func (r *wireReader) text() string {
	var text []byte
	for range r.each {
		var b byte
		b, r.err = r.in.ReadByte()
		text = append(text, b)
	}
	return string(text)
}

func (r *wireReader) flag() bool { return r.number() == 1 }

func (r *wireReader) slice() optimize.Slice {
	return optimize.Slice{Effort: r.number(), Ceiling: r.number(), Floor: r.number()}
}
