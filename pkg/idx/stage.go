package idx

import (
	"context"
	"errors"
	"slices"

	"github.com/esra-lang/esra/pkg/esra"
	"github.com/esra-lang/esra/pkg/internal/background"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// stage runs one step, passes on its warnings, and turns whatever goes wrong into an error of this package.
// It returns as soon as ctx ends, even while work waits for a slow file.
func stage[T any](ctx context.Context, warn func(esra.Diagnostic), work func(*source.List) (T, error)) (T, error) {
	var none T
	value, list, err := background.Run(ctx, func(list *source.List) (_ T, err error) {
		defer func() {
			if thrown := recover(); thrown != nil {
				err = failure(esra.Fault, source.Bug(thrown))
			}
		}()
		defer source.Catch(&err)
		return work(list)
	})
	if _, blamed := errors.AsType[*esra.Error](err); blamed || list == nil {
		return none, err
	}
	list.Add(err)
	for _, d := range list.Items {
		if d.Warning && warn != nil {
			warn(publish(d))
		}
	}
	if list.Errors() > 0 {
		return none, failure(esra.BadInput, list.Items...)
	}
	return value, nil
}

func failure(kind esra.ErrorKind, diagnostics ...*source.Diagnostic) error {
	failed := &esra.Error{Kind: kind}
	for _, d := range diagnostics {
		if !d.Warning {
			failed.Diagnostics = append(failed.Diagnostics, publish(d))
		}
	}
	return failed
}

func badOptions(format string, args ...any) error {
	return failure(esra.BadOptions, source.Errorf(source.Span{}, format, args...))
}

// publish repeats its namesake in pkg/esra, which could share it only by exporting it.
func publish(d *source.Diagnostic) esra.Diagnostic {
	at := d.Span.Place()
	published := esra.Diagnostic{
		Severity: esra.SeverityError, Message: d.Message, Notes: slices.Clone(d.Notes), Text: d.Error(),
		Place: esra.Place{File: at.File, Line: at.Line, Column: at.Column, EndLine: at.EndLine, EndColumn: at.EndColumn},
	}
	if d.Warning {
		published.Severity = esra.SeverityWarning
	}
	return published
}
