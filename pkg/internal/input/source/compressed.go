package source

import (
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"io"
	"path/filepath"
	"strings"

	"github.com/ulikunitz/xz"
)

// A compression is a format that any input may come in. It is told by how a file starts, so that it is found on
// standard input too, and so that a file which a browser has unpacked can keep its name.
type compression struct {
	name, extension string
	starts          func(raw []byte) bool
	open            func(io.Reader) (io.Reader, error)
}

var compressions = []compression{
	{"gzip", ".gz", startsGzip, func(r io.Reader) (io.Reader, error) { return gzip.NewReader(r) }},
	{"xz", ".xz", startsXZ, func(r io.Reader) (io.Reader, error) { return xz.NewReader(r) }},
	{"bzip2", ".bz2", startsBzip2, func(r io.Reader) (io.Reader, error) { return bzip2.NewReader(r), nil }},
}

func startsGzip(raw []byte) bool { return bytes.HasPrefix(raw, []byte("\x1f\x8b")) }

func startsXZ(raw []byte) bool { return bytes.HasPrefix(raw, []byte("\xfd7zXZ\x00")) }

// startsBzip2 asks for the mark of a block, or of the end, too: a name may start with BZh.
func startsBzip2(raw []byte) bool {
	return len(raw) >= 10 && string(raw[:3]) == "BZh" && (string(raw[4:10]) == "1AY&SY" || string(raw[4:10]) == "\x17rE8P\x90")
}

// Uncompressed returns path without its extension, if that is one of a compressed file.
func Uncompressed(path string) string {
	extension := filepath.Ext(path)
	for _, c := range compressions {
		if strings.EqualFold(extension, c.extension) {
			return strings.TrimSuffix(path, extension)
		}
	}
	return path
}

// decompress returns what a compressed file holds, and any other as it is.
func decompress(path string, raw []byte, limit Limit) ([]byte, error) {
	for _, c := range compressions {
		if !c.starts(raw) {
			continue
		}
		content, err := c.unpack(raw, limit.Bytes)
		switch {
		case errors.Is(err, errTooLarge):
			return nil, Errorf(Whole(path), "decompressed, the file is past the limit of %s", limit.Words)
		case errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF):
			return nil, Errorf(Whole(path), "this %s file is cut short", c.name)
		case err != nil:
			return nil, Errorf(Whole(path), "this %s file cannot be decompressed: %s", c.name, strings.TrimPrefix(err.Error(), c.name+": "))
		}
		return content, nil
	}
	return raw, nil
}

var errTooLarge = errors.New("too large")

// keptUncounted is how much is decompressed before the size of the whole is known. Anything longer is counted
// first and then decompressed again, so that a file which is past the limit takes no memory.
const keptUncounted = 32 << 20

func (c compression) unpack(raw []byte, most int64) ([]byte, error) {
	if startsXZ(raw) {
		// The library is too slow to count to the limit, but the file states its size.
		size, err := xzSize(raw)
		if err != nil {
			return nil, err
		}
		return c.unpackSized(raw, size, most)
	}
	reader, err := c.open(bytes.NewReader(raw))
	if err != nil {
		return nil, err
	}
	kept, err := io.ReadAll(io.LimitReader(reader, min(keptUncounted, most)))
	if err != nil {
		return nil, err
	}
	rest, err := io.Copy(io.Discard, io.LimitReader(reader, most+1-int64(len(kept))))
	if err != nil || rest == 0 {
		return kept, err
	}
	return c.unpackSized(raw, int64(len(kept))+rest, most)
}

func (c compression) unpackSized(raw []byte, size, most int64) ([]byte, error) {
	if size > most {
		return nil, errTooLarge
	}
	reader, err := c.open(bytes.NewReader(raw))
	if err != nil {
		return nil, err
	}
	content := make([]byte, size)
	if _, err := io.ReadFull(reader, content); err != nil {
		return nil, err
	}
	// Reading on to the end compares the checksum.
	if extra, err := io.CopyN(io.Discard, reader, 1); extra > 0 {
		return nil, errors.New("it holds more than it states")
	} else if !errors.Is(err, io.EOF) {
		return nil, err
	}
	return content, nil
}
