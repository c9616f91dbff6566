package syntax

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// namedShapes holds the declarations that are written as a word with one set, or with a set and the sizes allowed.
var namedShapes = map[string]struct {
	shape      model.Shape
	collection model.Collection
	sized      bool
}{
	"prefix":   {shape: model.Prefix},
	"suffix":   {shape: model.Suffix},
	"subrange": {shape: model.Subrange},
	"seq":      {model.Partial, model.Sequence, true},
	"perm":     {model.Mapping, model.Permutation, false},
	"bag":      {model.Mapping, model.Bag, true},
}

// namedShape completes a declaration from a word and the sets that follow it.
func (b *builder) namedShape(word source.Span, sets []*Expr, d *Decl) {
	named, known := namedShapes[word.Text()]
	d.Shape, d.Collection, d.Domain = named.shape, named.collection, sets[0]
	switch {
	case !known:
		b.errors.Errorf(word, "expected prefix, suffix, subrange, seq, perm or bag, but found %s", word.Text())
	case named.sized && len(sets) != 2:
		b.errors.Errorf(d.Span, "%s takes a set and the sizes that are allowed, as in: var %[1]s(T, 0..5) X", word.Text())
	case named.sized:
		d.Out = sets[1]
	case len(sets) > 1:
		b.errors.Errorf(sets[1].Span, "%s takes one set, as in: var %[1]s(T) X", word.Text())
	}
}
