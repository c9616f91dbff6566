package ground

import (
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// global compiles a constraint that a rule kept whole.
func (g *grounder) global(e *model.Expr) func() lit {
	if e.Text != flat.Circuit.String() {
		panic(unexpected(e))
	}
	steps, stops := g.set(e.Args[0]), g.set(e.Args[1])
	return func() lit {
		pairs, pairsDefined := steps()
		all, allDefined := stops()
		members := all.table(g)
		if members.guards != nil {
			panic(unexpected(e))
		}
		g.At = &e.Span
		return g.And(pairsDefined, allDefined, g.circuit(pairs, members.members))
	}
}

// circuit says that pairs give each stop one successor, and that these lead round all the stops. Stops that are
// tuples go by their positions.
func (g *grounder) circuit(pairs set, stops *data.Set) lit {
	g.Afford(stops.Len())
	var parts []lit
	var next, labels []integer
	for stop := range stops.All {
		image := make([]integer, len(stop))
		parts = append(parts, g.image(pairs, constants(nil, stop), image))
		if len(stop) == 1 {
			next, labels = append(next, image[0]), append(labels, flat.Const(stop[0]))
			continue
		}
		c, position := g.locate(image, stops), make([]integer, 1)
		g.selectRow(position, c.conditions, c.inside, func(i int) []integer { return constants(nil, c.positions[i:i+1]) })
		parts, next, labels = append(parts, c.inside), append(next, position[0]), append(labels, flat.Const(int64(len(labels))))
	}
	return g.And(append(parts, g.Global(flat.Circuit, next, labels))...)
}
