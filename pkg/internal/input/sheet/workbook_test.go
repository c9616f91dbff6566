package sheet_test

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"

	"github.com/esra-lang/esra/pkg/internal/input/sheet"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// withOneRow returns a workbook whose main part has some elements after its sheets. Its styles 1 and 2 are a date and
// a time, and the part for shared texts that it names is missing.
func withOneRow(t *testing.T, settings, cells string) []byte {
	var raw bytes.Buffer
	archive := zip.NewWriter(&raw)
	for name, text := range map[string]string{
		"_rels/.rels": `<Relationships><Relationship Id="a" Type="x/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="x/worksheet" Target="/xl/one.xml"/>` +
			`<Relationship Id="b" Type="x/styles" Target="./styles.xml"/>` +
			`<Relationship Id="c" Type="x/sharedStrings" Target="none.xml"/></Relationships>`,
		"xl/workbook.xml": `<workbook><sheets><sheet name="One" state="hidden" r:id="a"/><sheet name="Module1" r:id=""/></sheets>` +
			settings + `</workbook>`,
		"xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs></styleSheet>`,
		"xl/one.xml":    `<x:worksheet><x:sheetData><x:row>` + cells + `</x:row></x:sheetData></x:worksheet>`,
	} {
		part, err := archive.Create(name)
		must(t, err)
		_, err = part.Write([]byte(text))
		must(t, err)
	}
	must(t, archive.Close())
	return raw.Bytes()
}

func TestCellsAsProgramsWriteThem(t *testing.T) {
	const formulas = `<c><f>1-1</f><v>0</v></c><c><f>1+1</f><v>2</v></c>`
	for _, test := range []struct{ name, settings, cells, want string }{
		{
			"1904 with Excel's extensions", `<workbookPr date1904="1"/><extLst><ext><x15:workbookPr chartTrackingRefBase="1"/></ext></extLst>`,
			`<c s="1"><v>43844</v></c>`, "2024-01-15",
		},
		{"early in 1900", "", `<c s="1"><v>5</v></c><c s="1"><v>61</v></c>`, "1900-01-05|1900-03-01"},
		{
			"strict dates", "",
			`<c t="d" s="1"><v>2024-01-15</v></c><c t="d" s="1"><v>2024-01-15T09:30:00Z</v></c>` +
				`<c t="d" s="2"><v>09:29:59.99999999999360</v></c><c t="d" s="2"><v>1899-12-30T09:30:00</v></c>`,
			"2024-01-15|2024-01-15 09:30|09:30|09:30",
		},
		{"results of formulas", `<calcPr calcId="191029"/>`, formulas, "0|2"},
		{"a 0 in place of a result", `<calcPr fullCalcOnLoad="1"/>`, formulas, "=1-1|2"},
		{"escapes", "", `<c t="inlineStr"><is><t>å_x000D_b_xD83D__xDE00__x005F_x0041_</t></is></c>`, "å b😀_x0041_"},
		{"runs", "", `<c t="inlineStr"><is><r><t>東</t></r><r><rPr><b/></rPr><t>京</t></r><rPh><t>トウキョウ</t></rPh></is></c>`, "東京"},
	} {
		t.Run(test.name, func(t *testing.T) {
			sheets, err := sheet.ReadWorkbook("b.xlsx", withOneRow(t, test.settings, test.cells), source.DataLimit)
			must(t, err)
			if got := strings.Join(cellsOf(sheets[0]), " "); got != test.want || !sheets[0].Hidden {
				t.Errorf("got %q and hidden %v, want %q and true", got, sheets[0].Hidden, test.want)
			}
		})
	}
}
