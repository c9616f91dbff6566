package solve

import (
	"testing"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

func TestJobsReuseAWorker(t *testing.T) {
	f := &dimacs.Formula{Vars: 2, Shown: []dimacs.Lit{1, 2}}
	f.Add(1, 2)
	spare := NewSpare()
	defer spare.Close()
	<-spare.started
	first := spare.idle[0]
	for run := range 3 {
		got, err := Run(t.Context(), f, Job{Solutions: All, Spare: spare}, ignore)
		if err != nil || got.Count != 3 || !got.Complete {
			t.Errorf("run %d: got %+v and %v", run, got, err)
		}
		s, _ := Start(t.Context(), pigeonholes(12), Job{Spare: spare, Light: true})
		if p, err := s.Step(t.Context(), 1000); p.Ended || err != nil {
			t.Errorf("run %d: got %+v and %v from one slice", run, p, err)
		}
		s.Close()
		if len(spare.idle) != 1 || spare.idle[0] != first {
			t.Fatalf("run %d did not give the worker back", run)
		}
	}
}

func TestCloseEndsAnUnusedSpare(t *testing.T) {
	spare := NewSpare()
	<-spare.started
	p := spare.idle[0]
	spare.Close()
	if p.ProcessState == nil {
		t.Error("the worker is still running")
	}
}
