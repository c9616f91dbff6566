// Package fuzz holds a fuzz target for each reader and the pipeline behind it. Whatever a file holds, no call
// may panic, report a fault of ours, or outlive its context. The targets share a package so that they are
// instrumented once.
package fuzz

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/esra"
	"github.com/esra-lang/esra/pkg/idx"
)

var clauseFormats = []string{"dimacs", "wcnf-legacy", "dimacs-legacy", "opb", "smt2"}

func FuzzESRA(f *testing.F) {
	fuzzModels(f, ".esra", append([]string{"latex", "opl", "opl+", "minizinc"}, clauseFormats...))
}

func FuzzBUP(f *testing.F) { fuzzModels(f, ".bup", append([]string{"latex"}, clauseFormats...)) }

func fuzzModels(f *testing.F, extension string, formats []string) {
	for _, model := range seeds(f, extension) {
		f.Add(model.text, "", uint8(0))
	}
	pairs := modelsWithData(f, extension)
	for i, p := range pairs {
		f.Add(p.model.text, "", uint8(i+1))
	}
	f.Fuzz(func(t *testing.T, text, edits string, which uint8) {
		in := disk{"m" + extension: edited(text, edits)}
		input := esra.Input{Model: "m" + extension}
		if i := int(which) - 1; i >= 0 && i < len(pairs) {
			data := pairs[i].data
			in[data.name], input.Data = data.text, []string{data.name}
		}
		r := trial{t, in}
		r.call("tokens", func(ctx context.Context) error { return errorOf(esra.Tokens(ctx, r.input(input))) })
		r.call("trees", func(ctx context.Context) error { return errorOf(esra.Trees(ctx, r.input(input))) })
		if problem := r.load(input); problem != nil {
			r.call("symbols", func(ctx context.Context) error { return errorOf(esra.Symbols(ctx, r.input(input))) })
			r.compile(problem, formats...)
		}
	})
}

func FuzzIndexicals(f *testing.F) {
	for _, file := range seeds(f, ".idx") {
		f.Add(file.text, "")
	}
	f.Fuzz(func(t *testing.T, text, edits string) {
		r := trial{t, disk{"m.idx": edited(text, edits)}}
		for _, options := range []idx.Options{{GenProp: true}, {GenReif: "_reif", GenPropForce: true, DomToBounds: true}} {
			var program *idx.Program
			if !r.call("load", func(ctx context.Context) (err error) {
				program, err = idx.Load(ctx, idx.Input{File: "m.idx", Open: r.files.open}, options)
				return err
			}) {
				return
			}
			r.call("statistics", func(ctx context.Context) error { return errorOf(program.Statistics(ctx)) })
			for _, target := range idx.Targets() {
				r.call(target, func(ctx context.Context) error { return errorOf(program.Compile(ctx, target, "m")) })
			}
		}
	})
}

// FuzzData reads each file both as a model's data and as its solution.
func FuzzData(f *testing.F) {
	var pairs []pair
	for _, extension := range []string{".esra", ".bup"} {
		pairs = append(pairs, modelsWithData(f, extension)...)
	}
	for i, p := range pairs {
		f.Add(p.data.text, "", uint8(i))
	}
	f.Fuzz(func(t *testing.T, text, edits string, which uint8) {
		p := pairs[int(which)%len(pairs)]
		r := trial{t, disk{p.model.name: p.model.text, p.data.name: edited(text, edits)}}
		r.call("trees", func(ctx context.Context) error {
			return errorOf(esra.Trees(ctx, r.input(esra.Input{Model: p.data.name})))
		})
		if problem := r.load(esra.Input{Model: p.model.name, Data: []string{p.data.name}}); problem != nil {
			r.compile(problem, "dimacs")
			r.call("verify", func(ctx context.Context) error { return errorOf(problem.Verify(ctx, p.data.name, small)) })
		}
	})
}

