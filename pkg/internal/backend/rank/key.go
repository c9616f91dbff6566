package rank

// This file makes the keys by which a log knows a run. Logs are kept, so the same parts must always give the same key.

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"os"
	"runtime/debug"
	"slices"
	"sync"
)

// Key returns the key of a run that depends on parts, and on the version of this module.
func Key(parts ...any) string { return Digest(append([]any{ownVersion()}, parts...)...) }

// Digest returns a hash of the JSON form of parts.
func Digest(parts ...any) string {
	text, err := json.Marshal(parts)
	if err != nil {
		panic(err) // the parts are plain data
	}
	sum := sha256.Sum256(text)
	return hex.EncodeToString(sum[:])
}

// ownVersion is that of this module, since the times of two versions do not compare.
var ownVersion = sync.OnceValue(func() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, module := range append(slices.Clip(info.Deps), &info.Main) {
			if module.Path == "github.com/esra-lang/esra" {
				return module.Version
			}
		}
	}
	return ""
})

// Files reads each file once, so that every dataset has the same model, even one from a pipe. It keeps a hash of
// what was read.
type Files struct {
	open func(path string) (io.ReadCloser, error)
	kept map[string][]byte
	// digests holds one for each file that was read since the last call of TakeDigests.
	digests [][sha256.Size]byte
}

// NewFiles returns the files that open gives, or if that is nil, those on the disk.
func NewFiles(open func(path string) (io.ReadCloser, error)) *Files {
	if open == nil {
		open = func(path string) (io.ReadCloser, error) { return os.Open(path) }
	}
	return &Files{open: open, kept: map[string][]byte{}}
}

// TakeDigests returns a hash of each file that was read since the last call.
func (f *Files) TakeDigests() [][sha256.Size]byte {
	digests := f.digests
	f.digests = nil
	return digests
}

// Open opens a file, or what was read from it before.
func (f *Files) Open(path string) (io.ReadCloser, error) {
	keep := func(text []byte) {
		f.kept[path], f.digests = text, append(f.digests, sha256.Sum256(text))
	}
	if text, ok := f.kept[path]; ok {
		keep(text)
		return io.NopCloser(bytes.NewReader(text)), nil
	}
	file, err := f.open(path)
	if err != nil {
		return nil, err
	}
	return &keptFile{file: file, keep: keep}, nil
}

// A keptFile hands over what was read from it when it is closed.
type keptFile struct {
	file io.ReadCloser
	text []byte
	keep func([]byte)
}

func (f *keptFile) Read(into []byte) (int, error) {
	n, err := f.file.Read(into)
	f.text = append(f.text, into[:n]...)
	return n, err
}

// Stat lets a file that is too large be refused unread.
func (f *keptFile) Stat() (fs.FileInfo, error) {
	if file, ok := f.file.(fs.File); ok {
		return file.Stat()
	}
	return nil, errors.ErrUnsupported
}

func (f *keptFile) Close() error {
	f.keep(f.text)
	return f.file.Close()
}
