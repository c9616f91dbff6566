package tree

import "testing"

func TestSubstitutionCapturesNothing(t *testing.T) {
	i, n := &Symbol{Name: "i", Type: IntType}, &Symbol{Name: "n", Type: IntType}
	sum := Over(OpSumOver, i, New(OpRange, Number(-1), Ref(n)), Subtract(Ref(i), Ref(n)))
	got := Replace(sum, n, Ref(i))
	if text, want := FormatExpr(got), "sum(i2 in -1 .. i)(i2 - i)"; text != want {
		t.Errorf("got %s, want %s", text, want)
	}
	if Mentions(sum, i) || !Mentions(got, i) || Mentions(got, n) {
		t.Error("bound and free symbols are confused")
	}
	if Equal(got, sum) || !Equal(Replace(got, i, Ref(n)), sum) {
		t.Error("terms are not compared up to the names that they bind")
	}
}
