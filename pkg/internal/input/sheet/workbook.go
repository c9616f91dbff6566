package sheet

// This file reads the parts of an Excel workbook (ECMA-376, part 1) that say what its cells hold. It streams them
// through the standard library, since a workbook library builds tables at the start of every process that links it.

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A workbook is one that is being read.
type workbook struct {
	name  string
	parts map[string]*zip.File
	// shared holds the texts that cells refer to by number.
	shared []string
	// clocks says, for each style, whether it shows a number as a date or a time.
	clocks []clock
	// from1904 is set if dates count from 1904, and not from 1900.
	from1904 bool
	// uncalculated is set if the workbook asks for its formulas to be worked out when it is opened. A library that
	// cannot do so itself says this, and may store 0 as the value of each.
	uncalculated bool
	// room is how many more bytes may be unpacked, and textRoom how many more the cells may take.
	room, textRoom int64
}

const (
	// mostText bounds the text of a workbook's cells, which shared strings and gaps can make far larger than its parts.
	mostText = 128 << 20
	// longestToken bounds a tag or a run of text. A cell holds at most 32,767 characters.
	longestToken = 1 << 20
)

var errTooLarge = errors.New("too large")

// ReadWorkbook returns the sheets of a workbook that are not empty. The limit applies to what is unpacked.
func ReadWorkbook(name string, raw []byte, limit source.Limit) ([]*Sheet, error) {
	archive, err := zip.NewReader(bytes.NewReader(raw), int64(len(raw)))
	if err != nil {
		return nil, notWorkbook(name, raw)
	}
	w := &workbook{name: name, parts: map[string]*zip.File{}, room: limit.Bytes, textRoom: mostText}
	// A part that is longer than it says is an error of package zip.
	var size uint64
	for _, part := range archive.File {
		w.parts[partKey(part.Name)] = part
		if size += min(part.UncompressedSize64, uint64(limit.Bytes)+1); size > uint64(limit.Bytes) {
			return nil, source.Errorf(source.Whole(name), "unpacked, the workbook is past the limit of %s", limit.Words)
		}
	}
	sheets, err := w.sheets()
	switch {
	case errors.Is(err, errTooLarge):
		return nil, source.Errorf(source.Whole(name), "the cells of the workbook are past the limit of %d MiB of text", mostText>>20).
			Notef("save its sheets as CSV files, which may be larger")
	case err != nil:
		return nil, source.Errorf(source.Whole(name), "this workbook is damaged, or is not in the format .xlsx: %v", err)
	case len(sheets) == 0:
		return nil, source.Errorf(source.Whole(name), "the workbook is empty")
	}
	return sheets, nil
}

func notWorkbook(name string, raw []byte) error {
	const compoundFile = "\xd0\xcf\x11\xe0"
	switch at := source.Whole(name); {
	case len(raw) == 0:
		return source.Errorf(at, "the file is empty")
	case bytes.HasPrefix(raw, []byte(compoundFile)):
		return source.Errorf(at, "this workbook has a password, or is in the older format .xls").Notef("save it as .xlsx, with no password")
	case bytes.HasPrefix(raw, []byte("PK")):
		return source.Errorf(at, "this workbook is damaged or cut short")
	default:
		return source.Errorf(at, "this is not an Excel workbook").Notef("if it is text with separators, give it the extension .csv")
	}
}

func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

func (w *workbook) sheets() ([]*Sheet, error) {
	top, err := w.relationships("")
	if err != nil {
		return nil, err
	}
	main := top.ofType("officeDocument")
	related, err := w.relationships(main)
	if err != nil {
		return nil, err
	}
	tabs, err := w.readTabs(main)
	if err != nil {
		return nil, err
	}
	if err := w.readShared(related.ofType("sharedStrings")); err != nil {
		return nil, err
	}
	if err := w.readStyles(related.ofType("styles")); err != nil {
		return nil, err
	}
	var sheets []*Sheet
	for _, tab := range tabs {
		s, err := w.worksheet(tab.name, related[tab.id].part)
		if err != nil {
			return nil, err
		}
		s.Hidden = tab.hidden
		if s.Rows() > 0 {
			sheets = append(sheets, s)
		}
	}
	return sheets, nil
}

// A tab is what the main part says of a sheet. Its id is that of the relationship which leads to the cells.
type tab struct {
	name, id string
	hidden   bool
}

