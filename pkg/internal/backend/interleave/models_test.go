package interleave

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

type dice struct{ *rand.Rand }

func (r dice) oneOf(options ...string) string { return options[r.IntN(len(options))] }

func (r dice) list(n, lo, hi int) string {
	items := make([]string, n)
	for i := range items {
		items[i] = fmt.Sprint(lo + r.IntN(hi-lo+1))
	}
	return "[" + strings.Join(items, ", ") + "]"
}

func (r dice) matrix(rows, columns, lo, hi int) string {
	lists := make([]string, rows)
	for i := range lists {
		lists[i] = r.list(columns, lo, hi)
	}
	return "[" + strings.Join(lists, ", ") + "]"
}

// kinds writes small random problems of the kinds that the tactics tell apart.
var kinds = map[string]func(r dice) string{
	"shop": func(r dice) string {
		return fmt.Sprintf(`int d[1..4] = %s; int release[1..4] = %s; int after[1..4] = %s; var int s[1..4] in 0..8;
			minimize %s(i in 1..4) (s[i] + d[i] + after[i]) subject to {
				forall(i in 1..4) s[i] >= release[i]; %s;
				forall(ordered i, j in 1..4) s[i] + d[i] + %s <= s[j] \/ s[j] + d[j] <= s[i] };`,
			r.list(4, 1, 3), r.list(4, 0, 2), r.list(4, 0, 7), r.oneOf("max", "max", "max", "sum"),
			r.oneOf("true", "true", "s[2] <= 3", "s[1] + 1 <= s[3]"), r.oneOf("0", "0", "(i = 1)"))
	},
	"project": func(r dice) string {
		return fmt.Sprintf(`int d[1..4] = %s; int u[1..4] = %s; var int s[1..4] in 0..7;
			minimize max(i in 1..4) (s[i] + d[i]) subject to {
				s[%s] + 2 <= s[4]; forall(t in 0..7) sum(i in 1..4 : s[i] <= t < s[i] + d[i]) u[i] <= 5 };`,
			r.list(4, 2, 3), r.list(4, 1, 4), r.oneOf("1", "2"))
	},
	"loads": func(r dice) string {
		const load = "(sum(i in 1..7 : bin[i] = b) w[i])"
		return fmt.Sprintf("int w[1..7] = %s; var int bin[1..7] in 1..3; minimize %s subject to bin[1] <> bin[2];", r.list(7, 1, 9),
			r.oneOf("max(b in 1..3) "+load, "sum(b in 1..3) "+load+" * "+load, "sum(b in 1..3) abs("+load+" - 12)"))
	},
	"tour": func(r dice) string {
		return fmt.Sprintf("dom Stop = 1..5 var Next : Stop [->1] Stop %s sum(a : Stop)((%d * a * a + %d * Next(a) * a) %% 23) such that forall(a & b : Stop)(Next*(a) = b)",
			r.oneOf("minimise", "maximise"), r.IntN(20), 1+r.IntN(20))
	},
	"knapsack": func(r dice) string {
		return fmt.Sprintf("int w[1..10] = %s; int v[1..10] = %s; var {1..10} Taken; maximize sum(i in Taken) v[i] subject to sum(i in Taken) w[i] %s 17;",
			r.list(10, 2, 9), r.list(10, 1, 20), r.oneOf("<=", "="))
	},
	"counts": func(r dice) string {
		return fmt.Sprintf(`int c[1..3, 1..4] = %s; var int x[1..3, 1..4] in 0..1;
			minimize sum(i in 1..3, j in 1..4) c[i, j] * x[i, j] subject to {
				forall(i in 1..3) sum(j in 1..4) x[i, j] %s 2; 3 <= sum(i in 1..3, j in 2..4) x[i, j] <= %s; x[1, 1] <= x[2, 2] };`,
			r.matrix(3, 4, -9, 20), r.oneOf("=", ">=", "<="), r.oneOf("3", "4", "5"))
	},
	"amounts": func(r dice) string {
		term := r.oneOf("x[i]", "x[i]", "abs(x[i] - i)", "(x[i] + 3 * (x[i] > 0))", "max(x[i], x[5 - i] - 1)", "min(x[i], 2)", "price[x[i]]",
			"(x[i] = 2)", "(1 <= x[i] + x[1] <= 3)", "(x[i] > 1 & x[2] < 3)")
		return fmt.Sprintf(`int c[1..4] = %s; int a[1..3, 1..4] = %s; int b[1..3] = %s; int price[-1..4] = %s; var int x[1..4] in -1..4;
			%s sum(i in 1..4) c[i] * %s subject to { forall(k in 1..3) sum(i in 1..4) a[k, i] * x[i] %s b[k]; %s };`,
			r.list(4, -3, 12), r.matrix(3, 4, -2, 7), r.list(3, 5, 25), r.list(6, -4, 9), r.oneOf("minimize", "maximize"), term, r.oneOf("<=", ">="),
			r.oneOf("true", `x[1] <= 0 \/ x[2] >= 3`, "x[1] + x[2] + 2 * x[3] = 5", "x[3] <> x[4]", "x[x[1] % 2 + 2] >= 2"))
	},
	"fair": func(r dice) string {
		return fmt.Sprintf(`range Worker 1..3; int w[1..5] = %s; var int first in 1..3; var Worker who[1..5]; var int gap in 0..2; minimize gap subject to {
			first %s; forall(a, b in Worker : a <> b) (sum(i in 1..5 : who[i] = a) w[i]) <= (sum(i in 1..5 : who[i] = b) w[i]) + gap };`,
			r.list(5, 1, 3), r.oneOf("= 2", "<> 2", "> gap"))
	},
	"flow": func(r dice) string {
		return fmt.Sprintf(`int d[1..3, 1..2] = %s; var int job[1..3] in 1..3, e[1..3] in 0..17; minimize e[3] + %s subject to {
			alldifferent(job); e[1] >= d[job[1], 1]; forall(i in 2..3) e[i] >= e[i - 1] + d[job[i], 1 + job[i - 1] %% 2]; %s };`,
			r.matrix(3, 2, 0, 5), r.oneOf("0", "e[1]", "abs(e[2] - 9)"), r.oneOf("true", "e[3] <= e[1] + 6", "job[1] = 1 => e[2] >= e[1] + 4"))
	},
	"flexible": func(r dice) string {
		return fmt.Sprintf(`int d[1..3, 1..2] = %s; var int s[1..3] in 0..15, on[1..3] in 1..2; minimize %s(i in 1..3) (s[i] + d[i, on[i]])
			subject to { forall(ordered i, j in 1..3) on[i] = on[j] => s[i] + d[i, on[i]] <= s[j] \/ s[j] + d[j, on[j]] <= s[i]; %s };`,
			r.matrix(3, 2, 0, 6), r.oneOf("max", "sum"), r.oneOf("true", "s[1] + 2 <= s[3]", "s[1] + s[2] >= 5"))
	},
	"matrix": func(r dice) string {
		return fmt.Sprintf(`int c[1..2, 1..3] = %s; var int x[1..2, 1..3] in 0..3;
			minimize sum(i in 1..2, j in 1..3) c[i, j] * x[i, j] subject to {
				forall(j in 1..3) x[1, j] <> x[2, j]; forall(i in 1..2) x[i, 1] * x[i, 2] + x[i, 3] %s 5 };`, r.matrix(2, 3, -4, 9), r.oneOf("=", ">="))
	},
	"product": func(r dice) string {
		return fmt.Sprintf("var int a in -3..12, b in 1..12, c in -5..9; maximize a * b * c subject to { a + b + c <= %d; %s };",
			5+r.IntN(15), r.oneOf("true", "a = b + 2", "a % 3 <> c % 2"))
	},
	"colouring": func(r dice) string {
		return fmt.Sprintf("int edge[1..7, 1..7] = %s; range Colour 1..3; var Colour x[1..7]; solve forall(ordered i, j in 1..7 : edge[i, j] = 1) x[i] <> x[j];",
			r.matrix(7, 7, 0, 1))
	},
	"equations": func(r dice) string {
		return fmt.Sprintf("var int x in -9..9, y in -9..9, z in 0..9; solve { x * y + z = %d; x - 2 * z %s y * y };", r.IntN(60)-30, r.oneOf("=", ">="))
	},
}
