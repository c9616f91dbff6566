package heuristic

import (
	"cmp"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/flat"
)

// This file has the ways to choose which decisions a neighbourhood frees.

// A selection is the entities that a neighbourhood frees, while they are being chosen.
type selection struct {
	*Neighbourhoods
	// candidates are the decisions that are kept unless they are freed.
	candidates []*decision
	freed      []bool
	room       int
	// firstValue is the least in a window of values.
	firstValue int64
}

func (n *Neighbourhoods) newSelection(kind *Neighbourhood) *selection {
	s := &selection{Neighbourhoods: n, candidates: n.free, freed: make([]bool, n.entities), room: int(kind.size + n.random.Float64())}
	if kind.onesOnly {
		s.candidates = slices.DeleteFunc(slices.Clone(n.free), n.isZero)
	}
	return s
}

func (n *Neighbourhoods) isZero(d *decision) bool {
	return n.m.Op(d.node) == flat.BoolVar && d.value(n.centre) == 0
}

func (n *Neighbourhoods) listKinds() {
	add := func(pick func(*selection)) {
		n.kinds = append(n.kinds, &Neighbourhood{pick: pick})
		if n.hasSingleCost() {
			n.kinds = append(n.kinds, &Neighbourhood{pick: pick, guided: true})
		}
	}
	some := func(has func(*decision) bool) bool { return slices.ContainsFunc(n.free, has) }
	zeros := len(n.free) - len(slices.DeleteFunc(slices.Clone(n.free), n.isZero))
	switch {
	case some((*decision).isPricedStep):
		n.kinds = []*Neighbourhood{{pick: (*selection).pickStrings}, {pick: (*selection).pickNearby}, {pick: (*selection).pickAny}}
		return
	case len(n.tasks()) > 0 && n.hasSingleCost():
		n.kinds = []*Neighbourhood{{pick: (*selection).pickValueWindow, shifted: true}}
		if !some(func(d *decision) bool { return !d.timed }) {
			return
		}
	case 2*zeros > len(n.free):
		n.kinds = []*Neighbourhood{{pick: (*selection).pickLinked, onesOnly: true}, {pick: (*selection).pickAny, onesOnly: true}}
	}
	add((*selection).pickAny)
	add((*selection).pickLinked)
	if some(func(d *decision) bool { return len(d.key) > 0 }) {
		add((*selection).pickKeyWindow)
	}
	if some(func(d *decision) bool { return len(d.key) > 1 }) {
		add((*selection).pickRows)
		add((*selection).pickBlock)
	}
	if some(func(d *decision) bool { return n.m.Op(d.node) == flat.IntVar }) {
		add((*selection).pickValues)
		add((*selection).pickValueWindow)
	}
	if some((*decision).hasPreferences) {
		add((*selection).pickNearby)
	}
}

// isPricedStep reports whether a decision is the successor of a stop, and bears on the cost.
func (d *decision) isPricedStep() bool { return d.array.stops != nil && d.costs != nil }

// hasPreferences reports whether a decision has more than two values, with a cost for each.
func (d *decision) hasPreferences() bool { return len(d.costs) > 2 }

// take frees a decision, which may be nil, and reports whether that is news.
func (s *selection) take(d *decision) bool {
	if d == nil || s.room <= 0 || s.freed[d.entity] {
		return false
	}
	s.freed[d.entity] = true
	s.room--
	return true
}

func (s *selection) takeAll(decisions []*decision) {
	for _, d := range decisions {
		s.take(d)
	}
}

// seed returns any candidate with some property, or else any candidate.
func (s *selection) seed(has func(*decision) bool) *decision {
	fitting := slices.DeleteFunc(slices.Clone(s.candidates), func(d *decision) bool { return !has(d) })
	if len(fitting) == 0 {
		fitting = s.free
	}
	return fitting[s.random.IntN(len(fitting))]
}

func (s *selection) shuffled(decisions []*decision) []*decision {
	decisions = slices.Clone(decisions)
	s.random.Shuffle(len(decisions), func(i, j int) { decisions[i], decisions[j] = decisions[j], decisions[i] })
	return decisions
}

// sorted returns decisions by a rank, and in any order within one.
func (s *selection) sorted(decisions []*decision, rank func(*decision) int64) []*decision {
	decisions = s.shuffled(decisions)
	slices.SortStableFunc(decisions, func(p, q *decision) int { return cmp.Compare(rank(p), rank(q)) })
	return decisions
}

// byClass returns decisions class by class, with the classes in any order.
func (s *selection) byClass(decisions []*decision, class func(*decision) int64) []*decision {
	ranks := map[int64]int64{}
	for _, d := range decisions {
		ranks[class(d)] = s.random.Int64()
	}
	return s.sorted(decisions, func(d *decision) int64 { return ranks[class(d)] })
}

// window returns so many decisions in a row. The ends of the list are as likely to be among them as its middle.
func (s *selection) window(decisions []*decision, length int) []*decision {
	length = min(max(1, length), len(decisions))
	from := s.random.IntN(len(decisions)+1) - length/2
	from = min(max(0, from), len(decisions)-length)
	return decisions[from : from+length]
}

func (s *selection) held(d *decision) int64 { return d.userValue(d.value(s.centre)) }

func (s *selection) pickAny() { s.takeAll(s.shuffled(s.candidates)) }

