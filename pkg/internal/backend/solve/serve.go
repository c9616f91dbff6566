package solve

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"sync/atomic"

	"github.com/esra-lang/esra/internal/memory"
	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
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
	memory.HeedUlimit()
	if err := serve(os.Stdin, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

// serve is the life of a worker. It does one job after another until its input ends, which is an error during
// a job. The parent holds the input open for as long as it lives.
func serve(in io.Reader, out io.Writer) error {
	s := &server{out: out, tasks: make(chan *task), grants: make(chan *optimize.Slice)}
	ended := make(chan error, 2)
	for _, work := range []func() error{s.work, func() error { return s.listen(bufio.NewReaderSize(in, wireBuffer)) }} {
		go func() {
			defer func() {
				if r := recover(); r != nil {
					ended <- fmt.Errorf("%v", r)
				}
			}()
			ended <- work()
		}()
	}
	return <-ended
}

// A server reads its input on one goroutine and searches on another, so that it notices the end of the input.
type server struct {
	out   io.Writer
	tasks chan *task
	// grants has the next slice of a paused task, or nil if that is to be dropped.
	grants chan *optimize.Slice
	busy   atomic.Bool
}

func (s *server) listen(in *bufio.Reader) error {
	for {
		order, err := in.ReadByte()
		switch {
		case err != nil && s.busy.Load():
			return errors.New("the input ended during a job")
		case err != nil:
			return nil
		case order == dropOrder:
			s.grants <- nil
		case order == sliceOrder:
			r := wireReader{in: in}
			s.grants <- new(r.slice())
		default:
			_ = in.UnreadByte() // it was just read
			t, err := readTask(in)
			if err != nil {
				return fmt.Errorf("cannot read the job: %w", err)
			}
			s.busy.Store(true)
			s.tasks <- t
		}
	}
}

func (s *server) work() error {
	for {
		t := <-s.tasks
		paceCollector(t.hard.Size())
		reports := &reporter{wireWriter: wireWriter{out: s.out, buffer: []byte(greeting)}, grants: s.grants}
		if err := t.runBuiltin(reports); err != nil && !errors.Is(err, errDropped) {
			return err
		}
		s.busy.Store(false)
		if err := reports.send(doneReport); err != nil {
			return err
		}
	}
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
