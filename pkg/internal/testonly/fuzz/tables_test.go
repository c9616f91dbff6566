package fuzz

import (
	"context"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/esra-lang/esra/pkg/esra"
)

const tabledBUP = `entities: Job { param int len; param set steps; var on; };
viewpoint: param int n; param enum Shop; param enum Item; param int weight[Item]; param int haul[Shop][n]; param int dist[n][n];
  param bool open[n]; param set Free[Item]; Job Jobs[n]; var x[Item];
constraints:`

// FuzzTables reads CSV, TSV and JSON records as the data of the model of one of the cases of package table, and of a BUP model.
func FuzzTables(f *testing.F) {
	paths, err := filepath.Glob(filepath.Join("..", "..", "input", "table", "testdata", "*.txtar"))
	if err != nil || len(paths) == 0 {
		f.Fatalf("no cases: %v", err)
	}
	var models []string
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for _, section := range archive.Files {
			switch text := string(section.Data); {
			case section.Name == "model" && strings.HasPrefix(text, "dom"):
				models = append(models, text+"var x : 0..1 solve x = 0")
			case section.Name == "model":
				models = append(models, text+"var int x in 0..1; solve x = 0;")
			case slices.Contains([]string{".csv", ".tsv", ".json"}, filepath.Ext(section.Name)):
				f.Add(section.Name, text, uint8(len(models)-1))
			}
		}
	}
	f.Fuzz(func(t *testing.T, name, text string, which uint8) {
		r := trial{t, disk{name: text}}
		r.files["m.esra"], r.files["m.bup"] = models[int(which)%len(models)], tabledBUP
		for _, model := range []string{"m.esra", "m.bup"} {
			if problem := r.load(esra.Input{Model: model, Data: []string{name}}); problem != nil {
				r.call("check", func(ctx context.Context) error { return problem.Check(ctx, small) })
			}
		}
	})
}

// FuzzSpreadsheetResults reads CSV as a solution in each language.
func FuzzSpreadsheetResults(f *testing.F) {
	models := disk{
		"m.esra": "enum T = {a, b}; var int x in 1..3; var {T} S[1..2]; var seq(T, 0..1) Q; var bool on[T]; maximize x subject to true;",
		"m.bup":  "entities: J { var on[1]; }; viewpoint: enum T = {a}; var x[T]; J js[1]; constraints:",
		"m.cnf":  "p cnf 2 1\n1 -2 0\n",
	}
	f.Add("(status),optimal\n(objective),3\n(solution),1\nx,3\nS,1\nS,2,'a'\nQ,1,b\non,a,TRUE\non,b,0\n")
	f.Add("x;a;WAHR\njs.on;0;0;FALSCH\n")
	f.Add("variable,value\nv,1\nv,-2\n")
	f.Fuzz(func(t *testing.T, text string) {
		for name, model := range models {
			r := trial{t, disk{name: model, "r.csv": text}}
			problem := r.load(esra.Input{Model: name})
			if problem == nil {
				t.Fatalf("%s does not load", name)
			}
			r.call("verify", func(ctx context.Context) error { return errorOf(problem.Verify(ctx, "r.csv", small)) })
		}
	})
}
