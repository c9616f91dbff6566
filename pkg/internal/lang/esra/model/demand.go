package model

// Demand returns a test that a rule requires of a call's arguments. It means what the test does. If that is
// constant, it is also an error with the message for it to be false where the call is reached.
func Demand(test *Expr, message string) *Expr {
	if test.Varies {
		return test
	}
	e := New(OpAnd, BoolType, test.Span, test)
	e.Text = message
	return e
}

// IsDemand reports whether e is a constant Demand. Its Text is then the message, and Args[0] the test.
func (e *Expr) IsDemand() bool { return e.Op == OpAnd && e.Text != "" }
