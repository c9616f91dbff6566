package dimacs

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A header may declare this many variables beyond the last that a clause uses. More would cost memory that
// the file's size does not account for.
const mostUnused = 1 << 20

// Read reads CNF, or WCNF in either form. A file with no "p" line is WCNF of 2022 if weighted, and else
// CNF. It also returns the place of the greatest variable, and nil after adding an error to list.
func Read(ctx context.Context, file *source.File, weighted bool, list *source.List) (*Formula, source.Span) {
	r := &reader{file: file, f: &Formula{Optimize: weighted}, list: list}
	if err := r.read(ctx); err != nil {
		if fault, ok := errors.AsType[*source.Diagnostic](err); ok {
			err = cmp.Or(source.Pasted(fault.Span), fault)
		}
		list.Add(err)
		return nil, source.Span{}
	}
	return r.f, r.greatest
}

type reader struct {
	file *source.File
	list *source.List
	f    *Formula
	next int

	// What the "p" line says, if there is one. Top has no leading zeros, and is "" if no clause is hard.
	header        source.Span
	vars, clauses int
	top           string

	found    int
	weight   int64
	greatest source.Span
	clause   []Lit
}

// word returns the next word outside comments, which is empty at the end of the file.
func (r *reader) word() source.Span {
	text := r.file.Text
	for {
		for r.next < len(text) && text[r.next] <= ' ' {
			r.next++
		}
		start := r.next
		for r.next < len(text) && text[r.next] > ' ' {
			r.next++
		}
		if start == r.next || text[start] != 'c' {
			return r.file.Span(start, r.next)
		}
		r.restOfLine()
	}
}

func (r *reader) restOfLine() string {
	rest, _, _ := strings.Cut(r.file.Text[r.next:], "\n")
	r.next += len(rest)
	return rest
}

func (r *reader) read(ctx context.Context) error {
	word := r.word()
	if word.Text() == "p" {
		if err := r.problemLine(word); err != nil {
			return err
		}
		word = r.word()
	} else if !r.f.Optimize && word.Text() == "" {
		return source.Empty(r.file)
	} else if !r.f.Optimize {
		if _, err := strconv.Atoi(word.Text()); err != nil {
			return source.Errorf(word, `a CNF file starts with the line "p cnf VARIABLES CLAUSES"`)
		}
		r.list.Warnf(word, `the line "p cnf VARIABLES CLAUSES" is missing, so the variables are 1 to the greatest in a clause`)
	}
	// The files of SATLIB end with a line "%".
	for ; word.Text() != "" && word.Text() != "%"; word = r.word() {
		if r.found++; r.found%4096 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		if err := r.readClause(word); err != nil {
			return err
		}
	}
	for word = r.word(); word.Text() != ""; word = r.word() {
		if word.Text() != "0" {
			return source.Errorf(word, `the formula goes on after the "%%" that ends it`)
		}
	}
	if r.header.File != nil {
		r.compareWithHeader()
	}
	return nil
}

func (r *reader) problemLine(p source.Span) error {
	words := strings.Fields(r.restOfLine())
	r.header = r.file.Span(int(p.Start), r.next)
	if len(words) == 4 {
		words[3] = withoutZeroFraction(words[3])
	}
	if len(words) < 3 || slices.ContainsFunc(words[1:], func(word string) bool { return !isDigits(word) }) ||
		(words[0] != "cnf" || len(words) > 3) && (words[0] != "wcnf" || len(words) > 4) {
		return source.Errorf(r.header, `this line must be "p cnf VARIABLES CLAUSES" or "p wcnf VARIABLES CLAUSES TOP"`)
	}
	// A number that is too large reads as the largest.
	vars, _ := strconv.Atoi(words[1])
	r.vars = min(int(True)-1, vars)
	r.clauses, _ = strconv.Atoi(words[2])
	if r.f.Optimize = words[0] == "wcnf"; len(words) == 4 {
		if r.top = strings.TrimLeft(words[3], "0"); r.top == "" {
			return source.Errorf(r.header, "the weight of a hard clause must be 1 or more")
		}
	}
	return nil
}

func (r *reader) compareWithHeader() {
	if r.found != r.clauses {
		r.list.Warnf(r.header, "the number of clauses in the file is %d, not what this line says", r.found)
	}
	if r.f.Vars > r.vars {
		r.list.Warnf(r.greatest, `the "p" line declares only %d of the %d variables`, r.vars, r.f.Vars)
	} else if r.vars-r.f.Vars > mostUnused {
		r.list.Warnf(r.header, "no clause has a variable above %d, so those are left out", r.f.Vars)
	} else if r.vars > r.f.Vars {
		r.f.Vars, r.greatest = r.vars, r.header
	}
}

// withoutZeroFraction turns 10.0, as programs that hold weights in floating point write it, into 10.
func withoutZeroFraction(word string) string {
	if whole, fraction, found := strings.Cut(word, "."); found && strings.Trim(fraction, "0") == "" {
		return whole
	}
	return word
}

func isDigits(word string) bool {
	return word != "" && !strings.ContainsFunc(word, func(c rune) bool { return c < '0' || c > '9' })
}

func (r *reader) readClause(first source.Span) (err error) {
	if first.Text() == "p" {
		return source.Errorf(first, `a file has one "p" line, before its clauses`)
	}
	word, weight, hard := first, int64(0), true
	if r.f.Optimize {
		if weight, hard, err = r.readWeight(first); err != nil {
			return err
		}
		word = r.word()
	}
	for r.clause = r.clause[:0]; ; word = r.word() {
		n, err := strconv.ParseInt(word.Text(), 10, 32)
		v := int(max(n, -n))
		switch {
		case word.Text() == "":
			return source.Errorf(first, "the file ends before the 0 that closes this clause")
		case err != nil && n == 0:
			return source.Errorf(word, "expected the number of a variable, or the 0 that closes the clause")
		case v >= int(True):
			return source.Errorf(word, "this variable's number is too large")
		case n == 0 && hard:
			r.f.Add(r.clause...)
			return nil
		case n == 0:
			if weight > 0 {
				r.f.Soft = append(r.f.Soft, Soft{Lits: slices.Clone(r.clause), Weight: weight, After: r.f.Len()})
			}
			return nil
		case v > r.f.Vars:
			r.f.Vars, r.greatest = v, word
		}
		r.clause = append(r.clause, Lit(n))
	}
}

func (r *reader) readWeight(word source.Span) (weight int64, hard bool, err error) {
	if word.Text() == "h" {
		return 0, true, nil
	}
	text := withoutZeroFraction(word.Text())
	if !isDigits(text) {
		return 0, false, source.Errorf(word, "a clause starts with its weight, a whole number that is not negative, or with h if it is hard")
	}
	// Top may be too large for 64 bits.
	digits := strings.TrimLeft(text, "0")
	if r.top != "" && (len(digits) > len(r.top) || len(digits) == len(r.top) && digits >= r.top) {
		return 0, true, nil
	}
	if weight, err = strconv.ParseInt(text, 10, 64); err != nil || weight > math.MaxInt64-r.weight {
		return 0, false, source.Errorf(word, "the weights of the soft clauses add up to more than %d", int64(math.MaxInt64))
	}
	r.weight += weight
	return weight, false, nil
}
