package dimacs

import "strings"

// A Sum says that, if Guard is true, its true Terms weigh from Least to Most. Weights are positive and
// add up to Total, and 0 <= Least <= Most <= Total. Only the guard can be constant, and then it is True.
type Sum struct {
	Guard              Lit
	Terms              []Term
	Least, Most, Total int64
	// AfterComments is the number of comments that are written before it.
	AfterComments int
}

// A Statement is one of a comment, a sum and a hard clause: the first that is not nil, or else the clause.
type Statement struct {
	Comment *Comment
	Sum     *Sum
	Clause  []Lit
}

// Statements yields the hard clauses and the sums, each after the comments that preceded it.
func (f *Formula) Statements(yield func(Statement) bool) {
	comment, sum := 0, 0
	before := func(clause int) bool {
		for ; comment < len(f.Comments) && f.Comments[comment].After <= clause; comment++ {
			for ; sum < len(f.Sums) && f.Sums[sum].AfterComments <= comment; sum++ {
				if !yield(Statement{Sum: &f.Sums[sum]}) {
					return false
				}
			}
			if !yield(Statement{Comment: &f.Comments[comment]}) {
				return false
			}
		}
		return true
	}
	number := 0
	for clause := range f.Clauses {
		if !before(number) || !yield(Statement{Clause: clause}) {
			return
		}
		number++
	}
	for more := before(number); more && sum < len(f.Sums); sum++ {
		more = yield(Statement{Sum: &f.Sums[sum]})
	}
}

// OneLine returns text without what could end a comment's line.
func OneLine(text string) string { return strings.Map(flatten, text) }
