package agree

import (
	"fmt"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/middle/presolve"
)

func init() {
	addShape(presolve.BoundsPropagation, func(r dice) string {
		term := func() string {
			x, y := r.oneOf("a", "b", "c"), r.oneOf("a", "b", "c", "2", "-3")
			return fmt.Sprintf(r.oneOf("%s + %s", "%s * %s", "%s / %s", "%s %% %s", "min(%s, %s)", "max(%s, %s)", "abs(%s - %s)", "w[%s] - %s"), x, y)
		}
		comparison := func() string { return fmt.Sprint(term(), r.oneOf(" <= ", " >= ", " = ", " <> "), r.between(-3, 5)) }
		return fmt.Sprintf("int w[-2..3] = %s; var int a in -3..4, b in {-4, -1, 0, 2, 5}, c in 0..5; solve { %s; %s };",
			r.list(6, -4, 4), comparison(), r.some(40, comparison(), comparison()+` \/ `+comparison(), "a in {-3, 0, 1, 4}", "c <> 2", term()+" < "+term()))
	})

	// A set that varies makes the grounder narrow the variables before it has seen all the constraints.
	addShape(presolve.BoundsPropagation, func(r dice) string {
		return fmt.Sprintf("var int x[1..3] in 0..7; solve { alldifferent(x); x[1] = %d; x[2] + x[3] >= %d; (sum(i in 1..x[2]) 1) %s card({x[1], x[3]}); %s };",
			r.between(3, 6), r.between(8, 11), r.oneOf(">", "<>"), r.some(40, "x[3] <> 5", "x[2] < x[3]", `x[2] = 4 \/ x[3] = 6`))
	})

	addShape(presolve.DifferenceBounds, func(r dice) string {
		chain := pairs(4, func(i, j int) string {
			return fmt.Sprintf("x[%d] + %d %s x[%d]", i, r.between(-1, 1), r.oneOf("<", "<=", "<=", "="), j)
		})
		return fmt.Sprintf("var int x[1..4] in 0..4; minimize abs(x[1] - x[3]) + max(x[4] - x[2], x[2] - x[1]) subject to { %s; abs(x[4] - x[1] - 1) <> x[2] };", r.some(45, chain...))
	})

	addShape(presolve.AllDifferentCliques, func(r dice) string {
		shift := r.between(0, 1)
		differ := pairs(5, func(i, j int) string {
			return fmt.Sprintf(r.oneOf("x[%[1]d] + %[3]d <> x[%[2]d] + %[4]d", "abs(x[%[1]d] - x[%[2]d]) <> %[4]d - %[3]d"), i, j, shift*i, shift*j)
		})
		return fmt.Sprintf("var int x[1..5] in 1..%d; solve { %s };", r.between(3, 4), r.some(85, differ...))
	})

	addShape(presolve.AllDifferentCliques, ruler)

	addShape(presolve.DistinctSums, ruler)

	addShape(presolve.DistinctSums, func(r dice) string {
		return fmt.Sprintf("int w[1..3] = %s; var int x[1..3] in {1, 2, 3, 5, 6}, total in -9..12; solve { alldifferent(x); sum(i in 1..3) %s w[i] * x[i] %s total + %d };",
			r.list(3, 1, 3), r.oneOf("", "", "-"), r.oneOf("=", "<=", ">="), r.between(-8, 12))
	})

	addShape(presolve.Permutations, func(r dice) string {
		return fmt.Sprintf("var int x[1..4] in 1..5; solve { alldifferent(x); forall(i in 1..4) x[i] <> %d; %s };", r.between(1, 6),
			r.some(35, "x[1] < x[2]", "x[3] in {1, 2}", "x[4] = 5", "x[1] + x[4] = 6", "x[2] > 3"))
	})

	addShape(presolve.ValueCounts, func(r dice) string {
		return fmt.Sprintf("var int x[1..4] in 1..%d; minimize max(i in 1..4) x[i] subject to { alldifferent(x); %s };", r.between(5, 6),
			r.some(35, "x[1] < x[2]", "x[3] <> 2", "x[1] + x[4] = 6"))
	})

	addShape(presolve.AtMostOneGroups, func(r dice) string {
		return fmt.Sprintf(`int w[1..4] = %s; int v[1..3] = %s; var int b[1..4] in 0..1, x in 1..%d;
		solve { sum(i in 1..%d) b[i] %s 1; %s (sum(i in 1..4) w[i] * b[i]) + sum(k in 1..3) v[k] * (x = k) %s %d };`,
			r.list(4, -3, 5), r.list(3, -2, 4), r.between(3, 4), r.between(3, 4), r.oneOf("<=", "="),
			r.oneOf("", `x = 2 \/`, "not"), r.oneOf("<=", "=", ">="), r.between(0, 5))
	})

	addShape(rewrite.GlobalConstraints, func(r dice) string {
		stops := r.oneOf("1..1", "1..2", "1..3", "1..4", "{2, 5, 6, 9}", "1..2 # 1..2")
		return fmt.Sprintf("dom Stop = %s var Next : Stop -> Stop solve forall(a & b : Stop)(Next*(a) = b) /\\ %s", stops,
			r.oneOf("true", "forall(a : Stop)(Next(a) != a)", "count(1..2)(a : Stop | Next(a) < a)", "exists(a : Stop | Next(Next(a)) = a)"))
	})
}

// ruler writes marks whose distances mostly differ.
func ruler(r dice) string {
	distances := pairs(4, func(i, j int) string { return fmt.Sprintf(r.oneOf("x[%d] - x[%d]", "abs(x[%d] - x[%d])"), j, i) })
	differ := pairs(len(distances), func(i, j int) string { return distances[i-1] + " <> " + distances[j-1] })
	return fmt.Sprintf("var int x[1..4] in 0..%d; solve { x[1] <= 1; %s; %s };", r.between(6, 7),
		r.some(90, "x[1] < x[2]", "x[2] < x[3]", "x[3] < x[4]"), r.some(95, differ...))
}