// The models that the files of other tools are read for.
var foreignModels = disk{
	"m.esra": `enum Crew ...; int n = ...; int a[1..n, Crew] = ...; {int} S[Crew] = ...; struct pair { Crew c; int k; };
		{pair} P = ...; var bag(Crew, 0..3) B; var int x[0..1] in 0..9; solve x[0] >= n;`,
	"m.bup": "viewpoint: param enum Crew; param int n; param int a[n][sizeof(Crew)]; param set S[sizeof(Crew)]; var x[2]; constraints: x[0];",
}

func FuzzDzn(f *testing.F) {
	fuzzForeign(f, "d.dzn",
		`int: n = 1 + 4 div 3; enum Crew = {ann, 'b o'}; a = [| ann: 'b o': | 1: 1, 2 | 2: -3, 0x4 |]; S = [1..3 union {8}, {}]; % all
		P = [(c: ann, k: 2^3)];`,
		`n = card(Crew); Crew = anon_enum(2); a = array2d(1..n, Crew, [1, 2] ++ [true, 4]); array[Crew] of set of int: S = [{1}, 2..n]; P = [||];`,
		"B = [ann: 1];\nx = [0: 4, 5];\n_objective = 3;\n----------\n==========\n")
}

func FuzzEssence(f *testing.F) {
	fuzzForeign(f, "d.param", `language Essence 1.3 $ all
		letting Crew be new type enum {ann, bo} letting n be 2 ** 1 letting a be [[1, 2; Crew], [3, -4; Crew]; int(1..n)]
		letting S be function(ann --> {1, 2}, bo --> {}) letting P be relation((ann, 1), record {c = bo, k = 7 % 2})`,
		"letting Crew be new type of size 2 letting B be mset(Crew_1, Crew_1) letting x : matrix indexed by [int(0..1)] of int = sequence(4, 5)")
}

func FuzzMiniZincJSON(f *testing.F) {
	fuzzForeign(f, "d.json", `{"Crew": [{"e": "ann"}, {"e": "T", "i": 2}], "n": true, "a": [[1, 2]], "S": [{"set": [[1, 3], 5]}, {"set": []}], "P": []}`)
}

// fuzzForeign reads each file both as data and as a solution.
func fuzzForeign(f *testing.F, name string, texts ...string) {
	for _, text := range texts {
		f.Add(text, "")
	}
	f.Fuzz(func(t *testing.T, text, edits string) {
		for _, model := range []string{"m.esra", "m.bup"} {
			r := trial{t, disk{
				model: foreignModels[model], name: edited(text, edits),
				"d.dat": "Crew = {ann}; n = 1; a = [[1]]; S = [{}]; P = {};",
			}}
			r.call("tokens", func(ctx context.Context) error { return errorOf(esra.Tokens(ctx, r.input(esra.Input{Model: name}))) })
			r.call("trees", func(ctx context.Context) error { return errorOf(esra.Trees(ctx, r.input(esra.Input{Model: name}))) })
			if problem := r.load(esra.Input{Model: model, Data: []string{name}}); problem != nil {
				r.compile(problem)
			}
			problem := r.load(esra.Input{Model: model, Data: []string{"d.dat"}})
			if problem == nil {
				t.Fatal(model, "does not load")
			}
			r.call("verify", func(ctx context.Context) error { return errorOf(problem.Verify(ctx, name, small)) })
		}
	})
}

const ruledModel = `range R 1..3; var R->R F; var R+>R G; var {R} S; var int x in R;
solve { injective(F); card(S) = x; G[1] = F[x] };`

func FuzzRules(f *testing.F) {
	for _, file := range seeds(f, ".yaml") {
		f.Add(file.text, "")
	}
	f.Fuzz(func(t *testing.T, text, edits string) {
		r := trial{t, disk{"r.yaml": edited(text, edits), "m.esra": ruledModel}}
		if !r.call("rules", func(ctx context.Context) error {
			rules, err := esra.LoadRules(ctx, "r.yaml", r.files.open)
			if err != nil {
				return err
			}
			rules.Choices()
			return errorOf(rules.YAML())
		}) {
			return
		}
		if problem := r.load(esra.Input{Model: "m.esra", Rules: "r.yaml"}); problem != nil {
			r.compile(problem, "dimacs", "opl+", "minizinc")
		}
	})
}

