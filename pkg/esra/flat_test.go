package esra_test

import (
	"bytes"
	"context"
	"flag"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/esra-lang/esra/pkg/esra"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/middle/presolve"
)

var updatePasses = flag.Bool("update-passes", false, "rewrite the flat models in testdata/passes")

// Each archive has a model, its flat model with no pass, and its flat model with the one pass alone. A line
// "needs NAME" names a pass that is on in both.
func TestEachPassChangesItsFlatModel(t *testing.T) {
	for _, pass := range slices.Concat(rewrite.Passes, presolve.Passes) {
		t.Run(pass.Name, func(t *testing.T) {
			path := "../../testdata/passes/" + pass.Name + ".txtar"
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			model, stored := archive.Files[0], txtar.Format(archive)
			_, needed, _ := strings.Cut(strings.TrimSpace(string(archive.Comment)), "\nneeds ")
			before, after := flatModel(t, model, allBut(needed)), flatModel(t, model, allBut(needed, pass.Name))
			if bytes.Equal(before, after) {
				t.Fatalf("the pass does nothing to\n%s", before)
			}
			archive.Files = []txtar.File{model, {Name: "before", Data: before}, {Name: "after", Data: after}}
			switch got := txtar.Format(archive); {
			case *updatePasses:
				if err := os.WriteFile(path, got, 0o666); err != nil {
					t.Fatal(err)
				}
			case !bytes.Equal(got, stored):
				t.Errorf("%s is out of date; -update-passes makes it\n%s", path, got)
			}
		})
	}
}

func allBut(names ...string) []string {
	return slices.DeleteFunc(esra.PassNames(), func(name string) bool { return slices.Contains(names, name) })
}

func flatModel(t *testing.T, model txtar.File, off []string) []byte {
	open := func(string) (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(model.Data)), nil }
	problem, err := esra.Load(context.Background(), esra.Input{Model: model.Name, Open: open})
	if err != nil {
		t.Fatal(err)
	}
	var text bytes.Buffer
	if err := problem.WriteFlat(context.Background(), &text, esra.Options{Off: off, Symmetry: "on"}); err != nil {
		t.Fatal(err)
	}
	return text.Bytes()
}
