package sheet_test

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"github.com/esra-lang/esra/pkg/internal/input/sheet"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// cellsOf returns the rows of a sheet with bars between their cells.
func cellsOf(s *sheet.Sheet) (rows []string) {
	for row := range s.Rows() {
		var cells []string
		for column := range s.Columns() {
			cells = append(cells, s.Cell(row, column).Text)
		}
		rows = append(rows, strings.Join(cells, "|"))
	}
	return rows
}

func TestSeparators(t *testing.T) {
	for text, want := range map[string]string{
		"a,b\n1,2\n":                    "a|b 1|2",
		"a;b\n1,5;2,5\n":                "a|b 1,5|2,5",
		"1,5;2,5\n3,5;4,5":              "1,5|2,5 3,5|4,5",
		"a;x,b\nc,1\nd,2\n":             "a;x|b c|1 d|2",
		"a\tb,c\n1\t2,5\n":              "a|b,c 1|2,5",
		"x,y\na;b\n1,5;2\n3;4,5\n":      "x,y| a|b 1,5|2 3|4,5",
		"\"sep=:\"\na:b,c\n":            "a|b,c",
		"SEP=;;;\na;b\n":                "a|b",
		",,\n, \"a\"\"\" ,,b\n\n,c\n":   "a\"|b c|",
		"\"a\nb\",c\n\"d;e;f\",g\n\x1a": "a\nb|c d;e;f|g",
	} {
		s, err := sheet.ReadText(&source.File{Name: "t.csv", Text: text})
		if got := strings.Join(cellsOf(s), " "); err != nil || got != want {
			t.Errorf("%q: got %q, %v; want %q", text, got, err, want)
		}
	}
}

func TestReadsWhatEncodingCSVWrites(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		cell := rapid.StringMatching(`[a",;å]([a",;\t\n ]{0,4}[a",;])?`)
		width := rapid.IntRange(1, 4).Draw(t, "width")
		rows := rapid.SliceOfN(rapid.SliceOfN(cell, width, width), 1, 4).Draw(t, "rows")
		var text strings.Builder
		out := csv.NewWriter(&text)
		out.Comma = rapid.SampledFrom([]rune{',', ';', '\t'}).Draw(t, "separator")
		if err := out.WriteAll(rows); err != nil {
			t.Fatal(err)
		}
		var want []string
		for _, row := range rows {
			want = append(want, strings.Join(row, "|"))
		}
		s, err := sheet.Split(&source.File{Text: text.String()}, byte(out.Comma))
		if got := cellsOf(s); err != nil || !slices.Equal(got, want) {
			t.Fatalf("got %q, %v; want %q", got, err, want)
		}
	})
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// sample returns a workbook that excelize has written.
func sample(t testing.TB) []byte {
	book := excelize.NewFile()
	must(t, book.SetSheetName("Sheet1", "Plan & cost"))
	const name = "Plan & cost"
	tenth, fifth := 0.1, 0.2
	must(t, book.SetSheetRow(name, "B3", &[]any{"=1+1", "007", "two\nlines", true, int64(1) << 60, tenth + fifth, -1e-7}))
	must(t, book.SetSheetRow(name, "B5", &[]any{time.Date(2024, 1, 15, 0, 0, 0, 0, time.UTC), 0.395833333333333, 1200}))
	for cell, format := range map[string]string{"C5": "hh:mm", "D5": `#,##0 "days"`} {
		style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &format})
		must(t, err)
		must(t, book.SetCellStyle(name, cell, cell, style))
	}
	must(t, book.SetCellRichText(name, "E5", []excelize.RichTextRun{{Text: "bo", Font: &excelize.Font{Bold: true}}, {Text: "ld"}}))
	must(t, book.SetCellFormula(name, "F5", "D5*2"))
	_, err := book.NewSheet("Empty")
	must(t, err)
	raw, err := book.WriteToBuffer()
	must(t, err)
	return raw.Bytes()
}

func TestReadsWhatExcelizeWrites(t *testing.T) {
	sheets, err := sheet.ReadWorkbook("b.xlsx", sample(t), source.DataLimit)
	if must(t, err); len(sheets) != 1 || sheets[0].Name != "Plan & cost" {
		t.Fatalf("got the sheets %v", sheets)
	}
	s := sheets[0]
	want := []string{"=1+1|007|two lines|TRUE|1152921504606846976|0.3|-0.0000001", "2024-01-15|09:30|1200|bold|=D5*2||"}
	if got := cellsOf(s); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if s.Cell(0, 0).Kind != sheet.Text || s.Cell(0, 1).Kind != sheet.Text || s.Cell(0, 5).Kind != sheet.Number {
		t.Errorf("text and numbers are confused in %q", s.File.Text)
	}
	const fault = "b.xlsx[Plan & cost]:F5: error: this cell has a formula, but no stored value"
	if got := s.Cell(1, 4).Fault(); got == nil || !strings.HasPrefix(got.Error(), fault) {
		t.Errorf("got %v, want %s", got, fault)
	}
}

