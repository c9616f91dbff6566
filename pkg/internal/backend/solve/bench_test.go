package solve

import (
	"math/rand/v2"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/encode"
)

func exactlyOne(f *dimacs.Formula, lits []lit) {
	f.Add(lits...)
	encode.AtMostOne(f, encode.AutoAMO, dimacs.True, lits)
	f.Groups = append(f.Groups, dimacs.Group{Lits: lits, Exact: true})
}

// permutations has a solution for each order of n things.
func permutations(n int) *dimacs.Formula {
	f := &dimacs.Formula{Choices: make([][]lit, n)}
	columns := make([][]lit, n)
	for cell := range n * n {
		l := f.NewVar()
		f.Choices[cell/n], columns[cell%n] = append(f.Choices[cell/n], l), append(columns[cell%n], l)
	}
	for _, lines := range [][][]lit{f.Choices, columns} {
		for _, line := range lines {
			exactlyOne(f, line)
		}
	}
	return f
}

// assignment asks for the cheapest permutation.
func assignment(n int, seed uint64) *dimacs.Formula {
	f, r := permutations(n), rand.New(rand.NewPCG(seed, 0))
	f.Optimize = true
	for v := range lit(n * n) {
		f.Soft = append(f.Soft, dimacs.Soft{Lits: []lit{-v - 1}, Weight: 1 + r.Int64N(100)})
	}
	return f
}

// BenchmarkHandOver starts a worker and passes it a million clauses, of which the last ends the search.
func BenchmarkHandOver(b *testing.B) {
	f := permutations(480)
	f.Add()
	for b.Loop() {
		if got, err := Run(b.Context(), f, Job{}, ignore); got.Status != Unsatisfiable || err != nil {
			b.Fatal(got, err)
		}
	}
}

func BenchmarkRun(b *testing.B) {
	for _, c := range []struct {
		name string
		f    *dimacs.Formula
		job  Job
	}{
		{"empty", &dimacs.Formula{}, Job{}},
		{"million clauses", permutations(480), Job{}},
		{"5040 solutions", permutations(7), Job{Solutions: All}},
		{"40320 solutions", permutations(8), Job{Solutions: All}},
		{"optimum", assignment(25, 1), Job{}},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				if got, err := Run(b.Context(), c.f, c.job, ignore); !got.Complete || err != nil {
					b.Fatal(got, err)
				}
			}
		})
	}
}
