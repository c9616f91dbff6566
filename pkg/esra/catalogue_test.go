package esra

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
)

// catalogueCalls read the same in ESRA and in MiniZinc. x, y and z are arrays of variables, and each ? a random digit.
var catalogueCalls = []string{
	"alldifferent([x[i] + i | i in 1..4])",
	"all_different([x[1], x[2] + ?, y[1]])",
	"alldifferent_except_0([x[i] - ? | i in 1..4])",
	"all_equal([x[1], x[2] + ?, y[3]])",
	"increasing(x)", "strictly_increasing([x[1], ?, y[1]])", "decreasing([x[1], x[2], ?])", "strictly_decreasing(y)",
	"lex_less([x[1], x[2], ?], y)", "lex_less([x[1], x[2]], y)", "lex_lesseq(y, [x[1], x[2]])", "lex_lesseq([?, x[1]], [x[2], x[3]])",
	"count(x, y[1]) = ?", "nvalue(x) = y[1]",
	"global_cardinality(x, [1, 2, 4], [y[1] - 1, y[2], ?])", "global_cardinality(x, [1, 3], [0, 1], [?, 2])",
	"sliding_sum(?, 5, 2, x)",
	"table([x[1], y[1]], next)",
	"regular(x, 3, 2, next, 1, {1, 3})",
	"inverse([x[1], x[2], x[3]], y)",
	"circuit(x)", "subcircuit(x)", "circuit(y)", "subcircuit(y)",
	"disjunctive(x, [?, ?, 1, y[1] - 1])",
	"cumulative(x, [?, 2, ?, 1], [2, ?, 1, 1], 3)", "cumulative(x, [y[1], 2, ?, 1], [2, y[2], 1, 1], y[3] + 1)",
	"diffn([x[1], x[2], x[3]], y, [?, 1, 2], [2, ?, x[4]])",
	"bin_packing_load(y, x, [1, ?, 1, 2])",
	"value_precede_chain([2, 4, 1], x)",
}

func TestCatalogueCountsAgreeWithMiniZinc(t *testing.T) {
	for _, name := range rules.Catalogue() {
		if !slices.ContainsFunc(catalogueCalls, func(call string) bool { return strings.HasPrefix(call, name+"(") }) {
			t.Errorf("nothing calls %s", name)
		}
	}
	if _, err := exec.LookPath("minizinc"); err != nil {
		t.Skip("minizinc is not installed")
	}
	random := rand.New(rand.NewPCG(1, 1))
	for _, pattern := range catalogueCalls {
		call := regexp.MustCompile(`\?`).ReplaceAllStringFunc(pattern, func(string) string { return fmt.Sprint(random.IntN(3)) })
		const assignments = 4 * 4 * 4 * 4 * 3 * 3 * 3
		want := countByMiniZinc(t, call)
		if got := countByESRA(t, call); got != want {
			t.Errorf("%s has %d solutions, but %d by MiniZinc", call, got, want)
		}
		// MiniZinc cannot negate them all.
		if got := countByESRA(t, "not ("+call+")"); got != assignments-want {
			t.Errorf("not (%s) has %d solutions, but should have %d", call, got, assignments-want)
		}
	}
}

func countByESRA(t *testing.T, constraint string) int64 {
	t.Helper()
	p, err := loadForNative(t, "m.esra", `var int x[1..4] in 1..4, y[1..3] in 1..3;
		int next[1..3, 1..2] = [[1, 2], [1, 3], [1, 0]]; solve `+constraint+";")
	if err != nil {
		t.Fatal(err)
	}
	result, err := p.Solve(t.Context(), SolveOptions{Solutions: AllSolutions, CountOnly: true})
	if err != nil {
		t.Fatalf("%s: %v", constraint, err)
	}
	return result.Total.Int64()
}

func countByMiniZinc(t *testing.T, call string) int64 {
	t.Helper()
	path := filepath.Join(t.TempDir(), "m.mzn")
	text := `include "globals.mzn"; array[1..4] of var 1..4: x; array[1..3] of var 1..3: y;
		array[1..3, 1..2] of int: next = [| 1, 2 | 1, 3 | 1, 0 |]; output [show(x), show(y)]; constraint ` + call + ";"
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	// The standard library's own decompositions say what the names mean.
	out, err := exec.CommandContext(t.Context(), "minizinc", "--solver", "gecode", "-G", "std", "--all-solutions", path).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", call, err, out)
	}
	return int64(strings.Count(string(out), "----------"))
}