// readTabs reads the main part, which lists the sheets and has the settings of the whole workbook.
func (w *workbook) readTabs(part string) ([]tab, error) {
	var tabs []tab
	err := w.walk(part, visitor{start: func(e xml.StartElement) error {
		switch e.Name.Local {
		case "workbookPr":
			// Excel writes a second element of this name among its extensions.
			w.from1904 = w.from1904 || isTrue(attribute(e, "date1904"))
		case "calcPr":
			w.uncalculated = isTrue(attribute(e, "fullCalcOnLoad"))
		case "sheet":
			// A module of macros is listed as a sheet with no part.
			if id := attribute(e, "id"); id != "" {
				state := attribute(e, "state")
				tabs = append(tabs, tab{unescape(attribute(e, "name")), id, state == "hidden" || state == "veryHidden"})
			}
		}
		return w.spendOnEntry()
	}})
	return tabs, err
}

// isTrue reads a Boolean of XML Schema.
func isTrue(text string) bool { return text == "1" || text == "true" }

// A relationship leads from one part to another.
type relationship struct{ kind, part string }

type relationships map[string]relationship

// ofType returns the part of a kind that a workbook has at most one of, or "".
func (all relationships) ofType(kind string) string {
	for _, r := range all {
		if r.kind == kind {
			return r.part
		}
	}
	return ""
}

// relationships returns those of a part by their identifiers, or for "" those of the whole file.
func (w *workbook) relationships(part string) (relationships, error) {
	folder, base := path.Split(part)
	all := relationships{}
	return all, w.walk(folder+"_rels/"+base+".rels", visitor{start: func(e xml.StartElement) error {
		target := attribute(e, "Target")
		if !strings.HasPrefix(target, "/") {
			target = path.Join(folder, target)
		}
		all[attribute(e, "Id")] = relationship{path.Base(attribute(e, "Type")), partKey(target)}
		return w.spendOnEntry()
	}})
}

func (w *workbook) readShared(part string) error {
	// If there is none, a cell that needs it is the error.
	if w.parts[part] == nil {
		return nil
	}
	var text richText
	return w.walk(part, visitor{
		start: func(e xml.StartElement) error { text.open(e.Name.Local); return nil },
		text:  text.add,
		end: func(name string) error {
			if text.close(name); name != "si" {
				return nil
			}
			const header = 16
			w.shared = append(w.shared, text.take())
			return w.spend(header + len(w.shared[len(w.shared)-1]))
		},
	})
}

// spend takes bytes from the room for text.
func (w *workbook) spend(bytes int) error {
	if w.textRoom -= int64(bytes); w.textRoom < 0 {
		return errTooLarge
	}
	return nil
}

// spendOnEntry bounds the number of sheets, relationships and styles.
func (w *workbook) spendOnEntry() error {
	const entrySize = 128
	return w.spend(entrySize)
}

// A visitor receives the tokens of a part. Only start is required.
type visitor struct {
	start func(xml.StartElement) error
	text  func([]byte) error
	end   func(name string) error
}

func (w *workbook) walk(name string, v visitor) error {
	part := w.parts[partKey(name)]
	if part == nil {
		return fmt.Errorf("it lacks the part %q", name)
	}
	// Several sheets may name one part.
	if w.room -= int64(part.UncompressedSize64); w.room < 0 {
		return errTooLarge
	}
	content, err := part.Open()
	if err != nil {
		return err
	}
	defer func() { _ = content.Close() }()
	limited := &io.LimitedReader{R: content}
	decoder := xml.NewDecoder(limited)
	for depth := 0; ; {
		limited.N = longestToken
		token, err := decoder.RawToken()
		switch token := token.(type) {
		case xml.StartElement:
			depth++
			err = v.start(token)
		case xml.CharData:
			if v.text != nil {
				err = v.text(token)
			}
		case xml.EndElement:
			if depth--; v.end != nil {
				err = v.end(token.Name.Local)
			}
		}
		switch {
		case limited.N == 0:
			return fmt.Errorf("%s holds a text that is longer than any cell", name)
		case errors.Is(err, zip.ErrFormat):
			return fmt.Errorf("%s unpacks to more than it says", name)
		case errors.Is(err, io.EOF) && depth == 0:
			return nil
		case errors.Is(err, io.EOF):
			return fmt.Errorf("%s is cut short", name)
		case err != nil:
			return err
		}
	}
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
