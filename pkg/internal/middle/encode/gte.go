package encode

import (
	"slices"
	"sort"

	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// A partial sum has a literal for each weight that it can reach and that can matter to the bound.
type partial struct {
	terms []dimacs.Term // in ascending order
	chain bool
	most  int64
}

func partialOf(g Group) partial { return partial{g.Terms, g.Chain, g.most()} }

// generalizedTotalizer adds the groups in a balanced tree.
func (e *encoder) generalizedTotalizer(p sum) { e.addHalves(p, p.groups) }

func (e *encoder) addHalves(p sum, groups []Group) partial {
	if len(groups) == 1 {
		return partialOf(groups[0])
	}
	half := len(groups) / 2
	return e.addPartials(p, e.addHalves(p, groups[:half]), e.addHalves(p, groups[half:]))
}

// addPartials returns the sum of a and b, and forbids that it passes the bound.
func (e *encoder) addPartials(p sum, a, b partial) partial {
	out := partial{most: a.most + b.most}
	harmless := max(0, p.bound-(p.total-out.most))
	zero := []dimacs.Term{{Lit: dimacs.True}}
	ys := slices.Concat(zero, b.terms)
	reached := map[int64]Lit{}
	for _, x := range slices.Concat(zero, a.terms) {
		from := sort.Search(len(ys), func(i int) bool { return x.Weight+ys[i].Weight > harmless })
		for _, y := range ys[from:] {
			weight := x.Weight + y.Weight
			if weight > p.bound {
				if e.require(-x.Lit, -y.Lit); b.chain {
					break
				}
				continue
			}
			if reached[weight] == 0 {
				reached[weight] = e.NewVar()
				out.terms = append(out.terms, dimacs.Term{Lit: reached[weight], Weight: weight})
			}
			e.add(-x.Lit, -y.Lit, reached[weight])
		}
	}
	slices.SortFunc(out.terms, byWeight)
	return out
}
