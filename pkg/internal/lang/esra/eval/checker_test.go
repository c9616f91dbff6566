package eval

import (
	"fmt"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

func solutionOf(t testing.TB, m *model.Model, in *data.Instance, text string) data.Solution {
	t.Helper()
	var list source.List
	solution := Solution(t.Context(), m, in, data.Read([]*source.File{{Name: "s", Text: text}}, nil, &list), &list)
	if len(list.Items) > 0 {
		t.Fatal(&list)
	}
	return solution
}

// holdAll checks that each line of facts is true, and its negation false.
func holdAll(t *testing.T, declarations, facts string) {
	for fact := range strings.Lines(strings.TrimSpace(facts)) {
		for form, want := range map[string]bool{"%s": true, "not (%s)": false} {
			m, in := bound(t, declarations+"\nsolve "+fmt.Sprintf(form, fact), "")
			if _, err := NewChecker(m, in).Check(nil); err == nil != want {
				t.Errorf(form+" gives %v", strings.TrimSpace(fact), err)
			}
		}
	}
}

func TestFunctionalMeaning(t *testing.T) {
	holdAll(t, `enum K {b, a}; int A[1..3] = [5, 6, 5]; int D[K] = [1, 2]; {int} N[1..2] = [{1}, {2, 3}];
		struct road { K to; int km }; {road} Roads = {<a, 1>, <a, 2>, <b, 7>}; road One[1..1] = [<a, 4>];`, `
		-7 / 2 = -4 & -7 % 2 = 1 & 7 % -2 = -1 & abs(-3) = 3 & min(3, 1, 2) + max(1, 4) = 5
		not (1 / 0 = 1) & not (1 / 0 <> 1) & not (0 * A[4] = 0)
		not (A[0] in {1}) & not (A[0] not in {1}) & not (1 in {1, A[0]}) & not (1 in {1} union N[3])
		not (<1, A[4]> <> <2, 2>) & not (N[3] <> {}) & not (1 not in 5..A[9])
		(A[4] = 1) + (A[1] = 5) = 1
		sum(i in 1..0) i = 0 & (forall(i in 1..0) false) & not exists(i in 1..0) true
		not (min(i in 1..0) i = 0) & max(i in 1..3) -A[i] = -5 & min(k in K) k = b
		sum(i in 1..9 : i < 4) A[i] = 16 & not (sum(i in 1..4) A[i] > 0) & sum(i in 1..9 : A[i] = 5) i = 4
		not (forall(i in N[3]) true) & not (exists(i in 1..3, j in N[i]) true) & exists(i in 1..4) A[i] = 6
		not forall(i in 1..3, j in N[i] : i < 3) true
		sum(ordered i, j in 1..4, k in i..j : k <> 2 & i < 3) 1 = 9
		forall(i in 1..3) sum(j in 1..i) j = i * (i + 1) / 2 & card({j | j in 1..i}) = i
		forall(i in 3..3) forall(i in 1..i) i <= 3
		union all(i in 1..2) N[i] = 1..3 & (1..9) diff N[2] inter (3..4) = {1, 2} union 4..9
		card((1..4000000000) diff {7}) = 3999999999 & 5 in (1..9) diff {4} & 4 not in (1..9) inter {5}
		b < a & Roads[b] = 7 & not (Roads[a] > 0) & One[1].km = 4 & sum(r in Roads : r.to = a) r.km = 3
		Roads diff {<a, 1>} = {<t, k> | <t, k> in Roads : k > 1}
		alldifferent(D) & alldifferent(N) & not alldifferent(A)
		(if false then false else true endif) & (false => false) & (false <=> false) & (false \/ true)`)
}

func TestRelationalMeaning(t *testing.T) {
	holdAll(t, `dom A = 1..4, W = 1..1000000000, Huge = W # W
		cst E = {(1, 2), (2, 3), (3, 2)} : A # A, F = {(1, 2), (4, 4)} : A +> A`, `
		E*(1, 3) /\ E*(2, 2) /\ not E*(1, 1) /\ not E*(3, 1) /\ not E*(4, 4) /\ F*(4) = 4
		F(1) = 2 /\ F(4) = 4 /\ not (F(2) != 0) /\ not F(9, 9)
		count(16)((a, b) : A # A) /\ count({0, 3})(a < b : A | b = 4)
		card Huge = 1000000000000000000 /\ Huge(5, 6) /\ not Huge(0, 6) /\ Huge = W # W /\ Huge != E
		1..2 # 1..1 = {(1, 1), (2, 1)} /\ W # 1..0 = {}`)
}

func TestViolations(t *testing.T) {
	const runs = "range R 1..4; var subrange(R) B; var prefix(B) P; var suffix(R) S; solve true;"
	for _, c := range [][3]string{
		{"var int x[1..2] in 0..1; solve true;", "x = [0, 2]", "x[2]: 2 is not in 0..1"},
		{"var x : nat solve true", "x = 9223372036854775807", ""},
		{"var x : nat solve true", "x = -1", "x: -1 is not in nat"},
		{"var int x[1..2]; solve x[1] < x[2];", "x = [-9223372036854775808, 2147483648]", ""},
		{"var F : 1..1 -> int solve true", "F = [5000000000]", ""},
		{"var prefix(inf..0) P; solve true;", "P = {-1, 0}", "P: it lacks the least member of inf..0"},
		{"var int x; minimize x * x subject to true;", "x = 4000000000", "x * x can overflow: integers have 64 bits"},
		{"var int x; minimize x * x / x subject to true;", "x = 4000000000", ""},
		{"var int x; solve forall(i in 2..2) x < i * 9223372036854775807;", "x = 0", "i * 9223372036854775807 overflows: integers have 64 bits | where i = 2"},
		{"var {int} S; solve forall(i in S) i * i > 9223372036854775807;", "S = {4000000000}", ""},
		{runs, "B = {2, 3}; P = {2}; S = {}", ""},
		{runs, "B = {1, 3}; P = {}; S = {}", "B: its members are not consecutive in R"},
		{runs, "B = {2, 3}; P = {3}; S = {}", "P: it lacks the least member of B"},
		{runs, "B = {}; P = {1}; S = {}", "P: 1 is not in B"},
		{runs, "B = {}; P = {}; S = {3}", "S: it lacks the greatest member of R"},
		{"var {1..2} S; var S->S F; solve true;", "S = {2}; F = #[2: 2]#", ""},
		{"var {1..2} S; var S->S F; solve true;", "S = {1, 2}; F = #[2: 2]#", "F: 1 has 0 images, but a function gives it one"},
		{"var {1..2} S; var S->S F; solve true;", "S = {2}; F = #[2: 1]#", "F: 1 is not in S"},
		{"var R : 1..2 [#1] 1..2 solve true", "R = {<1, 1>}", "R: 2 on the right has 0 partners, but the declaration allows 1"},
		{
			"var int q[1..3] in 1..3; solve forall(ordered i, j in 1..3) { true; q[i] <> q[j] };", "q = [1, 2, 2]",
			"the constraint q[i] <> q[j] does not hold | where i = 2, j = 3",
		},
		{"var int y in 0..1; solve 1 / y = 1;", "y = 0", "the constraint 1 / y = 1 does not hold | 1 / y is undefined: it divides by zero"},
		{
			"var {1..2} S; minimize min(i in S) i subject to true;", "S = {}",
			"min(i in S) i is undefined: it ranges over nothing | an assignment whose objective is undefined is no solution",
		},
	} {
		m, in := bound(t, c[0], "")
		var list source.List
		_, err := NewChecker(m, in).Check(solutionOf(t, m, in, c[1]))
		list.Add(err)
		got := ""
		for _, d := range list.Items {
			got = strings.Join(append([]string{d.Message}, d.Notes...), " | ")
		}
		if got != c[2] {
			t.Errorf("%s with %s\n got %s\nwant %s", c[0], c[1], got, c[2])
		}
	}
}

func TestCheckerForgetsEarlierSolutions(t *testing.T) {
	m, in := bound(t, "var {1..3} S; maximize sum(j in 1..2) (card(S union {j}) + sum(i in S diff {3}) i) subject to true;", "")
	checker := NewChecker(m, in)
	for text, want := range map[string]int64{"S = {}": 2, "S = {1}": 5, "S = {2, 3}": 9} {
		if got, err := checker.Check(solutionOf(t, m, in, text)); got != want || err != nil {
			t.Errorf("%s: got %d, %v; want %d", text, got, err, want)
		}
	}
}

func TestCallIsFalseOnAnUndefinedArgument(t *testing.T) {
	m, in := bound(t, "var int y in 0..1; minimize 1 / y subject to true;", "")
	call := model.New(model.OpCall, model.BoolType, m.Objective.Span, m.Objective)
	call.Means = &model.Expr{Op: model.OpBool, Type: model.BoolType, Int: 1}
	m.Constraints, m.Objective = []model.Constraint{{Expr: call}}, nil
	for text, want := range map[string]bool{"y = 0": false, "y = 1": true} {
		if _, err := NewChecker(m, in).Check(solutionOf(t, m, in, text)); err == nil != want {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestSolutionsReadBack(t *testing.T) {
	m, in := bound(t, `enum K ...; range R 1..2; struct link { K k; int n }; {link} L = ...;
		var K k; var int g[K, R] in -9..9; var {R} S; var S->K F; var {L} P[R]; var int w[L] in 0..9; var L->L G;
		var int e[R, 1..0] in 0..1;
		solve true;`, `K = {z, "O'Neil", '12'}; L = {<z, 2>, <z, 1>}`)
	const want = `k = '12';
g = #[
  z: [1, -2],
  'O\'Neil': [3, 4],
  '12': [5, 6]
]#;
S = {2};
F = #[2: z]#;
P = #[1: {}, 2: {<z, 1>}]#;
w = #[
  z: #[1: 8, 2: 9]#
]#;
G = #[
  z: #[1: <z, 2>, 2: <z, 2>]#
]#;
e = #[]#;
`
	solution := solutionOf(t, m, in, want)
	var members []string
	for _, d := range m.Variables() {
		members = append(members, fmt.Sprintf("%q: %s", d.Name, data.JSON(solution[d], d, in)))
	}
	for _, s := range []data.Solution{solution, solutionOf(t, m, in, "{"+strings.Join(members, ", ")+"}")} {
		if got, err := Text(m, in, s); got != want || err != nil {
			t.Errorf("got %s%v", got, err)
		}
		if _, err := NewChecker(m, in).Check(s); err != nil {
			t.Error(err)
		}
	}
}

func TestDisplay(t *testing.T) {
	m, in := bound(t, `range R 1..2; var R->R F; solve true;
		display F; display F[1] + 1; display F[3]; display(<i, j> in F : i < 2) <i, j>; display(i in R) {i};`, "")
	const want = "F = #[1: 2, 2: 1]#;\nF[1] + 1 = 3;\nF[3] = undefined;\n<1, 2>\n{1}\n{2}\n"
	if got, err := Text(m, in, solutionOf(t, m, in, "F = [2, 1]")); got != want || err != nil {
		t.Errorf("got %s%v", got, err)
	}
}

func TestReader(t *testing.T) {
	m, in := bound(t, `range R 1..2; var int M[R, R] in 0..1; var {R} Rows[R]; var int q in 0..1; solve true;
		display(i in R) {j | j in R : M[i, j] = 1}; display 1 / M[1, 1];`, "")
	variables, rows := m.Variables(), m.Displays[0]
	m.Readings = []model.Reading{
		{Of: variables[0], Value: model.Ref(variables[0], source.Span{})},
		{Of: variables[1], Index: rows.Gens[0].Locals, Value: rows.Expr},
		{Of: variables[2], Value: m.Displays[1].Expr},
	}
	m.Displays = nil
	reader := NewReader(m, in)
	solution, err := reader.Read(solutionOf(t, m, in, "M = [[1, 1], [0, 1]]; Rows = [{}, {}]; q = 0"))
	if err != nil {
		t.Fatal(err)
	}
	if got, _ := Text(m, in, solution); !strings.HasSuffix(got, "]#;\nRows = #[1: {1, 2}, 2: {2}]#;\nq = 1;\n") {
		t.Errorf("got %s", got)
	}
	if _, err := reader.Read(solutionOf(t, m, in, "M = [[0, 1], [0, 1]]; Rows = [{}, {}]; q = 0")); err == nil {
		t.Error("an undefined reading gave a value")
	}
}

func BenchmarkCheck(b *testing.B) {
	m, in := bound(b, `range R 1..12; var R->R Q;
		solve { forall(<i, a> in Q, <j, b> in Q : i <> j) a <> b; forall(ordered i, j in R) abs(Q[i] - Q[j]) <> j - i };`, "")
	solution, checker := solutionOf(b, m, in, "Q = [2 4 6 8 10 12 1 3 5 7 9 11]"), NewChecker(m, in)
	b.ReportAllocs()
	for b.Loop() {
		if _, err := checker.Check(solution); err != nil {
			b.Fatal(err)
		}
	}
}
