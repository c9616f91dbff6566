package audit

import (
	"context"
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
)

const faults = "testdata/faults.yaml"

func load(t *testing.T, name string) *rules.Set {
	t.Helper()
	set, err := rules.Load(name, nil)
	if err != nil {
		t.Fatal(err)
	}
	return set
}

func run(t *testing.T, name string) []Verdict {
	t.Helper()
	verdicts, err := Run(t.Context(), load(t, name), func(int, int) {})
	if err != nil || len(verdicts) == 0 {
		t.Fatalf("%d verdicts, and error %v", len(verdicts), err)
	}
	return verdicts
}

func TestBuiltinRulesAreRight(t *testing.T) {
	t.Parallel()
	for _, v := range run(t, "default") {
		if v.Failure != nil || v.Instances < enoughForMeaning {
			t.Errorf("%v: %d instances, failure %+v", v.Span().Place(), v.Instances, v.Failure)
		}
	}
}

func TestFaultsAreFoundWhereTheyAre(t *testing.T) {
	t.Parallel()
	text, err := os.ReadFile(faults)
	if err != nil {
		t.Fatal(err)
	}
	lines, marked := strings.Split(string(text), "\n"), 0
	for _, v := range run(t, faults) {
		place := v.Span().Place()
		_, want, isMarked := strings.Cut(strings.TrimSpace(lines[place.Line-1]), " # ")
		reason, wrong := strings.CutPrefix(want, "wrong: ")
		if wrong != (v.Failure != nil) || wrong && !strings.Contains(v.Failure.Reason, reason) || (want == "untested") != (v.Instances == 0) {
			t.Errorf("%v: want %q, got %d instances and failure %+v", place, want, v.Instances, v.Failure)
		}
		if isMarked {
			marked++
		}
		const smallest = "range V 1..2;\nrange W 1..1;\nvar V -> W F;\nsolve injective(F);\n"
		if v.Choice != nil && v.Choice.Name == "two-in-a-column" && v.Failure != nil && v.Failure.Model != smallest {
			t.Errorf("the counter-example is not the smallest:\n%s", v.Failure.Model)
		}
		if v.Rule.Name == "halved" && v.Obstacle == nil {
			t.Error("nothing says why no model could call halved")
		}
	}
	if want := strings.Count(string(text), " # "); marked != want {
		t.Errorf("%d of the %d marked lines have a verdict", marked, want)
	}
}

func TestAWrongClosureIsBlamedOnce(t *testing.T) {
	t.Parallel()
	var wrong []string
	for _, v := range run(t, "testdata/closure.yaml") {
		if v.Failure != nil {
			wrong = append(wrong, v.Choice.Name)
		}
	}
	if len(wrong) != 1 || wrong[0] != "one-step" {
		t.Errorf("blamed %v", wrong)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := Run(ctx, load(t, "classic"), func(int, int) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
