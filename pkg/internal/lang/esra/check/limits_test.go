package check_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

const variables = "var int x in 0..1; var {1..2} S; solve "

func chain(operand, sign string, n int) string { return strings.Repeat(operand+sign, n-1) + operand }

func height(e *model.Expr) (h int) {
	for child := range e.Children {
		h = max(h, height(child))
	}
	return h + 1
}

var chains = []struct{ start, operand, sign, end string }{
	{variables, "x", " + ", " > 0"},
	{variables, "x", "-", " > 0"},
	{variables, "x", " * ", " > 0"},
	{variables, "x = 1", ` \/ `, ""},
	{variables, "x = 1", " <=> ", ""},
	{variables, "x", " <= ", ""},
	{variables, "S", " diff ", " = {}"},
	{variables + "{", "x = 1", "; ", "}"},
	{variables + "x in {", "1", ", ", "}"},
	{variables + "forall(i in S) ", "x = i", " & ", ""},
	{"var x : 0..1 solve ", "x = 1", ` /\ `, ""},
}

func TestLongChainsStayShallow(t *testing.T) {
	for _, c := range chains {
		m := mustLoad(t, c.start+chain(c.operand, c.sign, 3000)+c.end)
		if h := height(m.Constraints[0].Expr); h > 20 {
			t.Errorf("a chain of %q has height %d", c.sign, h)
		}
	}
}

func TestDeclarationsInAnyOrder(t *testing.T) {
	var s strings.Builder
	for i := range 2000 {
		fmt.Fprintf(&s, "int a%d = a%d;\n", i, i+1)
	}
	if m := mustLoad(t, s.String()+"int a2000 = 1; solve true"); m.Decls[0].Name != "a2000" || m.Decls[2000].Name != "a0" {
		t.Errorf("the declarations run from %s to %s", m.Decls[0].Name, m.Decls[2000].Name)
	}
	if _, err := load(s.String() + "int a2000 = a0; solve true"); err == nil || !strings.Contains(err.Error(), "cycle") {
		t.Errorf("a long cycle gave %v", err)
	}
}

func TestNestingLimit(t *testing.T) {
	for _, nest := range []struct{ start, open, core, end string }{
		{variables, "(", "x = 1", ")"},
		{variables, "{", "x = 1", "}"},
		{variables, "not ", "x = 1", ""},
		{variables, "forall(i in S) ", "x = 1", ""},
		{variables, "if x = 1 then ", "x = 1", ""},
		{variables + "0 < ", "sum(i in S) ", "1", ""},
		{variables + "0 < ", "- ", "1", ""},
		{"var x : 0..1 solve ", "forall(i : 1..2) ", "x = 1", ""},
	} {
		nested := func(n int) string {
			return nest.start + strings.Repeat(nest.open, n) + nest.core + strings.Repeat(nest.end, n)
		}
		mustLoad(t, nested(499))
		for _, n := range []int{501, 100_000} {
			if _, err := load(nested(n)); err == nil || !strings.Contains(err.Error(), "limit of 500") {
				t.Errorf("%d of %q gave %.300v", n, nest.open, err)
			}
		}
	}
}

func TestChainsThatCannotBeRegroupedHaveALimit(t *testing.T) {
	mustLoad(t, variables+chain("x", "/", 20_000)+" > 0")
	if _, err := load(variables + chain("x", "/", 100_002) + " > 0"); err == nil || !strings.Contains(err.Error(), "limit of 100000") {
		t.Errorf("got %.300v", err)
	}
}

func TestErrorsStopAtTwenty(t *testing.T) {
	_, err := load(variables + chain("y = 1", " & ", 1000))
	if list, ok := errors.AsType[*source.List](err); !ok || len(list.Items) != source.MaxErrors {
		t.Errorf("got %.300v", err)
	}
}

func BenchmarkChains(b *testing.B) {
	for _, c := range chains {
		s := c.start + chain(c.operand, c.sign, 100_000) + c.end
		b.Run(c.operand+c.sign, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				mustLoad(b, s)
			}
		})
	}
}

func TestNestedChainsAreRefusedBeforeTheyDouble(t *testing.T) {
	for depth, refused := range map[int]bool{10: false, 40: true} {
		_, err := load(variables + strings.Repeat("(0 <= ", depth) + "x" + strings.Repeat(" <= 1)", depth) + " = 1;")
		if got := err != nil && strings.Contains(err.Error(), "limit of 10 levels"); got != refused {
			t.Errorf("depth %d: got %v", depth, err)
		}
	}
}
