package esra

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A dataset is the model with one data file, or with none.
type dataset struct {
	path    string
	problem *Problem
	// digest stands for all that the problem was made from, whatever the files are called.
	digest string
}

func loadDatasets(ctx context.Context, in Input) ([]dataset, error) {
	files := &rereader{disk: in.Open, kept: map[string][]byte{}}
	if files.disk == nil {
		files.disk = func(path string) (io.ReadCloser, error) { return os.Open(path) }
	}
	paths := in.Data
	in.Open, in.Ask = files.open, nil
	var all []dataset
	// The problems share one lock for warnings, and each warning about the model is given once.
	shared := &Problem{warn: in.Warn, warned: map[string]bool{}}
	in.Warn = shared.warnOnce
	for i := range max(len(paths), 1) {
		var d dataset
		if len(paths) > 0 {
			d.path, in.Data = paths[i], paths[i:i+1]
		}
		files.digests = nil
		var err error
		if d.problem, err = Load(ctx, in); err != nil {
			return nil, err
		}
		d.digest, err = stage(ctx, d.problem, func(list *source.List) (string, error) {
			d.problem.language.bind(ctx, false, list)
			var rules []byte
			var err error
			if m, ok := d.problem.language.(*esraModel); ok {
				rules, err = m.rules.YAML()
			}
			return digest(d.problem.languageName, files.digests, rules, append([]string{}, in.Defines...)), err
		})
		if err != nil {
			return nil, onData(err, d.path)
		}
		all = append(all, d)
	}
	return all, nil
}

func (p *Problem) warnOnce(d Diagnostic) {
	p.warning.Lock()
	defer p.warning.Unlock()
	if p.warn != nil && !p.warned[d.Text] {
		p.warned[d.Text] = true
		p.warn(d)
	}
}

// onData says which data file an error in the model is about.
func onData(err error, path string) error {
	failed, ok := errors.AsType[*Error](err)
	if !ok || path == "" {
		return err
	}
	return annotated(failed, "with the data of "+path)
}

// annotated returns a copy of failed whose last diagnostic has one more note.
func annotated(failed *Error, note string) *Error {
	copied := &Error{Kind: failed.Kind, Diagnostics: append([]Diagnostic{}, failed.Diagnostics...)}
	last := &copied.Diagnostics[len(copied.Diagnostics)-1]
	last.Notes, last.Text = append(append([]string{}, last.Notes...), note), last.Text+"\n  "+note
	return copied
}

// A rereader reads each file once, so that every problem has the same model, even one from a pipe.
type rereader struct {
	disk func(path string) (io.ReadCloser, error)
	kept map[string][]byte
	// digests holds one for each file that was read.
	digests [][sha256.Size]byte
}

func (r *rereader) open(path string) (io.ReadCloser, error) {
	keep := func(text []byte) {
		r.kept[path], r.digests = text, append(r.digests, sha256.Sum256(text))
	}
	if text, ok := r.kept[path]; ok {
		keep(text)
		return io.NopCloser(bytes.NewReader(text)), nil
	}
	file, err := r.disk(path)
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
