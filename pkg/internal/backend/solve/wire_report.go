package solve

import (
	"bufio"
	"context"
	"errors"
	"io"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// A reporter is the listener in a worker. It sends each report at once.
type reporter struct {
	wireWriter
	grants <-chan *optimize.Slice
}

func (r *reporter) send(report ...byte) error {
	r.buffer = append(append(r.buffer, report...), '\n')
	r.flush()
	return r.err
}

func (r *reporter) optimal() error { return r.send(optimalReport) }

func (r *reporter) componentCounted() error { return r.send(componentReport) }

func (r *reporter) Solution(a dimacs.Assignment) error {
	r.buffer = append(r.buffer, solutionReport)
	for v, value := range a {
		if v%8 == 0 {
			r.buffer = append(r.buffer, 0)
		}
		if value {
			r.buffer[len(r.buffer)-1] |= 1 << (v % 8)
		}
	}
	return r.send()
}

func (r *reporter) Report(report optimize.Report) error {
	r.buffer = append(r.buffer, progressReport)
	r.number(report.Effort)
	r.number(report.Lower)
	r.number(int64(len(report.Log)))
	for _, effect := range report.Log {
		r.text(effect.Pass)
		r.number(effect.Count)
		r.text(effect.What)
	}
	return r.send()
}

func (r *reporter) Pause() (optimize.Slice, error) {
	if err := r.send(pauseReport); err != nil {
		return optimize.Slice{}, err
	}
	if next := <-r.grants; next != nil {
		return *next, nil
	}
	return optimize.Slice{}, errDropped
}

var errNoReport = errors.New("the reports break off")

// readReports passes a worker's reports to a listener, and its orders back, until the worker has no job. That is
// so if it returns nil or errDropped.
func readReports(ctx context.Context, in *bufio.Reader, orders io.Writer, vars int, to listener) error {
	// The program's other packages may have printed something before it became a worker.
	for line := ""; !strings.HasSuffix(line, greeting); {
		var err error
		if line, err = in.ReadString('\n'); err != nil {
			return errNoReport
		}
	}
	var ending error
	for ctx.Err() == nil {
		report, err := in.ReadByte()
		if err != nil {
			return errNoReport
		}
		switch report {
		case '\n':
		case doneReport:
			return ending
		case optimalReport:
			err = to.optimal()
		case componentReport:
			err = to.componentCounted()
		case solutionReport:
			err = relaySolution(in, vars, to)
		case progressReport:
			err = relayProgress(in, to)
		case pauseReport:
			err = relayPause(orders, to)
		default:
			err = failure("the solver's report cannot be read")
		}
		if errors.Is(err, errDropped) {
			ending = err
		} else if err != nil {
			return err
		}
	}
	return ctx.Err()
}

func relaySolution(in *bufio.Reader, vars int, to listener) error {
	packed := make([]byte, vars/8+1)
	if _, err := io.ReadFull(in, packed); err != nil {
		return errNoReport
	}
	a := make(dimacs.Assignment, vars+1)
	for v := range a {
		a[v] = packed[v/8]>>(v%8)&1 == 1
	}
	return to.Solution(a)
}

func relayProgress(in *bufio.Reader, to listener) error {
	r := wireReader{in: in}
	report := optimize.Report{Effort: r.number(), Lower: r.number()}
	for range r.each {
		report.Log = append(report.Log, pass.Effect{Pass: r.text(), Count: r.number(), What: r.text()})
	}
	if r.err != nil {
		return errNoReport
	}
	return to.Report(report)
}

// relayPause gives a paused worker its order. If the worker has gone, the next report will be missing.
func relayPause(orders io.Writer, to listener) error {
	next, err := to.Pause()
	w := wireWriter{out: orders}
	switch {
	case err == nil:
		w.buffer = append(w.buffer, sliceOrder)
		w.slice(next)
	case errors.Is(err, errDropped):
		w.buffer = append(w.buffer, dropOrder)
	}
	w.flush()
	return err
}
