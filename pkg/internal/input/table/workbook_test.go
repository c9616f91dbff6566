package table_test

import (
	"errors"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"github.com/xuri/excelize/v2"
)

func TestHiddenSheetIsReadWithAWarning(t *testing.T) {
	book := excelize.NewFile()
	_, sheetErr := book.NewSheet("Old")
	err := errors.Join(sheetErr, book.SetSheetRow("Old", "A1", &[]any{"n", 3}), book.SetSheetVisible("Old", false))
	raw, writeErr := book.WriteToBuffer()
	if err := errors.Join(err, writeErr); err != nil {
		t.Fatal(err)
	}
	p := problem{model: "int n = ...;", files: []txtar.File{{Name: "b.xlsx", Data: raw.Bytes()}}}
	const want = "b.xlsx[Old]:A1: warning: n is read from the sheet Old, which is hidden\nn = 3\n"
	if got := p.read(t); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
