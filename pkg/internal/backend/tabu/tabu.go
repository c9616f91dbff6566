// Package tabu shortens a schedule by tabu search on its disjunctive graph. Once each pair of tasks on a machine has
// an order, the earliest schedule is a longest path, and only a swap at either end of a run of tasks on that path can
// shorten it. The search makes the most promising such swap, even if it is for the worse, and forbids undoing it for a
// while. It pays in job shops, flow shops and open shops, whose formulas are too large for a solver to improve quickly.
//
// Source: Taillard, "Parallel taboo search techniques for the job shop scheduling problem" (1994); Nowicki and
// Smutnicki, "A fast taboo search algorithm for the job shop problem" (1996).
package tabu

import (
	"math/rand/v2"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/middle/arith"
	"github.com/esra-lang/esra/pkg/internal/middle/flat"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
)

// Pass is this search.
var Pass = &pass.Pass{
	Name:   "tabu-search",
	Does:   "Shortens a schedule whose machines do one task at a time, by swapping tasks on its critical path.",
	Source: "Taillard (1994); Nowicki and Smutnicki (1996)",
}

const (
	// A swap may not be undone for between so many moves and twice as many.
	tenure = 7
	// After so many moves with no gain, the search goes back to its best schedule and shakes it by so many swaps.
	stagnation = 4000
	shakes     = 12
)

// A Search walks among the orders of the tasks of one model.
type Search struct {
	*graph
	random *rand.Rand
	// Steps counts the work done, in arcs looked at.
	Steps int64

	// way says which arc of each disjunction holds, and in and out hold the arcs that do.
	way     []uint8
	in, out [][]link
	// heads and tails are the longest paths to and from each node, whose greatest sum is the cost.
	heads, tails []int64
	cost         int64
	order        []int32
	waiting      []int32

	moves, sinceGain int
	forbiddenUntil   []int
	// best is the order that the search goes back to. One that costs less than bestCost takes its place.
	best     []uint8
	bestCost int64
}

// New starts from a solution. It returns nil unless the model is a disjunctive graph with a makespan as its cost.
func New(m *flat.Model, solution flat.Assignment) *Search {
	g := graphOf(m)
	if g == nil {
		return nil
	}
	n := len(g.release)
	s := &Search{
		graph: g, random: rand.New(rand.NewPCG(2, 2)), heads: make([]int64, n), tails: make([]int64, n),
		waiting: make([]int32, n), forbiddenUntil: make([]int, len(g.choices)),
	}
	way := make([]uint8, len(g.choices))
	for i, ways := range g.choices {
		if solution[ways[0].from]+ways[0].length > solution[ways[0].to] {
			way[i] = 1
		}
	}
	if !s.orient(way) {
		return nil
	}
	s.best, s.bestCost = slices.Clone(way), s.cost
	return s
}

// orient takes over an order, and reports whether it has no cycle.
func (s *Search) orient(way []uint8) bool {
	s.way, s.in, s.out = way, make([][]link, len(s.release)), make([][]link, len(s.release))
	for _, a := range s.arcs {
		s.connect(a, -1)
	}
	for i, ways := range s.choices {
		s.connect(ways[way[i]], int32(i))
	}
	return s.measure()
}

func (s *Search) connect(a arc, choice int32) {
	s.out[a.from] = append(s.out[a.from], link{a.to, choice, a.length})
	s.in[a.to] = append(s.in[a.to], link{a.from, choice, a.length})
}

func (s *Search) flip(choice int32) {
	a, isIt := s.choices[choice][s.way[choice]], func(l link) bool { return l.choice == choice }
	s.out[a.from], s.in[a.to] = slices.DeleteFunc(s.out[a.from], isIt), slices.DeleteFunc(s.in[a.to], isIt)
	s.way[choice] ^= 1
	s.connect(s.choices[choice][s.way[choice]], choice)
}

// measure works out the heads, the tails and the cost, and reports whether there is no cycle.
func (s *Search) measure() bool {
	s.Steps += int64(2*(len(s.arcs)+len(s.choices)) + 8*len(s.release))
	s.order = s.order[:0]
	copy(s.heads, s.release)
	for node, in := range s.in {
		s.waiting[node] = int32(len(in))
		if len(in) == 0 {
			s.order = append(s.order, int32(node))
		}
	}
	for i := 0; i < len(s.order); i++ {
		head := s.heads[s.order[i]]
		for _, l := range s.out[s.order[i]] {
			s.heads[l.other] = max(s.heads[l.other], head+l.length)
			s.waiting[l.other]--
			if s.waiting[l.other] == 0 {
				s.order = append(s.order, l.other)
			}
		}
	}
	s.cost = arith.NegInf
	for _, node := range slices.Backward(s.order) {
		s.tails[node] = s.tailWithout(node, noChoice)
		s.cost = max(s.cost, s.heads[node]+s.tails[node])
	}
	return len(s.order) == len(s.release)
}