func FuzzDIMACS(f *testing.F) {
	for _, extension := range []string{".cnf", ".wcnf"} {
		for _, file := range seeds(f, extension) {
			f.Add(file.text, "")
		}
	}
	f.Add("p wcnf 3 3 10\n10 1 -2 0\n3 2 0\n4 -1 3 0\n", "")
	f.Add("c soft and hard\nh 1 -2 0\n3 2 0\n4 -1 3 0\n", "")
	f.Fuzz(func(t *testing.T, text, edits string) {
		for _, name := range []string{"m.cnf", "m.wcnf"} {
			r := trial{t, disk{name: edited(text, edits)}}
			if problem := r.load(esra.Input{Model: name}); problem != nil {
				r.compile(problem, clauseFormats...)
			}
		}
	})
}

// FuzzSolverOutput reads each file both as another solver's answer and as a result of our own.
func FuzzSolverOutput(f *testing.F) {
	models := disk{
		"m.esra": "var int x in 1..3; var {1..2} S; maximize x subject to { card(S) < x };",
		"m.bup":  "viewpoint: var x[3]; constraints: x[0] | !x[1];",
		"m.cnf":  "p cnf 3 2\n1 -2 0\n2 3 0\n",
		"m.wcnf": "h 1 -2 0\n3 2 0\n4 -1 3 0\n",
	}
	for _, answer := range []string{
		"", "o 3´\n", "c comment\ns SATISFIABLE\nv 1 -2\nv 3 0\n", "s UNSATISFIABLE\n", "s UNKNOWN\n", "SAT\n1 2 3 0\n", "UNSAT\n",
		"o 3\no 0\ns OPTIMUM FOUND\nv 111\n", "s OPTIMUM FOUND\nv x1 -x2 x3\n", "s SATISFIABLE\nv 1 2 3 4 5 6 7 8 0\n",
		"x = 3;\nS = {1, 2};\n", `{"x": [true, false, true]}`,
		`{"status": "optimal", "objective": 3, "solutions": [{"x": 3, "S": [1]}]}`,
	} {
		f.Add(answer, "")
	}
	f.Fuzz(func(t *testing.T, text, edits string) {
		for _, name := range []string{"m.esra", "m.bup", "m.cnf", "m.wcnf"} {
			r := trial{t, disk{name: models[name], "answer": edited(text, edits)}}
			problem := r.load(esra.Input{Model: name})
			if problem == nil {
				continue
			}
			r.call("decode", func(ctx context.Context) error {
				result, err := problem.Decode(ctx, "answer", small)
				var refusal *esra.Error
				if errors.As(err, &refusal) && (strings.HasPrefix(refusal.Diagnostics[0].Message, "this is no answer") ||
					refusal.Diagnostics[0].File == "answer") {
					return nil // The solver's fault, not ours.
				}
				if result.Solution == nil {
					return err
				}
				return errors.Join(err, errorOf(result.Solution.Text()), errorOf(result.Solution.MarshalJSON()))
			})
			r.call("verify", func(ctx context.Context) error { return errorOf(problem.Verify(ctx, "answer", small)) })
		}
	})
}

// compile stops at the first format that runs out of time, because the others would too.
func (r trial) compile(problem *esra.Problem, formats ...string) {
	r.call("check", func(ctx context.Context) error { return problem.Check(ctx, small) })
	for _, format := range formats {
		late := false
		r.call(format, func(ctx context.Context) error {
			_, err := problem.Compile(ctx, io.Discard, esra.CompileOptions{Options: small, To: format, Debug: format == "dimacs"})
			late = ctx.Err() != nil
			return err
		})
		if late {
			return
		}
	}
}
