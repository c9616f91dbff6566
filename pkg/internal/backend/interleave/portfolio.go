package interleave

import (
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// While there is no solution, other formulas get turns beside the main one. Breaking symmetry shortens a refutation, but
// leaves so few solutions that one can be far harder to find, so the problem is also searched with none broken. And
// where integers are very wide, a solution is first sought among their small values, which need few bits.
//
// Source: Prestwich, "Negative effects of modeling techniques on search performance" (2003); Bryant, Kroening, Ouaknine,
// Seshia, Strichman and Brady, "Deciding bit-vector arithmetic with abstraction" (2007).

// Portfolio is this pass.
var Portfolio = &pass.Pass{
	Name:   "portfolio",
	Does:   "Until there is a solution, also searches with no symmetry broken, and among the small values of wide integers.",
	Source: "Prestwich (2003); Bryant and others (2007)",
	Limits: []pass.Limit{{Value: wideDomain, Of: "values in a wide domain, at least"}},
}

const (
	unbrokenShare = 0.5
	wideDomain    = 1 << 16
	// The values tried first lie so near to 0, and then so many times further each time.
	firstRadius  = 8
	radiusGrowth = 8
)

func (s *search) portfolio() (all []tactic) {
	if s.Unbroken != nil {
		all = append(all, &unbrokenProver{prover{search: s}})
	}
	if widest(s.Model) >= wideDomain {
		all = append(all, &magnitudeSearch{search: s, radius: firstRadius})
	}
	return all
}

func widest(m *flat.Model) (width uint64) {
	for _, r := range m.Variables() {
		width = max(width, uint64(m.BoundsOf(r).Hi-m.BoundsOf(r).Lo))
	}
	return width
}

// An unbrokenProver searches the whole problem with no symmetry broken.
type unbrokenProver struct{ prover }

func (p *unbrokenProver) share() float64 {
	if p.Result.Best != nil {
		p.close()
		return 0
	}
	return unbrokenShare
}

func (p *unbrokenProver) turn(effort int64) {
	if p.current == nil {
		of := p.plainModel().Result
		if !p.affords(of.Model, effort) {
			return
		}
		p.open(of, p.translate(of.Model, p.Encodings), p.ceiling)
		p.Result.Log.Add(Portfolio, 1, "formulas with no symmetry broken")
	}
	p.advance(effort)
}

// A magnitudeSearch keeps each wide integer within a radius of the value that is nearest to 0. It proves nothing.
type magnitudeSearch struct {
	*search
	current *attempt
	radius  int64
}

func (g *magnitudeSearch) share() float64 {
	if g.Result.Best != nil || uint64(g.radius) >= min(widest(g.Model), flat.ModerateLimit)/radiusGrowth {
		g.close()
		return 0
	}
	return 1
}

func (g *magnitudeSearch) close() {
	if g.current != nil {
		g.current.solver.Close()
	}
	g.current = nil
}

func (g *magnitudeSearch) turn(effort int64) {
	if g.current == nil {
		g.open()
	}
	if g.current != nil {
		if _, ended := g.current.step(effort); !ended {
			return
		}
	}
	g.close()
	g.radius *= radiusGrowth
}

func (g *magnitudeSearch) open() {
	guide := g.guide()
	if guide.Failed() {
		return
	}
	defer guide.Undo(guide.Mark())
	wide := slices.DeleteFunc(slices.Clone(g.plain.Model.Variables()), func(r flat.Ref) bool {
		return g.plain.Model.DomainOf(r).Len() < wideDomain
	})
	// An integer that the others force to be large is left as it is.
	g.within(guide.Store, g.diveSteps(), func() {
		for _, r := range wide {
			nearest := arith.Point(min(max(0, guide.Bounds(r).Lo), guide.Bounds(r).Hi))
			guide.Try(r, nearest.Add(arith.Interval{Lo: -g.radius, Hi: g.radius}))
		}
	})
	part := g.narrowed(g.plain.Result, guide.Store, nil)
	g.current = g.begin(part, g.translate(part.Model, g.Encodings), g.ceiling, true, nil, func(a flat.Assignment, cost int64) { g.offer(a, cost) })
	g.Result.Log.Add(Portfolio, 1, "formulas over small values")
}
