package fuzz

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/esra-lang/esra/pkg/esra"
)

const (
	timeLimit = 300 * time.Millisecond
	// grace is how long a call may outlive its context. The fuzzer itself gives up on an input after ten seconds.
	grace = 6 * time.Second
)

var small = esra.Options{MaxSize: 3000}

// A disk holds the text of files by path.
type disk map[string]string

func (d disk) open(path string) (io.ReadCloser, error) {
	text, ok := d[path]
	if !ok {
		return nil, fs.ErrNotExist
	}
	return io.NopCloser(strings.NewReader(text)), nil
}

// A trial makes calls on one set of files.
type trial struct {
	t     *testing.T
	files disk
}

// call reports whether work succeeded. It fails the test if work ends in a fault of ours, or does not end.
func (r trial) call(name string, work func(context.Context) error) bool {
	ctx, cancel := context.WithTimeout(context.Background(), timeLimit)
	defer cancel()
	done := make(chan error, 1)
	go func() { done <- work(ctx) }()
	select {
	case err := <-done:
		var failure *esra.Error
		if errors.As(err, &failure) && failure.Kind == esra.Fault || err != nil && failure == nil && ctx.Err() == nil {
			r.t.Fatalf("%s: %v\nfiles: %q", name, err, r.files)
		}
		return err == nil
	case <-time.After(timeLimit + grace):
		stacks := make([]byte, 1<<15)
		r.t.Fatalf("%s outlives its context\nfiles: %q\n%s", name, r.files, stacks[:runtime.Stack(stacks, true)])
		return false
	}
}

func (r trial) input(in esra.Input) esra.Input {
	in.Open = r.files.open
	return in
}

// load returns nil if the files are refused.
func (r trial) load(in esra.Input) (problem *esra.Problem) {
	r.call("load", func(ctx context.Context) (err error) {
		problem, err = esra.Load(ctx, r.input(in))
		return err
	})
	return problem
}

func errorOf[T any](_ T, err error) error { return err }
