package bench

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"time"
)

// A result is one run of one program.
type result struct {
	cpu, elapsed time.Duration // cpu includes the children that the program waited for
	peak         int64         // resident bytes, or 0 where the system does not tell
	written      int64         // bytes of standard output
	answer       string
	late         bool   // stopped at the limit
	best         string // the objective that a late run had come to, if any
	failure      error
}

func (r result) finished() bool { return !r.late && r.failure == nil }

// refutes reports whether a late run found a solution that a proved answer rules out.
func (r result) refutes(answer string) bool {
	best, err := strconv.Atoi(r.best)
	if err != nil {
		return false
	}
	optimum, err := strconv.Atoi(answer)
	return err != nil || best < optimum
}

// grace is how long a program has to stop its own children before it is killed.
const grace = 3 * time.Second

// run returns an error only if the benchmark cannot go on; the program's own failure is in the result.
func (p program) run(ctx context.Context, files instance, limit time.Duration) (result, error) {
	// A file, because reading a pipe would compete with the program for the processor.
	output, err := os.Create(files.output)
	if err != nil {
		return result{}, err
	}
	defer output.Close()

	shrink()
	limited, cancel := context.WithTimeout(ctx, p.limit(limit))
	defer cancel()
	words := p.command(files)
	command := exec.CommandContext(limited, words[0], words[1:]...)
	var complaints strings.Builder
	command.Stdout, command.Stderr = output, &complaints
	command.Cancel = func() error { return stop(command.Process) }
	command.WaitDelay = grace

	start := time.Now()
	exit := command.Run()
	r, state := result{elapsed: time.Since(start)}, command.ProcessState
	switch {
	case ctx.Err() != nil:
		return result{}, ctx.Err()
	case limited.Err() != nil:
		return p.cutShort(files, state)
	case state == nil:
		return result{failure: exit}, nil
	}
	r.cpu, r.peak = state.UserTime()+state.SystemTime(), peakMemory(state)

	if p.read == nil {
		if exit != nil {
			r.failure = fmt.Errorf("%w: %s", exit, tail(complaints.String()))
		}
		info, err := output.Stat()
		if err != nil {
			return result{}, err
		}
		r.written = info.Size()
		return r, nil
	}
	// A solver is judged by what it prints: clingo's exit status is not 0 when it succeeds.
	text, err := os.ReadFile(files.output)
	if r.answer = p.read(string(text), files.counting); r.answer == "" {
		r.failure = fmt.Errorf("no answer, %s: %s", state, tail(string(text)+complaints.String()))
	}
	return r, err
}

// cutShort returns what a run that met the limit had come to.
func (p program) cutShort(files instance, state *os.ProcessState) (result, error) {
	r := result{late: true}
	if p.best == nil || state == nil {
		return r, nil
	}
	text, err := os.ReadFile(files.output)
	r.best, r.peak = p.best(string(text)), peakMemory(state)
	return r, err
}

func tail(text string) string { return strings.TrimSpace(text[max(0, len(text)-500):]) }
