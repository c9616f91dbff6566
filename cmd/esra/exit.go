package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"syscall"

	"github.com/esra-lang/esra/internal/memory"
	"github.com/esra-lang/esra/pkg/esra"
)

// The exit statuses.
const (
	exitAnswered = 0
	exitBadInput = 1
	exitUsage    = 2
	exitStopped  = 3
	exitFault    = 4
)

// errUnfinished ends a command that has printed what it had when it was stopped.
var errUnfinished = errors.New("unfinished")

func failure(kind esra.ErrorKind, message string) *esra.Error {
	return &esra.Error{Kind: kind, Diagnostics: []esra.Diagnostic{
		{Severity: esra.SeverityError, Message: message, Text: "error: " + message},
	}}
}

func usagef(format string, args ...any) error {
	return failure(esra.BadOptions, fmt.Sprintf(format, args...))
}

func outOfMemory(e *memory.Exhausted) error {
	return &esra.Error{Kind: esra.BadInput, Diagnostics: []esra.Diagnostic{
		{Severity: esra.SeverityError, Message: e.Message(), Notes: e.Notes(), Text: e.Error()},
	}}
}

// reportOutOfMemory ends the output of a command whose process has died, and returns the exit status.
func reportOutOfMemory(e *memory.Exhausted) int {
	s := newSession()
	line, _ := reorder(newApp(s), completeGOSSwitches(os.Args))
	s.json = line.json
	return s.finish(outOfMemory(e))
}

// giveUp ends a command that goes on taking memory after it has been told to stop.
func giveUp(e *memory.Exhausted) {
	fmt.Fprintln(os.Stderr, e)
	os.Exit(exitBadInput)
}

// A writeError is the failure to write a file.
type writeError struct {
	name  string
	cause error
}

func (e *writeError) Error() string { return fmt.Sprintf("cannot write %s: %v", e.name, e.cause) }
func (e *writeError) Unwrap() error { return e.cause }

// unwritable names the file as the user knows it, which may not be the one that was being written.
func unwritable(name string, err error) error {
	if err == nil {
		return nil
	}
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return &writeError{name, err}
}

// closedPipe reports whether the reader has gone, as head(1) does when it has seen enough.
func closedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232)
	return errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, noData))
}

func stopped(err error) bool {
	return errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded)
}

// whyStopped puts the cause of a context's end into words. Without one, only a solver can have stopped.
func whyStopped(err error) string {
	if err == nil {
		return "the solver gave up"
	}
	if errors.Is(err, context.DeadlineExceeded) {
		return "stopped at the time limit"
	}
	if exhausted, ok := errors.AsType[*memory.Exhausted](err); ok {
		return exhausted.Message()
	}
	return "interrupted"
}

// finish reports how the command ended, completes its output, and returns the exit status.
func (s *session) finish(err error) int {
	status, diagnostics := s.judge(err)
	s.mu.Lock()
	diagnostics = slices.Concat(diagnostics, s.warnings)
	s.mu.Unlock()
	if s.json && len(diagnostics) > 0 {
		s.object.field("diagnostics", diagnostics)
	}
	if s.json && len(s.stats.Cut) > 0 {
		s.object.field("cut", s.stats.Cut)
	}
	if s.wantsStats && (status == exitAnswered || status == exitStopped) {
		s.printStats()
	}
	s.object.close()
	if err := s.out.flush(); err != nil && !closedPipe(err) && (status == exitAnswered || status == exitStopped) {
		status, _ = s.judge(err)
	}
	return status
}

func (s *session) judge(err error) (status int, diagnostics []esra.Diagnostic) {
	switch {
	case err == nil || closedPipe(err):
		return exitAnswered, nil
	case errors.Is(err, errUnfinished):
		return exitStopped, nil
	case stopped(err):
		fmt.Fprintln(os.Stderr, whyStopped(err))
		if s.json {
			s.object.field("status", esra.Unknown)
			s.object.field("complete", false)
		}
		return exitStopped, nil
	}
	failed, ok := errors.AsType[*esra.Error](err)
	if !ok {
		failed = failure(esra.BadInput, err.Error())
	}
	s.suggestData(failed)
	fmt.Fprintln(os.Stderr, failed)
	if s.json {
		s.object.field("status", "error")
	}
	switch failed.Kind {
	case esra.BadInput:
		return exitBadInput, failed.Diagnostics
	case esra.BadOptions:
		return exitUsage, failed.Diagnostics
	}
	return exitFault, failed.Diagnostics
}
