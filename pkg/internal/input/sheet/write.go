package sheet

// This file writes workbooks.

import (
	"archive/zip"
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"iter"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A Page is a sheet to be written. Its name must be one that a spreadsheet allows; see Names.
type Page struct {
	Name   string
	Header []string
	// Rows yields cells that are Text, Number or Boolean. It may reuse the slice.
	Rows iter.Seq[[]Cell]
}

const (
	declaration    = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	mainSpace      = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	relationsSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageSpace   = "http://schemas.openxmlformats.org/package/2006/"
	contentType    = "application/vnd.openxmlformats-officedocument.spreadsheetml."

	// styles has three for cells: plain, bold for headers, and one that keeps text as text when it is edited.
	styles = `<styleSheet xmlns="` + mainSpace + `"><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>` +
		`<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>` +
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
		`<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>` +
		`<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>` +
		`<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>` +
		`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`
	headerStyle, textStyle = 1, 2

	columnWidth = 16
	longestName = 31
	longestText = 32767
)

// Names returns a name for the sheet of each title. A spreadsheet wants them short, and different in more than case.
// The titles must not hold any of \ / ? * [ ] or :.
func Names(titles []string) []string {
	// Excel keeps the name History for itself.
	names, taken := make([]string, len(titles)), map[string]bool{"history": true}
	for i, title := range titles {
		for copies, suffix := 1, ""; names[i] == "" || taken[strings.ToLower(names[i])]; copies++ {
			letters := []rune(title)
			names[i] = string(letters[:min(len(letters), longestName-len(suffix))]) + suffix
			suffix = "~" + strconv.Itoa(copies+1)
		}
		taken[strings.ToLower(names[i])] = true
	}
	return names
}

// WriteWorkbook writes pages as an Excel workbook. No cell of it is a formula.
func WriteWorkbook(w io.Writer, pages []Page) error {
	var types, sheets, relations strings.Builder
	for i, page := range pages {
		fmt.Fprintf(&types, `<Override PartName="/xl/worksheets/sheet%d.xml" ContentType="%sworksheet+xml"/>`, i+1, contentType)
		fmt.Fprintf(&sheets, `<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`, escape(page.Name), i+1)
		fmt.Fprintf(&relations, `<Relationship Id="rId%d" Type="%s/worksheet" Target="worksheets/sheet%[1]d.xml"/>`, i+1, relationsSpace)
	}
	const relationships = `<Relationships xmlns="` + packageSpace + `relationships">`
	archive := zip.NewWriter(w)
	for _, part := range []struct{ name, text string }{
		{"[Content_Types].xml", `<Types xmlns="` + packageSpace + `content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="` + contentType + `sheet.main+xml"/>` +
			`<Override PartName="/xl/styles.xml" ContentType="` + contentType + `styles+xml"/>` + types.String() + `</Types>`},
		{"_rels/.rels", relationships +
			`<Relationship Id="rId1" Type="` + relationsSpace + `/officeDocument" Target="xl/workbook.xml"/></Relationships>`},
		{"xl/workbook.xml", `<workbook xmlns="` + mainSpace + `" xmlns:r="` + relationsSpace + `"><bookViews><workbookView/></bookViews>` +
			`<sheets>` + sheets.String() + `</sheets></workbook>`},
		{"xl/_rels/workbook.xml.rels", relationships + relations.String() +
			`<Relationship Id="styles" Type="` + relationsSpace + `/styles" Target="styles.xml"/></Relationships>`},
		{"xl/styles.xml", styles},
	} {
		err := writePart(archive, part.name, func(out *bufio.Writer) error {
			_, err := out.WriteString(part.text)
			return err
		})
		if err != nil {
			return err
		}
	}
	for i, page := range pages {
		if err := writePart(archive, fmt.Sprintf("xl/worksheets/sheet%d.xml", i+1), page.write); err != nil {
			return err
		}
	}
	return archive.Close()
}

func writePart(archive *zip.Writer, name string, write func(*bufio.Writer) error) error {
	// With no time of day in it, the file is the same from run to run.
	part, err := archive.Create(name)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(part)
	fmt.Fprint(out, declaration)
	if err := write(out); err != nil {
		return err
	}
	return out.Flush()
}

// write leaves any error of out for its Flush.
func (p Page) write(out *bufio.Writer) error {
	fmt.Fprintf(out, `<worksheet xmlns="%s"><sheetViews><sheetView workbookViewId="0">`+
		`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`+
		`<cols><col min="1" max="%d" width="%d" customWidth="1"/></cols><sheetData><row r="1">`, mainSpace, max(1, len(p.Header)), columnWidth)
	for i, title := range p.Header {
		writeText(out, source.CellName(1, i+1), title, headerStyle)
	}
	fmt.Fprint(out, `</row>`)
	row := 1
	for cells := range p.Rows {
		if row++; row > mostRows {
			return p.tooLarge(fmt.Sprintf("more than %d rows", mostRows))
		}
		fmt.Fprintf(out, `<row r="%d">`, row)
		for i, cell := range cells {
			if utf8.RuneCountInString(cell.Text) > longestText {
				return p.tooLarge(fmt.Sprintf("a name of more than %d characters", longestText))
			}
			writeCell(out, source.CellName(row, i+1), cell)
		}
		fmt.Fprint(out, `</row>`)
	}
	fmt.Fprint(out, `</sheetData></worksheet>`)
	return nil
}

func (p Page) tooLarge(what string) error {
	return source.Errorf(source.Span{}, "the sheet %s would have %s, which a workbook cannot hold", p.Name, what).Notef("write a .csv file instead")
}

func writeCell(out *bufio.Writer, name string, cell Cell) {
	switch {
	case cell.Text == "":
	case cell.Kind == Boolean && cell.Text == "TRUE":
		fmt.Fprintf(out, `<c r="%s" t="b"><v>1</v></c>`, name)
	case cell.Kind == Boolean:
		fmt.Fprintf(out, `<c r="%s" t="b"><v>0</v></c>`, name)
	case cell.Kind == Number && len(strings.TrimLeft(strings.Replace(cell.Text, ".", "", 1), "-0")) <= mostDigits:
		fmt.Fprintf(out, `<c r="%s"><v>%s</v></c>`, name, cell.Text)
	default:
		// A longer number is text too, or the spreadsheet would round it.
		writeText(out, name, cell.Text, textStyle)
	}
}

func writeText(out *bufio.Writer, name, text string, style int) {
	fmt.Fprintf(out, `<c r="%s" s="%d" t="inlineStr"><is><t>%s</t></is></c>`, name, style, escape(text))
}

func escape(text string) string {
	if unescape(text) != text {
		text = strings.ReplaceAll(text, "_x", "_x005F_x")
	}
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a Builder takes everything
	return out.String()
}
