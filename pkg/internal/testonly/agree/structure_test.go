package agree

import (
	"fmt"

	"github.com/esra-lang/esra/pkg/internal/middle/presolve"
)

// This file has the random models for the passes that recognise schedules, packings and sequences. Many are
// near misses, on which the pass must hold back.

func init() {
	addShape(presolve.CumulativeDetection, func(r dice) string {
		running := r.oneOf("s[i] <= t < s[i] + d[i]", "s[i] <= t < s[i] + d[i]", "s[i] - d[i] < t <= s[i]", "s[i] + i <= t < s[i] + i + d[i]")
		times := r.oneOf("-3..9", "-3..9", "-3..9", "0..4", "0..3", "-3..9 : t <> 2")
		capacity := r.oneOf("4", "5", "6", "5 - (t = 3)")
		return fmt.Sprintf(`int d[1..4] = %s; int u[1..2, 1..4] = [%s, %s]; var int s[1..4] in 0..4;
		solve { %s; forall(k in 1..%d, t in %s) sum(i in 1..4 : %s) u[k, i] <= %s; %s };`,
			r.list(4, 1, 3), r.list(4, 1, 4), r.list(4, 0, 3), r.some(30, "s[1] >= 2", "s[2] <= 1"), r.between(1, 2), times, running, capacity,
			r.some(30, "s[3] + d[3] <= s[4]", "s[4] <> 2", "s[1] = 3"))
	})

	addShape(presolve.NoOverlapDetection, func(r dice) string {
		apart := pairs(4, func(i, j int) string {
			return fmt.Sprintf(`s[%[1]d] + d[%[1]d] + %[3]s <= s[%[2]d] \/ s[%[2]d] + d[%[2]d] <= s[%[1]d]`, i, j, r.oneOf("0", "0", "0", "1"))
		})
		return fmt.Sprintf("int d[1..4] = %s; int from[1..4] = %s; var int s[1..4] in 0..6; solve { forall(i in 1..4) from[i] <= s[i] <= from[i] + %d; %s };",
			r.list(4, 1, 3), r.list(4, 0, 2), r.between(3, 6), r.some(92, apart...))
	})

	addShape(presolve.NoOverlapDetection, func(r dice) string {
		apart := pairs(3, func(i, j int) string {
			const text = `x[%[1]d] + w[%[1]d] <= x[%[2]d] \/ x[%[2]d] + w[%[2]d] <= x[%[1]d] \/ y[%[1]d] + h[%[1]d] <= y[%[2]d] \/ y[%[2]d] + h[%[2]d] <= y[%[1]d]`
			return fmt.Sprintf(text, i, j)
		})
		return fmt.Sprintf("int w[1..3] = %s; int h[1..3] = %s; var int x[1..3] in 0..3, y[1..3] in 0..3; solve { forall(i in 1..3) { x[i] + w[i] <= 4; y[i] + h[i] <= %d }; %s };",
			r.list(3, 1, 3), r.list(3, 1, 3), r.between(3, 4), r.some(95, apart...))
	})

	addShape(presolve.LoadSums, bins)

	addShape(presolve.FullBins, bins)

	addShape(presolve.SeparableBound, func(r dice) string {
		term := r.oneOf("x[i] * x[i]", "abs(x[i] - i)", "i * max(x[i] - 1, 0)", "c[x[i]]", "x[i] * x[i] - 2 * x[i]")
		return fmt.Sprintf("int c[-1..4] = %s; var int x[1..4] in -1..4; %s sum(i in 1..%d) (%s) subject to { sum(i in 1..4) %s x[i] %s %d; x[1] <> x[2] };",
			r.list(6, -3, 9), r.oneOf("minimize", "minimize", "maximize"), r.between(3, 4), term, r.oneOf("", "", "i *"), r.oneOf("=", "=", ">="), r.between(9, 14))
	})

	addShape(presolve.AffineRelations, func(r dice) string {
		equation := func() string {
			return fmt.Sprintf("x[%d] = x[%d] + %d", r.between(1, 2), r.between(3, 4), r.between(-2, 2))
		}
		multiples := fmt.Sprintf("%s x[4] = %d * x[1] - %s * x[2] + %d", r.oneOf("", "-"), r.between(2, 3), r.oneOf("2", "6"), r.between(-2, 2))
		return fmt.Sprintf("var int x[1..4] in {-2, -1, 0, 1, 3, 4}; solve { %s };", r.some(50, equation(), equation(), multiples, "x[2] <> x[3]", equation()+` \/ x[1] = 0`))
	})

	addShape(presolve.CommonSums, func(r dice) string {
		weight := r.oneOf("1", "1", "w[i]", "2")
		load := func(worker int) string { return fmt.Sprintf("(sum(i in 1..5 : who[i] = %d) %s)", worker, weight) }
		fair := pairs(3, func(i, j int) string {
			return fmt.Sprintf(r.oneOf("%s = %s", "%s <= %s + 1", "abs(%s - %s) <= gap", "%s + gap >= %s", `(%s < %s \/ gap = 2)`, "%s <> %s"), load(i), load(j))
		})
		return fmt.Sprintf("int w[1..5] = %s; var int who[1..5] in 1..3, gap in 0..2; %s { %s; %s };", r.list(5, 1, 3),
			r.oneOf("solve", "solve", "maximize "+load(1)+" subject to", "minimize gap subject to"), r.some(85, fair...), r.some(30, load(2)+" >= 2", "who[1] = 2", "who[2] <> 3"))
	})

	addShape(presolve.Sequences, func(r dice) string {
		width := r.between(2, 3)
		return fmt.Sprintf("var int x[1..10] in 0..1; solve { forall(i in 1..%d%s) sum(j in i..i + %d) (x[j] = %d) <= %d; sum(i in 1..10) x[i] %s %d };",
			11-width, r.oneOf("", "", "", " : i <> 4"), width-1, r.between(0, 1), r.between(1, width-1), r.oneOf("=", "=", ">=", "<="), r.between(4, 6))
	})

	addShape(presolve.Sequences, func(r dice) string {
		return fmt.Sprintf(`int needs[1..3] = %s; int demand[1..3] = %s; var int x[1..7] in 1..3;
		solve { forall(c in 1..%d) sum(i in 1..7) (x[i] = c) %s demand[c]; forall(i in 1..6) needs[x[i]] + needs[x[i + 1]] <= 1 };`,
			r.oneOf("[1, 1, 0]", "[0, 1, 0]", "[1, 0, 1]"), r.oneOf("[2, 2, 3]", "[1, 3, 3]", "[2, 4, 1]", "[1, 2, 4]"), r.between(2, 3), r.oneOf("=", "=", ">="))
	})
}

// bins writes loads that one of several constraints keeps within some room.
func bins(r dice) string {
	load := r.oneOf("sum(i in 1..5 : bin[i] = b) w[i]", "sum(i in 1..5) (bin[i] = b) * w[i]", "sum(i in 1..5 : bin[i] = b) (w[i] + (i = b))")
	limit := r.oneOf("<= room", "<= room", "<= room + b - 2", ">= room - 2", "<= room + spare", "= room - spare + b % 2")
	return fmt.Sprintf("int w[1..5] = %s; int room = (sum(i in 1..5) w[i]) / 3 + %d; var int bin[1..5] in 1..3, spare in 0..2; solve { forall(b in 1..%s) (%s) %s; %s };",
		r.list(5, 1, 5), r.between(0, 2), r.oneOf("3", "3", "3", "2"), load, limit, r.some(25, "bin[1] <> 2", "bin[2] < bin[3]"))
}
