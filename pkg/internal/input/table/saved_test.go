package table_test

import (
	"encoding/csv"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"pgregory.net/rapid"

	"github.com/esra-lang/esra/pkg/internal/input/data"
)

// A style is one way in which a spreadsheet saves a table.
type style struct {
	separator                          rune
	title, margin, gaps, spaces, upper bool
	decimals, group                    string
}

func drawStyle(t *rapid.T) style {
	s := style{separator: rapid.SampledFrom([]rune{',', ';', '\t'}).Draw(t, "separator")}
	for _, choice := range []*bool{&s.title, &s.margin, &s.gaps, &s.spaces, &s.upper} {
		*choice = rapid.Bool().Draw(t, "choice")
	}
	marks := rapid.SampledFrom([][2]string{{"", ""}, {"", " "}, {".0", ""}, {",00", "."}, {".00", ","}}).Draw(t, "marks")
	s.decimals, s.group = marks[0], marks[1]
	return s
}

func (s style) number(n int) string {
	text := strconv.Itoa(n)
	if n >= 1000 {
		text = text[:len(text)-3] + s.group + text[len(text)-3:]
	}
	return text + s.decimals
}

func (s style) header(name string) string {
	if s.upper {
		return strings.ToUpper(name)
	}
	return name
}

func (s style) save(name string, rows [][]string) txtar.File {
	var text strings.Builder
	out := csv.NewWriter(&text)
	out.Comma = s.separator
	if s.title {
		_ = out.Write(append([]string{"Costs, by the week"}, make([]string, len(rows[0])-1)...))
	}
	for _, row := range rows {
		row = slices.Clone(row)
		for i := 0; i < len(row) && s.spaces; i++ {
			row[i] = " " + row[i] + " "
		}
		if s.gaps {
			_ = out.Write(make([]string, len(row)))
		}
		if s.margin {
			row = slices.Concat([]string{""}, row, []string{""})
		}
		_ = out.Write(row)
	}
	out.Flush()
	return txtar.File{Name: name, Data: []byte(text.String())}
}

// TestSavedTablesGiveWhatDataDoes saves a random matrix in each shape and style.
func TestSavedTablesGiveWhatDataDoes(outer *testing.T) {
	const model = "enum Shop ...; enum Depot ...; int haul[Shop, Depot] = ...; int n = 1;"
	rapid.Check(outer, func(t *rapid.T) {
		names := func(pool ...string) []string {
			return rapid.SliceOfNDistinct(rapid.SampledFrom(pool), 1, 4, rapid.ID).Draw(t, "names")
		}
		shops, depots := names("kiosk", "St Ives", "a, b", "n", "café", "x;y", "12"), names("north", "N-side", `the "old" one`, "e", "7")
		s := drawStyle(t)
		matrix := [][]string{append([]string{rapid.SampledFrom([]string{"", s.header("Shop"), s.header("haul")}).Draw(t, "corner")}, depots...)}
		pairs := [][]string{{s.header("Depot"), s.header("haul"), s.header("Shop")}}
		var entries []string
		for _, shop := range shops {
			row := []string{shop}
			for _, depot := range depots {
				cost := rapid.IntRange(-5, 20000).Draw(t, "cost")
				row, pairs = append(row, s.number(cost)), append(pairs, []string{depot, s.number(cost), shop})
				entries = append(entries, fmt.Sprintf("<%s, %s>: %d", data.Spell(shop), data.Spell(depot), cost))
			}
			matrix = append(matrix, row)
		}
		clean := fmt.Sprintf("Shop = %s; Depot = %s; haul = #[%s]#;", setOf(shops), setOf(depots), strings.Join(entries, ", "))
		want := problem{model: model, files: []txtar.File{{Name: "clean.dat", Data: []byte(clean)}}}.read(outer)
		for _, file := range []txtar.File{s.save("haul.csv", matrix), s.save("haul.csv", pairs), s.save("routes.csv", pairs)} {
			if got := (problem{model: model, files: []txtar.File{file}}).read(outer); got != want {
				t.Fatalf("%s:\n%s\ngives %swant %s", file.Name, file.Data, got, want)
			}
		}
	})
}

func setOf(names []string) string {
	var members []string
	for _, name := range names {
		members = append(members, data.Spell(name))
	}
	return "{" + strings.Join(members, ", ") + "}"
}

// TestAnyGridIsReadOrRefused fills small grids with the words of the cases, which gets further than random bytes do.
func TestAnyGridIsReadOrRefused(outer *testing.T) {
	paths, _ := filepath.Glob(filepath.Join("testdata", "*.txtar"))
	var models []string
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			outer.Fatal(err)
		}
		for _, section := range archive.Files {
			if section.Name == "model" {
				models = append(models, string(section.Data))
			}
		}
	}
	rapid.Check(outer, func(t *rapid.T) {
		p := problem{model: rapid.SampledFrom(models).Draw(t, "model")}
		words := strings.FieldsFunc(p.model, func(r rune) bool { return strings.ContainsRune(" ;,.=[]{}:#->+()'\n", r) })
		word := rapid.SampledFrom(slices.DeleteFunc(words, func(word string) bool { return word == "int" || word == "enum" }))
		cell := rapid.OneOf(word, rapid.SampledFrom([]string{"", "", "0", "1", "2", "1,200", "a", "Total", "{a}", "1..2", "[1]", "TRUE"}))
		for range rapid.IntRange(1, 2).Draw(t, "files") {
			rows := rapid.SliceOfN(rapid.SliceOfN(cell, 1, 4), 1, 4).Draw(t, "rows")
			p.files = append(p.files, style{separator: ';'}.save(word.Draw(t, "name")+".csv", rows))
		}
		for line := range strings.Lines(p.read(outer)) {
			if strings.HasPrefix(line, "error:") {
				t.Fatalf("this has no place: %s", line)
			}
		}
	})
}