// coordinate returns the decisions of some array, and a function that gives one coordinate of their keys and another.
func (s *selection) coordinate(dimensions int) (decisions []*decision, one, other func(*decision) int64) {
	d := s.seed(func(d *decision) bool { return len(d.key) >= dimensions })
	i := s.random.IntN(len(d.key))
	j := (i + 1 + s.random.IntN(max(1, len(d.key)-1))) % len(d.key)
	return d.array.decisions, func(d *decision) int64 { return d.key[i] }, func(d *decision) int64 { return d.key[j] }
}

// pickRows frees whole rows, or whole columns, of a matrix.
func (s *selection) pickRows() {
	decisions, row, _ := s.coordinate(2)
	s.takeAll(s.byClass(decisions, row))
}

// pickKeyWindow frees consecutive entries, rows or columns.
func (s *selection) pickKeyWindow() {
	decisions, position, _ := s.coordinate(1)
	s.takeAll(s.window(s.sorted(decisions, position), s.room))
}

// A block is taken from a window of up to so many times its size.
const widestBlock = 8

// pickBlock frees some rows within consecutive columns.
func (s *selection) pickBlock() {
	decisions, column, row := s.coordinate(2)
	s.takeAll(s.byClass(s.window(s.sorted(decisions, column), s.room*(2+s.random.IntN(widestBlock-1))), row))
}

func (s *selection) isInteger(d *decision) bool { return s.m.Op(d.node) == flat.IntVar }

// pickValues frees all that have some values: the items of some bins.
func (s *selection) pickValues() { s.takeAll(s.byClass(s.seed(s.isInteger).array.decisions, s.held)) }

// pickValueWindow frees those with neighbouring values: the tasks of a span of time.
func (s *selection) pickValueWindow() {
	d := s.seed(s.isInteger)
	if tasks := s.tasks(); len(tasks) > 0 {
		d = tasks[s.random.IntN(len(tasks))]
	}
	window := s.window(s.sorted(d.array.decisions, s.held), s.room)
	s.firstValue = window[0].value(s.centre)
	s.takeAll(window)
}

// pickLinked gives up after so many walks for each decision that it is to free.
const walksPerDecision = 40

// pickLinked frees decisions that share constraints, by random walks up to a constraint and down to a variable.
func (s *selection) pickLinked() {
	isCandidate := map[*decision]bool{}
	for _, d := range s.candidates {
		isCandidate[d] = true
	}
	first := s.seed(func(*decision) bool { return true })
	s.take(first)
	reached := []*decision{first}
	for walks := walksPerDecision * s.room; walks > 0 && s.room > 0; walks-- {
		d := s.walk(reached[s.random.IntN(len(reached))])
		if d != nil && !isCandidate[d] {
			d = s.walk(d)
		}
		if isCandidate[d] && s.take(d) {
			reached = append(reached, d)
		}
	}
	s.pickAny()
}

func (s *selection) walk(from *decision) *decision {
	r := from.node
	for parents := s.parents[r]; len(parents) > 0; parents = s.parents[r] {
		r = parents[s.random.IntN(len(parents))]
	}
	for r != flat.True && !s.m.Op(r).IsVariable() {
		s.Steps -= 4
		switch args, terms := s.m.Args(r), s.m.Terms(r); {
		case len(args) > 0:
			r = args[s.random.IntN(len(args))].Node()
		case len(terms) > 0:
			r = terms[s.random.IntN(len(terms))].Node
		default:
			return nil
		}
	}
	return s.byNode[r]
}

// nearest returns some decision with a property, and its values, the cheapest first, if they have costs.
func (s *selection) nearest(has func(*decision) bool) (*decision, []int64) {
	d := s.seed(has)
	if len(d.costs) == 0 {
		return d, nil
	}
	values := s.valuesByCost(d, Random)
	for i, value := range values {
		values[i] = d.userValue(value)
	}
	return d, values
}

// pickNearby frees those that hold the values that some decision would like: the stops near one stop.
func (s *selection) pickNearby() {
	d, values := s.nearest((*decision).hasPreferences)
	holders := map[int64][]*decision{}
	for _, other := range s.shuffled(d.array.decisions) {
		holders[s.held(other)] = append(holders[s.held(other)], other)
	}
	s.take(d)
	share := max(1, s.room/3)
	for _, value := range values {
		s.takeAll(holders[value][:min(share, len(holders[value]))])
		s.take(d.array.stops[value])
	}
}

// pickStrings frees a few runs of consecutive stops, each around a stop that is near one stop (Christiaens and
// Vanden Berghe, "Slack induction by string removals for vehicle routing problems", 2020).
func (s *selection) pickStrings() {
	d, values := s.nearest((*decision).isPricedStep)
	previous := map[*decision]*decision{}
	for _, stop := range d.array.decisions {
		previous[d.array.stops[s.held(stop)]] = stop
	}
	longest := max(2, s.room/(1+s.random.IntN(3)))
	for _, value := range append([]int64{d.key[0]}, values...) {
		stop := d.array.stops[value]
		if stop == nil || s.freed[stop.entity] {
			continue
		}
		length := 2 + s.random.IntN(longest-1)
		for back := 1 + s.random.IntN(length-1); back > 0 && previous[stop] != nil; back-- {
			stop = previous[stop]
		}
		for ; length > 0 && stop != nil; length-- {
			s.take(stop)
			stop = d.array.stops[s.held(stop)]
		}
	}
}
