package eval

// This file orders the names of a relational model, whose domains may share them. The order agrees with the listing
// of every domain, and where those leave a choice, the name that is mentioned first comes first. If listings
// contradict each other, the shortest of them gives way, and of equals the last.
//
// It is Kahn's topological sort, on chains: a name is free once it is at the head of every listing that holds it.
// When none is free, the heads wait for each other in a cycle, which is a contradiction.

import (
	"container/heap"
	"slices"

	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
)

// A listing is the names in one pair of braces of a domain.
type listing struct {
	domain *model.Decl
	// names holds their positions, as listed and without repeats.
	names []int64
	// overruled holds the names that had to come earlier than listed, each with the listings that said so.
	overruled map[int64][]*listing

	// rest holds the names that are not yet placed, and may hold overruled ones after its head.
	rest []int64
}

// A nameSorter is one run of the sort. A name is its position in the order of first mention.
type nameSorter struct {
	// holders has the listings of each name, and waits counts those in which it is still behind the head.
	holders [][]*listing
	waits   []int
	free    leastFirst
	// strength is the position of each listing, from the one that gives way last.
	strength map[*listing]int
}

// sortNames returns the names from 0 to count-1 in order, and fills in what is overruled in each listing.
func sortNames(count int, listings []*listing, tick func()) []int64 {
	listings = slices.Clone(listings)
	slices.SortStableFunc(listings, func(a, b *listing) int { return len(b.names) - len(a.names) })
	s := &nameSorter{holders: make([][]*listing, count), waits: make([]int, count), strength: map[*listing]int{}}
	for i, l := range listings {
		s.strength[l], l.rest, l.overruled = i, l.names, map[int64][]*listing{}
		for place, name := range l.names {
			s.holders[name] = append(s.holders[name], l)
			if place > 0 {
				s.waits[name]++
			}
		}
	}
	for name, waits := range s.waits {
		if waits == 0 {
			heap.Push(&s.free, int64(name))
		}
	}
	order := make([]int64, 0, count)
	for len(order) < count {
		tick()
		if len(s.free) > 0 {
			order = append(order, s.placeNext())
			continue
		}
		for len(listings[0].rest) == 0 {
			listings = listings[1:]
		}
		s.overrule(s.cycleFrom(listings[0], tick))
	}
	return order
}

// placeNext takes the first free name out of its listings, and returns it.
func (s *nameSorter) placeNext() int64 {
	name := heap.Pop(&s.free).(int64)
	for _, l := range s.holders[name] {
		if l.overruled[name] != nil {
			continue
		}
		l.rest = l.rest[1:]
		for len(l.rest) > 0 && l.overruled[l.rest[0]] != nil {
			l.rest = l.rest[1:]
		}
		if len(l.rest) > 0 {
			s.release(l.rest[0])
		}
	}
	return name
}

// release notes that one more listing lets a name go.
func (s *nameSorter) release(name int64) {
	s.waits[name]--
	if s.waits[name] == 0 {
		heap.Push(&s.free, name)
	}
}

// cycleFrom returns listings of which each holds back the head of the one before, and the first that of the last.
func (s *nameSorter) cycleFrom(l *listing, tick func()) []*listing {
	var path []*listing
	visited := map[*listing]int{}
	for {
		tick()
		if start, ok := visited[l]; ok {
			return path[start:]
		}
		visited[l], path = len(path), append(path, l)
		head := l.rest[0]
		holdsBack := func(other *listing) bool { return other.overruled[head] == nil && other.rest[0] != head }
		l = s.holders[head][slices.IndexFunc(s.holders[head], holdsBack)]
	}
}

// overrule makes the weakest listing of a cycle let go of the name that it holds back.
func (s *nameSorter) overrule(cycle []*listing) {
	weakest := slices.MaxFunc(cycle, func(a, b *listing) int { return s.strength[a] - s.strength[b] })
	at := slices.Index(cycle, weakest)
	others := slices.Concat(cycle[at+1:], cycle[:at])
	name := others[len(others)-1].rest[0]
	weakest.overruled[name] = others
	s.release(name)
}

// leastFirst is a heap of names.
type leastFirst []int64

func (h leastFirst) Len() int           { return len(h) }
func (h leastFirst) Less(i, j int) bool { return h[i] < h[j] }
func (h leastFirst) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *leastFirst) Push(name any)     { *h = append(*h, name.(int64)) }

func (h *leastFirst) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
