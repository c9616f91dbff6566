package eval

import (
	"context"
	"sync"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// A Reader turns a solution of a concrete model into one of the user's model. Goroutines may share it.
type Reader struct {
	lock sync.Mutex
	c    *compiler
	// err is what went wrong in compiling.
	err error

	readings []model.Reading
	values   []func() data.Value
}

// NewReader compiles the Readings of a concrete model.
func NewReader(concrete *model.Model, in *data.Instance) *Reader {
	r := &Reader{c: newCompiler(context.Background(), in), readings: concrete.Readings}
	r.err = attempt(func() {
		for _, reading := range concrete.Readings {
			r.values = append(r.values, r.c.reading(reading))
		}
	})
	return r
}

// Read returns the values of the user's variables. They may share memory with those of solution.
func (r *Reader) Read(solution data.Solution) (_ data.Solution, err error) {
	if r.err != nil {
		return nil, r.err
	}
	r.lock.Lock()
	defer r.lock.Unlock()
	defer source.Catch(&err)
	r.c.assign(solution)
	values := make(data.Solution, len(r.readings))
	for i, reading := range r.readings {
		if values[reading.Of] = r.values[i](); values[reading.Of] == nil {
			return nil, source.Errorf(reading.Of.Span, "the representation of %s gives it no value", reading.Of.Name).
				Notef("%s", r.c.gap().Message)
		}
	}
	return values, nil
}

func (c *compiler) reading(reading model.Reading) func() data.Value {
	if len(reading.Index) == 0 {
		return c.value(reading.Value)
	}
	gens := make([]model.Generator, len(reading.Index))
	for i := range gens {
		gens[i] = model.Generator{Locals: reading.Index[i : i+1], Set: reading.Of.Index[i]}
	}
	return c.tabulated(reading.Of, gens, reading.Value)
}

// formula compiles the value of an array that is given by one.
func (c *compiler) formula(d *model.Decl) func() data.Value {
	if product(c.indexSets(d)).size() > maxListed {
		abort(source.Errorf(d.Span, "%s is past the limit of %d entries for an array by a formula", d.Name, maxListed))
	}
	return c.tabulated(d, d.Value.Gens, d.Value.Args[0])
}

// tabulated compiles a value for the array d, given generators over its index sets and the entry for each binding.
func (c *compiler) tabulated(d *model.Decl, gens []model.Generator, e *model.Expr) func() data.Value {
	var array *data.Array
	run := c.loop(gens, nil, func() loopFunc {
		entry := c.value(e)
		return func() outcome {
			value := entry()
			if value == nil {
				return undefined
			}
			appendEntry(array, value)
			return finished
		}
	})
	index := c.indexSets(d)
	return func() data.Value {
		if array = newArray(d, index); run() == undefined {
			return nil
		}
		return array
	}
}

// newArray returns a value for d that has no entries yet.
func newArray(d *model.Decl, index []*data.Set) *data.Array {
	return &data.Array{Index: index, Width: d.Type.Elem.Width()}
}

func appendEntry(array *data.Array, entry data.Value) {
	switch entry := entry.(type) {
	case data.Row:
		array.Cells = append(array.Cells, entry...)
	case *data.Set:
		array.Sets = append(array.Sets, entry)
	}
}
