package dimacs

import (
	"encoding/binary"
	"io"
	"math/big"
	"math/bits"
	"strconv"
	"unicode"
)

// Write writes f as CNF or, if it optimises, as WCNF: in the form of 2022, or with a "p wcnf" line if legacy.
func (f *Formula) Write(w io.Writer, legacy bool) error {
	out := lineWriter{w: w, buffer: make([]byte, 0, bufferSize+1024)}
	for _, text := range f.Header {
		out.comment(text)
	}
	problem, hard := f.problemLine(legacy)
	out.buffer = append(out.buffer, problem...)

	rest := interleaved{soft: f.Soft, comments: f.Comments}
	written, due := 0, 0
	for clause := range f.Clauses {
		if written >= due {
			due = rest.writeBefore(&out, written, f.clauses)
		}
		out.buffer = append(out.buffer, hard...)
		if out.clause(clause); out.err != nil {
			return out.err
		}
		written++
	}
	rest.writeBefore(&out, written, f.clauses)
	out.flush()
	return out.err
}

// problemLine returns the "p" line, if the form has one, and what a hard clause starts with.
func (f *Formula) problemLine(legacy bool) (line, hard string) {
	size := strconv.Itoa(f.Vars) + " " + strconv.Itoa(f.clauses+len(f.Soft))
	switch {
	case !f.Optimize && len(f.Soft) == 0:
		return "p cnf " + size + "\n", ""
	case !legacy:
		return "", "h "
	}
	top, weight := big.NewInt(1), new(big.Int)
	for _, soft := range f.Soft {
		top.Add(top, weight.SetInt64(soft.Weight))
	}
	return "p wcnf " + size + " " + top.String() + "\n", top.String() + " "
}

// interleaved holds the lines that are still to be written among the hard clauses.
type interleaved struct {
	soft     []Soft
	comments []Comment
	nextSoft int
}

// writeBefore writes what precedes hard clause number hard, and returns the number of the next hard
// clause that something precedes, or total.
func (r *interleaved) writeBefore(out *lineWriter, hard, total int) int {
	for out.err == nil {
		softAt, commentAt := total+1, total+1
		if r.nextSoft < len(r.soft) {
			softAt = min(r.soft[r.nextSoft].After, total)
		}
		if len(r.comments) > 0 {
			commentAt = min(r.comments[0].After, total)
		}
		switch {
		case commentAt <= hard && (softAt > hard || r.comments[0].AfterSoft <= r.nextSoft):
			out.comment(r.comments[0].Text)
			r.comments = r.comments[1:]
		case softAt <= hard:
			soft := r.soft[r.nextSoft]
			out.buffer = append(strconv.AppendInt(out.buffer, soft.Weight, 10), ' ')
			out.clause(soft.Lits)
			r.nextSoft++
		default:
			return min(softAt, commentAt)
		}
	}
	return total
}

const bufferSize = 1 << 16

// A lineWriter keeps its first error, and writes nothing after it.
type lineWriter struct {
	w io.Writer
	// Between calls, buffer has room for the start of a line and one literal.
	buffer []byte
	err    error
}

func (o *lineWriter) flush() {
	if o.err == nil && len(o.buffer) > 0 {
		_, o.err = o.w.Write(o.buffer)
	}
	o.buffer = o.buffer[:0]
}

// comment writes text on one line, so that no reader takes a part of it for a clause.
func (o *lineWriter) comment(text string) {
	o.buffer = append(o.buffer, 'c')
	if text != "" {
		o.buffer = append(append(o.buffer, ' '), OneLine(text)...)
	}
	if o.buffer = append(o.buffer, '\n'); len(o.buffer) >= bufferSize {
		o.flush()
	}
}

func flatten(r rune) rune {
	if r != '\t' && unicode.IsControl(r) || r == '\u2028' || r == '\u2029' {
		return ' '
	}
	return r
}

func (o *lineWriter) clause(lits []Lit) {
	buffer := o.buffer
	for _, l := range lits {
		if v := uint32(l.Var()); v < 1e8 {
			// No branch here depends on the sign or the length, for neither can be predicted.
			digits := eightDigits(v)
			zeros := bits.TrailingZeros64(digits|1<<56) / 8
			at, sign := len(buffer), int(uint32(l)>>31)
			room := buffer[at : at+10]
			room[0] = '-'
			binary.LittleEndian.PutUint64(room[sign:], (digits|0x3030303030303030)>>(8*zeros&63))
			room[sign+8-zeros] = ' '
			buffer = buffer[:at+sign+9-zeros]
		} else {
			buffer = append(strconv.AppendInt(buffer, int64(l), 10), ' ')
		}
		if len(buffer) >= bufferSize {
			o.buffer = buffer
			o.flush()
			buffer = o.buffer
		}
	}
	if o.buffer = append(buffer, '0', '\n'); len(o.buffer) >= bufferSize {
		o.flush()
	}
}

// eightDigits returns the decimal digits of v, one to a byte, the first in the lowest.
func eightDigits(v uint32) uint64 {
	fours := uint64(v/1e4) | uint64(v%1e4)<<32
	hundreds := fours * 10486 >> 20 & 0x7f_0000007f
	twos := hundreds | (fours-100*hundreds)<<16
	tens := twos * 103 >> 10 & 0x000f_000f_000f_000f
	return tens | (twos-10*tens)<<8
}
