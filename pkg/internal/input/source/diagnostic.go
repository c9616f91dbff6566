package source

import (
	"errors"
	"fmt"
	"strings"

	"github.com/esra-lang/esra/internal/spelling"
)

// MaxErrors is how many errors are reported together.
const MaxErrors = 20

// A Diagnostic is an error or a warning about the user's input.
type Diagnostic struct {
	Span    Span
	Warning bool
	Message string
	// Notes are further lines: a suggestion, loop values, a chain of calls.
	Notes []string
	// Cause is the system's error behind this one, if there is one.
	Cause error
}

// Errorf returns an error at a place.
func Errorf(at Span, format string, args ...any) *Diagnostic {
	d := &Diagnostic{Span: at, Message: fmt.Sprintf(format, args...)}
	d.noteUses()
	return d
}

// Notef adds a line below the excerpt, and returns d.
func (d *Diagnostic) Notef(format string, args ...any) *Diagnostic {
	d.Notes = append(d.Notes, fmt.Sprintf(format, args...))
	return d
}

// Suggest adds "did you mean" for the candidate nearest to name, if one is near, and returns d.
func (d *Diagnostic) Suggest(name string, candidates []string) *Diagnostic {
	if nearest := spelling.Nearest(name, candidates); nearest != "" {
		d.Notef("did you mean %s?", nearest)
	}
	return d
}

func (d *Diagnostic) Unwrap() error { return d.Cause }

// Error returns the diagnostic as it is shown: place, message, excerpt and notes.
func (d *Diagnostic) Error() string {
	var out strings.Builder
	place := d.Span.Place()
	if place.File != "" {
		out.WriteString(Printable(place.String()) + ": ")
	}
	if d.Warning {
		out.WriteString("warning: ")
	} else {
		out.WriteString("error: ")
	}
	out.WriteString(Printable(d.Message))
	if place.Line > 0 {
		out.WriteString("\n" + place.Excerpt())
	}
	for _, note := range d.Notes {
		out.WriteString("\n  " + Printable(note))
	}
	return out.String()
}

// A List collects diagnostics. The zero List is empty.
type List struct {
	Items            []*Diagnostic
	errors, warnings int
}

// Errorf records an error and returns it, so that notes can be added.
func (l *List) Errorf(at Span, format string, args ...any) *Diagnostic {
	return l.add(Errorf(at, format, args...))
}

// Warnf records a warning and returns it, so that notes can be added.
func (l *List) Warnf(at Span, format string, args ...any) *Diagnostic {
	d := Errorf(at, format, args...)
	d.Warning = true
	return l.add(d)
}

// Add records the diagnostics that err holds. Any other error becomes a diagnostic with no place.
func (l *List) Add(err error) {
	if list, ok := errors.AsType[*List](err); ok {
		for _, d := range list.Items {
			l.add(d)
		}
	} else if d, ok := errors.AsType[*Diagnostic](err); ok {
		l.add(d)
	} else if err != nil {
		l.add(&Diagnostic{Message: err.Error(), Cause: err})
	}
}

func (l *List) add(d *Diagnostic) *Diagnostic {
	for _, seen := range l.Items {
		if seen.Span == d.Span && seen.Message == d.Message {
			return d
		}
	}
	count := &l.errors
	if d.Warning {
		count = &l.warnings
	}
	if *count++; *count <= MaxErrors {
		l.Items = append(l.Items, d)
	}
	return d
}

// Errors returns how many errors were recorded, those past MaxErrors included.
func (l *List) Errors() int { return l.errors }

// Err returns l if it holds an error, and nil if it holds only warnings.
func (l *List) Err() error {
	if l.errors == 0 {
		return nil
	}
	return l
}

func (l *List) Error() string {
	lines := make([]string, len(l.Items))
	for i, d := range l.Items {
		lines[i] = d.Error()
	}
	return strings.Join(lines, "\n")
}

// An Abort unwinds a deep computation. Hot paths panic with one instead of returning errors, and the
// package's entry point defers Catch.
type Abort struct{ Err error }

// Catch stores the error of an Abort in *err. Any other panic goes on.
func Catch(err *error) {
	switch thrown := recover().(type) {
	case nil:
	case Abort:
		*err = thrown.Err
	default:
		panic(thrown)
	}
}
