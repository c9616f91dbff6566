package source

import (
	"bytes"
	"compress/gzip"
	"encoding/hex"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ulikunitz/xz"
)

func packed(t testing.TB, format string, content []byte) []byte {
	var out bytes.Buffer
	var writer io.WriteCloser = gzip.NewWriter(&out)
	if format == "xz" {
		var err error
		if writer, err = (xz.WriterConfig{BlockSize: 150_000}).NewWriter(&out); err != nil {
			t.Fatal(err)
		}
	}
	if _, err := writer.Write(content); err != nil || writer.Close() != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// bzipped returns "n = 4;\n" as bzip2 writes it, for Go has no writer.
func bzipped() []byte {
	raw, _ := hex.DecodeString("425a68393141592653591a768525000003590000104000040a0001200022186830094a230bb9229c28480d3b429280")
	return raw
}

func TestDecompress(t *testing.T) {
	noise := make([]byte, 100_000)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	mixed := append(bytes.Repeat([]byte("1 -2 0\n"), 30_000), noise...)
	for _, c := range []struct {
		name         string
		raw, content []byte
	}{
		{"gzip", packed(t, "gzip", mixed), mixed},
		{"xz", packed(t, "xz", mixed), mixed},
		{"bzip2", bzipped(), []byte("n = 4;\n")},
	} {
		size := int64(len(c.content))
		if got, err := decompress("f", bytes.Repeat(c.raw, 2), Limit{Bytes: 2 * size}); err != nil || !bytes.Equal(got, bytes.Repeat(c.content, 2)) {
			t.Errorf("%s, twice over: got %d bytes and %v", c.name, len(got), err)
		}
		refused := func(raw []byte, limit int64, want string) {
			if _, err := decompress("f", raw, Limit{Bytes: limit}); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %s", c.name, err, want)
			}
		}
		refused(c.raw, size-1, "past the limit")
		refused(c.raw[:len(c.raw)/2], size, "cut short")
		refused(c.raw[:len(c.raw)-1], size, "cut short")
		damaged := bytes.Clone(c.raw)
		damaged[len(damaged)/4]++
		refused(damaged, 2*size, "f: error: this "+c.name)
	}
}

func TestALongFileIsCountedFirst(t *testing.T) {
	content := bytes.Repeat([]byte("0123456\n"), keptUncounted/8+1)
	if got, err := decompress("f", packed(t, "gzip", content), DataLimit); err != nil || !bytes.Equal(got, content) {
		t.Errorf("got %d bytes and %v", len(got), err)
	}
}

func TestExtension(t *testing.T) {
	for path, want := range map[string]string{"a.b/f.CNF.GZ": ".cnf", "f.dzn.bz2": ".dzn", "f.xz": "", "f.json": ".json"} {
		if got := Extension(path); got != want {
			t.Errorf("%s: got %q", path, got)
		}
	}
}

func FuzzDecompress(f *testing.F) {
	f.Add(packed(f, "gzip", []byte("n = 4;\n")))
	f.Add(packed(f, "xz", []byte("n = 4; m = 4; k = 4;\n")))
	f.Add(bzipped())
	f.Fuzz(func(t *testing.T, raw []byte) {
		limit := Limit{Bytes: int64(len(raw)) + 1000}
		if got, _ := decompress("f", raw, limit); int64(len(got)) > limit.Bytes {
			t.Errorf("got %d bytes", len(got))
		}
	})
}
