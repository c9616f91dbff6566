package opl

import (
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/term"
)

// findImage returns an image under a varying set that is e, or that only names and tuples separate from e.
func findImage(e *model.Expr) *model.Expr {
	if e.Op == model.OpImage && e.Args[0].Varies {
		return e
	}
	for _, arg := range e.Args {
		if arg.Varies && isWay(arg) {
			if image := findImage(arg); image != nil {
				return image
			}
		}
	}
	return nil
}

func isWay(e *model.Expr) bool {
	return e.Type.Kind == model.Name || e.Type.Kind == model.Tuple || e.Op == model.OpIndex && e.Type.Kind == model.Set
}

func replace(e, image, with *model.Expr) *model.Expr {
	if e == image {
		return with
	}
	return term.Map(e, func(child *model.Expr) *model.Expr {
		if !isWay(child) {
			return child
		}
		return replace(child, image, with)
	})
}

// image lowers an integer or a test, e, that holds an image under a varying set.
func (l *lowerer) image(e, image *model.Expr) lowered {
	pairs, key, at := image.Args[0], image.Args[1], e.Span
	if pairs.Op == model.OpComprehension {
		if rest, gens, tests := l.match(key, pairs); len(gens) == 0 && len(rest) > 0 {
			return l.given(replace(e, image, term.Tuple(at, rest...)), l.defined(pairs), tests)
		}
	}
	gens, value, related := l.candidates(image)
	op := model.OpSum
	if e.Type.Kind == model.Bool {
		op = model.OpExists
	}
	return l.given(over(op, at, gens, related, replace(e, image, value)), l.defined(image))
}

// candidates returns a generator of what an image can be, its local, and the test that the key is paired with that.
func (l *lowerer) candidates(image *model.Expr) (gens []model.Generator, value, related *model.Expr) {
	pairs, key := image.Args[0], image.Args[1]
	g, value := local(term.Project(l.hull(pairs), key.Type.Width(), image.Type))
	gens = []model.Generator{g}
	l.facts.Bind(gens)
	return gens, value, l.member(term.Tuple(image.Span, key, value), pairs)
}

// hasImage returns the constraint that an image under a varying set is defined.
func (l *lowerer) hasImage(image *model.Expr) *model.Expr {
	pairs, key, at := image.Args[0], image.Args[1], image.Span
	if f := l.functions[pairs]; f != nil && f.Shape == model.Mapping && !f.Domain.Varies && f.Domain.Type.Elem.Width() == key.Type.Width() {
		return l.member(key, f.Domain)
	}
	if pairs.Op == model.OpComprehension {
		if rest, gens, tests := l.match(key, pairs); len(gens) == 0 && len(rest) > 0 {
			return all(at, l.defined(pairs), tests)
		}
	}
	gens, _, related := l.candidates(image)
	matches := over(model.OpSum, at, gens, related, term.Int(1, at))
	return all(at, l.defined(pairs), term.Test(model.OpEq, at, matches, term.Int(1, at)))
}
