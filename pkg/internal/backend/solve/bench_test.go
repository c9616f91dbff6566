package solve

import (
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/testonly/cnf"
)

// BenchmarkHandOver starts a worker and passes it a million clauses, of which the last ends the search.
func BenchmarkHandOver(b *testing.B) {
	f := cnf.Permutations(480)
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
		{"million clauses", cnf.Permutations(480), Job{}},
		{"5040 solutions", cnf.Permutations(7), Job{Solutions: All}},
		{"40320 solutions", cnf.Permutations(8), Job{Solutions: All}},
		{"optimum", cnf.Assignment(25, 1), Job{}},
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

// BenchmarkSmallJobs gives one worker a job after another, each of which is dropped after one short slice.
func BenchmarkSmallJobs(b *testing.B) {
	f, spare := pigeonholes(8), NewSpare()
	defer spare.Close()
	for b.Loop() {
		s, _ := Start(b.Context(), f, Job{Spare: spare, Light: true})
		if got, err := s.Step(b.Context(), 1); got.Ended || err != nil {
			b.Fatal(got, err)
		}
		s.Close()
	}
}
