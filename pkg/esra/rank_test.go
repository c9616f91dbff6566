package esra_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/esra-lang/esra/pkg/esra"
)

// A rankFolder holds a model with five classic rewritings, its data and a log.
type rankFolder struct {
	*testing.T
	in      esra.Input
	options esra.RankOptions
}

const permutation = "int n = ...; range R 1..n; var R->R F; solve { injective(F) };"

func newRankFolder(t *testing.T) *rankFolder {
	folder := t.TempDir()
	f := &rankFolder{
		t, esra.Input{Model: filepath.Join(folder, "m.esra"), Data: []string{filepath.Join(folder, "a.dat")}, Rules: "classic"},
		esra.RankOptions{Top: 2, Log: filepath.Join(folder, "log")},
	}
	f.write(f.in.Model, permutation)
	f.write(f.in.Data[0], "n = 3;")
	return f
}

func (f *rankFolder) write(path, text string) {
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		f.Fatal(err)
	}
}

func (f *rankFolder) log() string {
	text, _ := os.ReadFile(f.options.Log) // there may be none yet
	return string(text)
}

func (f *rankFolder) wantRuns(when string, want int) {
	f.Helper()
	before := f.log()
	ranking, err := esra.Rank(f.Context(), f.in, f.options)
	if err != nil || !ranking.Complete || len(ranking.Models) != f.options.Top || ranking.Models[f.options.Top-1].Solved != 1 {
		f.Fatalf("%s: %+v, %v", when, ranking, err)
	}
	added, kept := strings.CutPrefix(f.log(), before)
	if got := strings.Count(added, "}\n"); got != want || !kept {
		f.Errorf("%s: %d runs, want %d; the old lines are kept: %v", when, got, want, kept)
	}
}

func TestRankResumesOnlyWhatIsUnchanged(t *testing.T) {
	f := newRankFolder(t)
	f.wantRuns("at first", 2)
	f.wantRuns("again", 0)
	f.options.Top, f.options.Jobs = 3, 2
	f.wantRuns("with one more model", 1)
	f.options.Top = 1
	rules := filepath.Join(t.TempDir(), "rules.yaml")
	for i, change := range []func(){
		func() { f.write(f.in.Data[0], "n = 4;") },
		func() { f.write(f.in.Model, strings.Replace(permutation, "1..n", "0..n", 1)) },
		func() { f.in.Defines = []string{"n=2"} },
		func() { f.in.Rules = "default" },
		func() { f.in.Rules = rules; f.write(rules, "version: 1\nextends: classic\n") },
		func() { f.write(rules, "version: 1\nextends: default\n") },
		func() { f.options.AMO = "ladder" },
		func() { f.options.Off = []string{"symmetry"} },
		func() { f.options.Off = []string{"all"} },
		func() { f.options.TimeLimit = time.Hour },
	} {
		change()
		f.wantRuns(fmt.Sprint("after change ", i), 1)
	}
	f.options.Off = []string{"symmetry", "all", "all"}
	f.wantRuns("with the same passes off in other words", 0)
}

func TestRankSurvivesATornLine(t *testing.T) {
	f := newRankFolder(t)
	f.wantRuns("at first", 2)
	whole := f.log()
	for length, want := range map[int]int{1: 2, 40: 2, len(whole) - 10: 1, len(whole) - 1: 0} {
		f.write(f.options.Log, whole[:length])
		f.wantRuns(whole[:length], want)
		f.wantRuns("once mended", 0)
	}
}

func TestRankLeavesOtherFilesAlone(t *testing.T) {
	f := newRankFolder(t)
	for text, want := range map[string]string{
		"notes": "not a log", "\nnotes": "not a log", "{\n  \"n\": 3\n}\n": "not a log", `{"esraRankLog":2}` + "\n": "format 2",
	} {
		f.write(f.options.Log, text)
		if _, err := esra.Rank(t.Context(), f.in, f.options); err == nil || !strings.Contains(err.Error(), want) || f.log() != text {
			t.Errorf("%q: error %v, and now %q", text, err, f.log())
		}
	}
}

func TestRankKeepsItsRunsWhenCancelled(t *testing.T) {
	f := newRankFolder(t)
	f.in.Data = append(f.in.Data, filepath.Join(t.TempDir(), "large.dat"))
	f.write(f.in.Data[1], "n = 2000;")
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	f.options.Top, f.options.Finished = 1, func(esra.Run, int, int) { cancel() }
	ranking, err := esra.Rank(ctx, f.in, f.options)
	if err != nil || ranking.Complete || len(ranking.Models) != 1 || len(ranking.Models[0].Runs) != 1 || strings.Count(f.log(), "\n") != 1 {
		t.Errorf("%+v, error %v, log %q", ranking, err, f.log())
	}
}