func TestExcelizeReadsWhatIsWritten(t *testing.T) {
	row := []sheet.Cell{
		{Text: "=1+1"}, {Text: "<a> & _x0041_"}, {Text: "-12", Kind: sheet.Number},
		{Text: "TRUE", Kind: sheet.Boolean}, {Text: "9007199254740993", Kind: sheet.Number},
	}
	names := sheet.Names([]string{"x", "X", "History", strings.Repeat("n", 40)})
	var pages []sheet.Page
	for _, name := range names {
		pages = append(pages, sheet.Page{Name: name, Header: []string{"head"}, Rows: slices.Values([][]sheet.Cell{row})})
	}
	var raw bytes.Buffer
	must(t, sheet.WriteWorkbook(&raw, pages))
	book, err := excelize.OpenReader(&raw)
	must(t, err)
	if got, want := book.GetSheetList(), []string{"x", "X~2", "History~2", strings.Repeat("n", 31)}; !slices.Equal(got, want) {
		t.Errorf("got the sheets %q, want %q", got, want)
	}
	text := excelize.CellTypeInlineString
	for i, want := range []excelize.CellType{text, text, excelize.CellTypeUnset, excelize.CellTypeBool, text} {
		name := source.CellName(2, i+1)
		value, _ := book.GetCellValue("x", name)
		formula, _ := book.GetCellFormula("x", name)
		if kind, err := book.GetCellType("x", name); err != nil || kind != want || value != row[i].Text || formula != "" {
			t.Errorf("%s: got %q of type %d with the formula %q, %v", name, value, kind, formula, err)
		}
	}
}

// withParts returns a workbook of one sheet, given its rows and its shared texts.
func withParts(t testing.TB, rows, shared string) []byte {
	var raw bytes.Buffer
	archive := zip.NewWriter(&raw)
	for name, text := range map[string]string{
		"_rels/.rels": `<Relationships><Relationship Id="a" Type="x/officeDocument" Target="/xl/book.xml"/></Relationships>`,
		"xl/book.xml": `<x:workbook><x:sheets><x:sheet name="S" r:id="a"/></x:sheets></x:workbook>`,
		"xl/_rels/book.xml.rels": `<Relationships><Relationship Id="a" Type="x/worksheet" Target="s.xml"/>` +
			`<Relationship Id="b" Type="x/sharedStrings" Target="t.xml"/></Relationships>`,
		"xl/s.xml": "<worksheet><sheetData>" + rows + "</sheetData></worksheet>",
		"xl/t.xml": "<sst>" + shared + "</sst>",
	} {
		part, err := archive.Create(name)
		must(t, err)
		_, err = part.Write([]byte(text))
		must(t, err)
	}
	must(t, archive.Close())
	return raw.Bytes()
}

const storedRow = `<row><c t="s"><v>0</v></c><c><f>1+1</f><v>2</v></c><c t="str"><f>""</f><v></v></c><c t="e"><v>#N/A</v></c></row>`

func TestWorkbookParts(t *testing.T) {
	var far strings.Builder
	for row := range 3000 {
		fmt.Fprintf(&far, `<row><c r="XFD%d"><v>1</v></c></row>`, row+1)
	}
	for _, c := range []struct{ rows, shared, want string }{
		{storedRow, `<si><r><t>a_x000D_</t></r><r><t>b</t></r><rPh><t>hint</t></rPh></si>`, "a b|2|#N/A"},
		{storedRow, "", "a cell refers to a text that it does not have"},
		{`<row r="2000000"><c><v>1</v></c></row>`, "", "a cell lies outside its sheet"},
		{`<row><c r="B1"><v>1</v></c><c r="A1"><v>1</v></c></row>`, "", "out of order"},
		{"", "", "the workbook is empty"},
		{`<row>`, "", "cut short"},
		{"", "<si><t>" + strings.Repeat("a", 2<<20) + "</t></si>", "longer than any cell"},
		{strings.Repeat(" ", 5<<20), "", "unpacked, the workbook is past the limit of 4 MiB"},
		{far.String(), "", "past the limit of 128 MiB"},
	} {
		sheets, err := sheet.ReadWorkbook("b.xlsx", withParts(t, c.rows, c.shared), source.Limit{Bytes: 4 << 20, Words: "4 MiB"})
		got := fmt.Sprint(err)
		if len(sheets) > 0 {
			got = cellsOf(sheets[0])[0]
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

// requirePlaces fails unless every cell of s lies in its text.
func requirePlaces(t *testing.T, s *sheet.Sheet) {
	for row := range s.Rows() {
		for column := 0; column < s.Columns() && s.Reaches(row, column); column++ {
			if at := s.Cell(row, column).Span; at.Start > at.End || int(at.End) > len(s.File.Text) {
				t.Fatalf("the cell %d, %d is at %d..%d", row, column, at.Start, at.End)
			}
		}
	}
}

// FuzzWorkbook changes the XML within a workbook, since changes to its bytes seldom get past their checksum.
func FuzzWorkbook(f *testing.F) {
	f.Add(storedRow, "<si><t>a</t></si>", sample(f))
	f.Add(`<row r="3"><c r="C3" t="inlineStr"><is><t>"a"</t></is></c><c t="b"><v>1</v></c><c t="d"><v>2024-01-15</v></c></row>`, "", []byte("PK"))
	f.Fuzz(func(t *testing.T, rows, shared string, whole []byte) {
		for _, raw := range [][]byte{withParts(t, rows, shared), whole} {
			sheets, _ := sheet.ReadWorkbook("b.xlsx", raw, source.DataLimit)
			for _, s := range sheets {
				requirePlaces(t, s)
			}
		}
	})
}
