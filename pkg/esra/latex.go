package esra

import (
	"context"
	"io"

	"github.com/esra-lang/esra/pkg/internal/backend/emit/latex"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

// writeLaTeX typesets the model as the user wrote it, so neither data nor a choice of model changes the result.
func (p *Problem) writeLaTeX(ctx context.Context, w io.Writer, options CompileOptions) error {
	switch m := p.language.(type) {
	case *esraModel:
		return latex.ESRA(w, m.tree, m.model, options.Fragment)
	case bupModel:
		tree, err := stage(ctx, p, func(*source.List) (*syntax.File, error) { return m.program.Tree() })
		if err != nil {
			return err
		}
		return latex.BUP(w, tree, options.Fragment)
	}
	return badOptions("only an ESRA or BUP model can be written as LaTeX")
}
