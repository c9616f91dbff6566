// Package background runs a step of a compiler on a goroutine of its own, so that the caller can leave as soon
// as its context ends, even while the step waits for a slow file.
package background

import (
	"context"
	"runtime"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// Run returns what work does, which must catch its own panics, and the diagnostics that it listed. If ctx ends
// before Run does, the list is nil and the error is that of ctx.
func Run[T any](ctx context.Context, work func(*source.List) (T, error)) (T, *source.List, error) {
	var (
		value, none T
		list        source.List
		err         error
	)
	done := make(chan struct{})
	go func() {
		defer close(done)
		growStack()
		value, err = work(&list)
	}()
	select {
	case <-ctx.Done():
	case <-done:
	}
	if ctx.Err() != nil {
		return none, nil, ctx.Err()
	}
	return value, &list, err
}

// growStack gives a new goroutine the stack that parsing needs, at once. Doubling a deep stack is slow, for
// each frame on it must be looked up.
//
//go:noinline
func growStack() {
	var frame [100 << 10]byte
	runtime.KeepAlive(&frame)
}
