package solve

import (
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

func TestRunsShareASpare(t *testing.T) {
	f := &dimacs.Formula{Vars: 2, Shown: []dimacs.Lit{1, 2}}
	f.Add(1, 2)
	spare := NewSpare()
	defer spare.Close()
	for run := range 2 {
		got, err := Run(t.Context(), f, Job{Solutions: All, Spare: spare}, func(Solution) error { return nil })
		if err != nil || got.Count != 3 || !got.Complete {
			t.Errorf("run %d: got %+v and %v", run, got, err)
		}
		if spare.take(t.Context()) != nil {
			t.Errorf("run %d left the spare unused", run)
		}
	}
}

func TestCloseEndsAnUnusedSpare(t *testing.T) {
	spare := NewSpare()
	p := <-spare.started
	spare.started = make(chan *process, 1)
	spare.started <- p
	if spare.Close(); p.ProcessState == nil {
		t.Error("the worker is still running")
	}
}