const (
	noChoice = -2
	// noTail is the tail of a node that does not bear on the cost.
	noTail = -1 << 60
)

func (s *Search) headWithout(node, choice int32) int64 {
	head := s.release[node]
	for _, l := range s.in[node] {
		if l.choice != choice {
			head = max(head, s.heads[l.other]+l.length)
		}
	}
	return head
}

func (s *Search) tailWithout(node, choice int32) int64 {
	tail := max(s.delivery[node], noTail)
	for _, l := range s.out[node] {
		if l.choice != choice {
			tail = max(tail, s.tails[l.other]+l.length)
		}
	}
	return tail
}

// criticalPath returns the disjunction of each arc on one longest path, or -1 for an arc that always holds.
func (s *Search) criticalPath() (choices []int32) {
	node, candidates := int32(-1), 0
	for i, head := range s.heads {
		if head == s.release[i] && head+s.tails[i] == s.cost {
			candidates++
			if s.random.IntN(candidates) == 0 {
				node = int32(i)
			}
		}
	}
	for {
		var next link
		candidates = 0
		for _, l := range s.out[node] {
			if s.tails[l.other]+l.length == s.tails[node] {
				candidates++
				if s.random.IntN(candidates) == 0 {
					next = l
				}
			}
		}
		if candidates == 0 {
			return choices
		}
		node, choices = next.other, append(choices, next.choice)
	}
}

// estimate returns the longest path through the two ends of a disjunction, were it flipped.
func (s *Search) estimate(choice int32) int64 {
	a := s.choices[choice][s.way[choice]^1]
	firstHead, secondTail := s.headWithout(a.from, choice), s.tailWithout(a.to, choice)
	secondHead := max(s.headWithout(a.to, choice), firstHead+a.length)
	firstTail := max(s.tailWithout(a.from, choice), secondTail+a.length)
	return max(firstHead+firstTail, secondHead+secondTail)
}

// bestSwap returns the most promising disjunction at the end of a run on the path, or -1 if all are forbidden.
func (s *Search) bestSwap(path []int32) int32 {
	best, least := int32(-1), arith.Inf
	for i, choice := range path {
		// Within a run, the arcs on both sides are of the same machine.
		withinRun := i > 0 && i+1 < len(path) && s.sameRun(path[i-1], choice) && s.sameRun(choice, path[i+1])
		if choice < 0 || withinRun {
			continue
		}
		if cost := s.estimate(choice); cost < least && (s.forbiddenUntil[choice] <= s.moves || cost < s.bestCost) {
			best, least = choice, cost
		}
	}
	return best
}

// sameRun reports whether two consecutive arcs are disjunctions, as is the one that would skip the task between them.
func (s *Search) sameRun(first, second int32) bool {
	if first < 0 || second < 0 {
		return false
	}
	from, to := s.choices[first][s.way[first]].from, s.choices[second][s.way[second]].to
	return slices.ContainsFunc(s.out[from], func(l link) bool { return l.other == to && l.choice >= 0 })
}

// move makes the best swap, or else any on the critical path. It reports false if there is none.
func (s *Search) move(atRandom bool) bool {
	path, choice := s.criticalPath(), int32(-1)
	if !atRandom {
		choice = s.bestSwap(path)
	}
	if choice < 0 {
		if path = slices.DeleteFunc(path, func(choice int32) bool { return choice < 0 }); len(path) == 0 {
			return false
		}
		choice = path[s.random.IntN(len(path))]
	}
	s.flip(choice)
	if !s.measure() {
		s.flip(choice)
		s.measure()
	}
	s.moves++
	s.forbiddenUntil[choice] = s.moves + tenure + s.random.IntN(tenure+1)
	return true
}

// Run searches until Steps reaches a limit, and returns the best schedule that it meets within a ceiling, or nil. The
// schedule may break a deadline. Run reports false once no swap is left to make.
func (s *Search) Run(limit, ceiling int64) (schedule flat.Assignment, more bool) {
	for more = true; more && s.Steps < limit; more = s.move(false) {
		if s.cost <= ceiling {
			schedule, ceiling = slices.Clone(s.heads), s.cost-1
		}
		s.sinceGain++
		if s.cost < s.bestCost {
			s.best, s.bestCost, s.sinceGain = append(s.best[:0], s.way...), s.cost, 0
		}
		if s.sinceGain > stagnation {
			s.restart()
		}
	}
	return schedule, more
}

// restart goes back to the best order, and lets a slightly worse one take its place from then on.
func (s *Search) restart() {
	s.orient(slices.Clone(s.best))
	s.bestCost, s.sinceGain = s.cost+1+max(s.cost, -s.cost)/tolerance, 0
	for range shakes {
		s.move(true)
	}
}

// An order may replace the best if it costs at most one part in so many more.
const tolerance = 100
