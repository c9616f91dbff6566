package source

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"
)

func spanOf(file *File, text string) Span {
	start := strings.Index(file.Text, text)
	return file.Span(start, start+len(text))
}

func TestDiagnosticShowsPlaceExcerptAndSuggestion(t *testing.T) {
	file := &File{Name: "depot.esra", Text: "var R->R Supplier;\n\tå & injective(Suplier);\n"}
	got := Errorf(spanOf(file, "Suplier"), "Suplier is not declared").Suggest("Suplier", []string{"R", "Supplier"}).Error()
	want := `depot.esra:2:16: error: Suplier is not declared
    2 |  å & injective(Suplier);
      |                ^^^^^^^
  did you mean Supplier?`
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestExcerptOfALongLineKeepsTheCaretsUnderTheText(t *testing.T) {
	file := &File{Name: "m", Text: strings.Repeat("é", 5000) + "HERE" + strings.Repeat("é", 5000)}
	line, carets, _ := strings.Cut(spanOf(file, "HERE").Place().Excerpt(), "\n")
	before, _, _ := strings.Cut(line, "HERE")
	if utf8.RuneCountInString(line) > 120 || carets[utf8.RuneCountInString(before):] != "^^^^" {
		t.Errorf("got\n%s\n%s", line, carets)
	}
}

func TestControlCodesNeverReachTheTerminal(t *testing.T) {
	file := &File{Name: "m\x1b[2J", Text: "a\x1b[2Jb"}
	if got := Errorf(file.Span(0, 1), "\x1b[2J").Notef("\a").Error(); strings.ContainsAny(got, "\x1b\a") {
		t.Errorf("got %q", got)
	}
}

func TestPlaceInAnEmbeddedTextIsInTheOuterFile(t *testing.T) {
	outer := &File{Name: "rules.yaml", Text: "rules:\n  means: \"x + U\"\n"}
	inner := &File{Text: "x + U", Outer: func(offset int) (*File, int) { return outer, strings.Index(outer.Text, "x") + offset }}
	if place := spanOf(inner, "U").Place(); place.String() != "rules.yaml:2:15" || place.EndColumn != 16 {
		t.Errorf("got %+v", place)
	}
}

func TestPlaceAndOffsetAreInverses(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOf(rapid.SampledFrom([]rune("a\né\t😀")))
		before := text.Draw(t, "before")
		file := &File{Name: "m", Text: before + text.Draw(t, "after")}
		place := file.Span(len(before), len(file.Text)).Place()
		column := utf8.RuneCountInString(before[strings.LastIndex(before, "\n")+1:]) + 1
		if place.Line != strings.Count(before, "\n")+1 || place.Column != column ||
			file.Offset(place.Line, place.Column) != len(before) || !strings.HasSuffix(place.Excerpt(), "^") {
			t.Fatalf("got %+v", place)
		}
	})
}

func TestListDropsRepeatsAndCapsErrors(t *testing.T) {
	var list List
	list.Warnf(Span{}, "odd")
	if list.Add(nil); list.Err() != nil {
		t.Errorf("a warning is no error: got %v", list.Err())
	}
	for i := range MaxErrors + 5 {
		list.Errorf(Span{}, "the same")
		list.Add(fmt.Errorf("fault %d", i))
	}
	if len(list.Items) != 1+MaxErrors || list.Errors() != MaxErrors+6 {
		t.Errorf("got %d items and %d errors", len(list.Items), list.Errors())
	}
	var outer List
	if outer.Add(list.Err()); outer.Error() != list.Error() {
		t.Errorf("got %v", outer.Error())
	}
}

func TestCatchStopsOnlyAnAbort(t *testing.T) {
	throw := func(value any) (err error) {
		defer Catch(&err)
		panic(value)
	}
	if reason := errors.New("too large"); !errors.Is(throw(Abort{reason}), reason) {
		t.Error("the reason was lost")
	}
	defer func() {
		if thrown := recover(); thrown != "a bug" {
			t.Errorf("got %v", thrown)
		}
	}()
	t.Errorf("a bug became %v", throw("a bug"))
}
