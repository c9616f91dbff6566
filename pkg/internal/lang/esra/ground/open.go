package ground

import (
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// An OpenCell is a part of a variable whose domain reaches inf or sup.
type OpenCell struct {
	flat.Open
	// Of is the variable of the concrete model.
	Of *model.Decl
}

// newCell returns a variable for one column of d. If that is open below or above, so is the variable, until the
// options give its bounds.
func (g *grounder) newCell(d *model.Decl, values *data.Set, below, above bool) integer {
	// An end that is open in the text need not be reached: the set may be a difference, say.
	below, above = below && values.Has(arith.NegInf), above && values.Has(arith.Inf)
	switch {
	case !below && !above || values.Len() <= 2:
	case g.closedAt == nil:
		x := g.NewOpenInt(values)
		g.open = append(g.open, OpenCell{flat.Open{Variable: x.Terms()[0].Node, Below: below, Above: above}, d})
		return x
	default:
		bounds := g.closedAt[0]
		g.closedAt = g.closedAt[1:]
		values = values.Intersect(data.Range(bounds.Lo, bounds.Hi))
	}
	return g.NewInt(values)
}
