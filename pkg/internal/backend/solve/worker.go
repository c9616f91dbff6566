package solve

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// With this as its only argument, any program that links this package is a worker. Gophersat needs a
// process to itself: it cannot be stopped, and two searches at once corrupt each other.
const workerArgument = "--esra-solver-worker"

func init() {
	if len(os.Args) != 2 || os.Args[1] != workerArgument {
		return
	}
	// Ctrl-C reaches the parent too, which decides what it means.
	signal.Ignore(os.Interrupt)
	// This goroutine is tied to its thread, which would slow the search.
	failed := make(chan error)
	go func() { failed <- serve(os.Stdin, os.Stdout) }()
	if err := <-failed; err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

// serve is the life of a worker.
func serve(in io.Reader, out io.Writer) (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("%v", r)
		}
	}()
	// Nearly all that is read stays in use, so collecting would gain nothing.
	debug.SetGCPercent(-1)
	t, err := readTask(bufio.NewReaderSize(in, wireBuffer))
	if err != nil {
		return fmt.Errorf("cannot read the job: %w", err)
	}
	paceCollector(len(t.hard.arena))
	// The parent holds standard input open for as long as it lives.
	go func() {
		_, _ = io.Copy(io.Discard, in)
		os.Exit(1)
	}()
	reports := &reporter{out: out, buffer: []byte(greeting)}
	if err := t.run(reports); err != nil {
		return err
	}
	return reports.send(doneReport)
}

// Up to this many literals, a heap four times the live one is still small.
const smallFormula = 20_000_000

// paceCollector makes collections rare, for gophersat allocates two bytes a variable at each conflict.
func paceCollector(literals int) {
	percent := 100
	if literals <= smallFormula {
		percent = 300
	}
	debug.SetGCPercent(percent)
}

// A worker is gophersat in a child process.
type worker struct {
	// launcher holds the words that precede the worker's own command.
	launcher []string
	spare    *Spare
	// below, unless 0, is more than any solution may cost.
	below int64
}

// A signal to a whole process group may end the worker this much sooner than it ends the context.
const signalLag = 200 * time.Millisecond

// A launcher gets this long to end its job.
const launcherGrace = 500 * time.Millisecond

func (w worker) search(ctx context.Context, f *dimacs.Formula, limit int64, to listener) error {
	life, end := context.WithCancel(ctx)
	defer end()
	child, err := w.start(life)
	if err != nil {
		return firstCause(ctx, failure("cannot start the solver: %v", err))
	}
	sent := make(chan struct{})
	go func() {
		defer close(sent)
		// A worker that stops reading also stops reporting, which is noticed below.
		_ = writeTask(child.in, f, limit, w.below)
	}()
	err = readReports(ctx, bufio.NewReaderSize(child.out, wireBuffer), f.Vars, to)
	if err == nil && len(w.launcher) > 0 {
		// A scheduler would record a job as cancelled, were its launcher not left to end by itself.
		defer time.AfterFunc(launcherGrace, end).Stop()
		_ = child.Wait()
		<-sent
		return nil
	}
	if errors.Is(err, errNoReport) {
		select {
		case <-ctx.Done():
		case <-time.After(signalLag):
		}
	}
	end()
	_ = child.Wait()
	<-sent
	if errors.Is(err, errNoReport) {
		return firstCause(ctx, &Failure{Message: child.crash(), Lost: true})
	}
	return err
}

// firstCause returns the error of ctx if it has ended, and else err.
func firstCause(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return err
}

type process struct {
	*exec.Cmd
	in     io.WriteCloser
	out    io.ReadCloser
	stderr prefixWriter
}

func (w worker) start(ctx context.Context) (*process, error) {
	if p := w.spare.take(ctx); p != nil {
		return p, nil
	}
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	command := slices.Concat(w.launcher, []string{self, workerArgument})
	p := &process{Cmd: exec.CommandContext(ctx, command[0], command[1:]...)}
	p.Stderr, p.WaitDelay = &p.stderr, launcherGrace
	p.Cancel = func() error {
		// The worker may be out of a signal's reach, but ends with its input. A launcher that is killed
		// outright cannot take its job out of the queue.
		_, _ = p.in.Close(), p.out.Close()
		if len(w.launcher) > 0 && p.Process.Signal(syscall.SIGTERM) == nil {
			return nil
		}
		return p.Process.Kill()
	}
	if p.in, err = p.StdinPipe(); err != nil {
		return nil, err
	}
	if p.out, err = p.StdoutPipe(); err != nil {
		return nil, err
	}
	return p, p.Start()
}

// crash explains why a process that has ended gave no answer.
func (p *process) crash() string {
	// A Go program's stack follows an empty line. A launcher may say several lines.
	said, _, _ := strings.Cut(strings.TrimSpace(string(p.stderr)), "\n\n")
	said = strings.ReplaceAll(said, "\n", "; ")
	outOfMemory := regexp.MustCompile(`(?i)out of memory|cannot allocate memory|oom.kill`)
	switch state := p.ProcessState.String(); {
	case outOfMemory.Match(p.stderr):
		return "the solver ran out of memory"
	case said != "":
		return fmt.Sprintf("the solver crashed (%s): %s", state, said)
	case state == "signal: killed":
		return "the solver was killed, perhaps for lack of memory"
	default:
		return fmt.Sprintf("the solver stopped without an answer (%s)", state)
	}
}

// A prefixWriter keeps the start of what it is given, where a Go program says why it died.
type prefixWriter []byte

func (w *prefixWriter) Write(bytes []byte) (int, error) {
	*w = append(*w, bytes[:min(len(bytes), 1024-len(*w))]...)
	return len(bytes), nil
}
