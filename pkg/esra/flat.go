package esra

import (
	"context"
	"io"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/compile"
)

// WriteFlat writes the flat model of an ESRA problem for people to read: what is left of it once the data is put
// in and the passes that options allow have run. Its form may change.
func (p *Problem) WriteFlat(ctx context.Context, w io.Writer, options Options) error {
	encodings, err := options.encodings()
	if err != nil {
		return err
	}
	if p.languageName != "esra" {
		return badOptions("only an ESRA model has a flat model; esra compile --debug shows the clauses of a BUP model")
	}
	presolved, err := stage(ctx, p, func(list *source.List) (*compile.Presolved, error) {
		in, bound := p.language.bind(ctx, false, list).(esraInstance)
		if !bound {
			return nil, nil
		}
		_, presolved, err := in.presolve(ctx, options, encodings, newStopwatch(), list)
		return presolved, err
	})
	if err != nil {
		return err
	}
	return presolved.Print(contextWriter{ctx, w})
}
