package source

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestEveryEncodingAndLineEndGivesTheSameText(t *testing.T) {
	const want = "// Välj en ort – 5 €\nOrt = {Åre, Malmö};\n"
	for name, scheme := range map[string]encoding.Encoding{
		"UTF-8":                unicode.UTF8,
		"UTF-8 with a mark":    unicode.UTF8BOM,
		"UTF-16LE":             unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":             unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE with a mark": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE with a mark": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"Windows-1252":         charmap.Windows1252,
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			raw, err := scheme.NewEncoder().Bytes([]byte(strings.ReplaceAll(want, "\n", end)))
			if err != nil {
				t.Fatal(err)
			}
			if file, err := Decode("d.dat", raw); err != nil || file.Text != want {
				t.Errorf("%s with %q: got %+v, %v", name, end, file, err)
			}
		}
	}
}

func TestDecodeComposesAccentsAndReplacesNoBreakSpaces(t *testing.T) {
	file, err := Decode("d.dat", []byte("A\u030are,\u00a0Lund"))
	if err != nil || file.Text != "\u00c5re, Lund" {
		t.Errorf("got %+v, %v", file, err)
	}
}

func TestDecodeRefusesBinaryFiles(t *testing.T) {
	_, err := Decode("m.bup", []byte("\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00"))
	if err == nil || !strings.HasPrefix(err.Error(), "m.bup: error: this is not a text file") {
		t.Errorf("got %v", err)
	}
}

func TestReadKeepsTheLimit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "m.esra")
	if err := os.WriteFile(path, []byte("12345"), 0o600); err != nil {
		t.Fatal(err)
	}
	stream := func(string) (io.ReadCloser, error) { return io.NopCloser(strings.NewReader("12345")), nil }
	for _, open := range []Opener{nil, stream} {
		if file, err := open.Read(path, Limit{5, "5 bytes"}); err != nil || file.Text != "12345" {
			t.Errorf("at the limit: got %+v, %v", file, err)
		}
		if _, err := open.Read(path, Limit{4, "4 bytes"}); err == nil || !strings.HasSuffix(err.Error(), "past the limit of 4 bytes") {
			t.Errorf("past the limit: got %v", err)
		}
	}
}

func TestReadNamesAMissingFileOnce(t *testing.T) {
	path := filepath.Join(t.TempDir(), "nowhere.esra")
	_, err := Opener(nil).Read(path, ModelLimit)
	if !errors.Is(err, fs.ErrNotExist) || strings.Count(err.Error(), path) != 1 {
		t.Errorf("got %v", err)
	}
}

func TestDecodeNamesTheByteThatDoesNotBelong(t *testing.T) {
	for raw, want := range map[string]string{
		"a = 'Malmö';\r\nb = 'V\xe4xjö';": "d.dat:2:7: error: this file mixes encodings",
		"\ufeffb = '\xe4';":               "d.dat:1:6: error: this file mixes encodings",
		"a = 'Москва\xe4';":               "d.dat:1:12: error: this file mixes encodings",
		"a = 1;\nbc\x00 = 2;":             "d.dat:2:3: error: a text file cannot hold a zero byte",
	} {
		if _, err := Decode("d.dat", []byte(raw)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", raw, err, want)
		}
	}
}

func TestWindows1252MayLookLikeUTF8ByChance(t *testing.T) {
	if file, err := Decode("d.dat", []byte("\x84Fu\xdf\x93")); err != nil || file.Text != "„Fuß“" {
		t.Errorf("got %+v, %v", file, err)
	}
}
