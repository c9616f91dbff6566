package counting

// Operands that differ in pairs say little when the pairs are added up one by one. A clique of them says
// that each value is taken at most once, which is the pigeonhole principle. Cliques are grown greedily.

import "slices"

// mostCliqueSteps bounds the tests of adjacency. After them, each pair that is left is a clique of its own.
const mostCliqueSteps = 5_000_000

// A graph has an edge between two operands that a constraint makes different.
type graph struct {
	numbers    map[*Operand]int
	operands   []*Operand
	neighbours [][]int
	edges      []edge
	// source holds the first constraint that states each edge.
	source map[edge]int
}

type edge [2]int

func between(a, b int) edge { return edge{min(a, b), max(a, b)} }

func newGraph() *graph { return &graph{numbers: map[*Operand]int{}, source: map[edge]int{}} }

func (g *graph) vertex(o *Operand) int {
	number, known := g.numbers[o]
	if !known {
		number = len(g.operands)
		g.numbers[o], g.operands, g.neighbours = number, append(g.operands, o), append(g.neighbours, nil)
	}
	return number
}

func (g *graph) join(left, right *Operand, constraint int) {
	a, b := g.vertex(left), g.vertex(right)
	if a == b || g.adjacent(a, b) {
		return
	}
	g.source[between(a, b)], g.edges = constraint, append(g.edges, between(a, b))
	g.neighbours[a], g.neighbours[b] = append(g.neighbours[a], b), append(g.neighbours[b], a)
}

func (g *graph) adjacent(a, b int) bool {
	_, ok := g.source[between(a, b)]
	return ok
}

// cliques returns the rows of cliques that between them cover every edge.
func (g *graph) cliques() (premises []premise) {
	covered, steps := map[edge]bool{}, 0
	for _, seed := range g.edges {
		if covered[seed] {
			continue
		}
		clique := []int{seed[0], seed[1]}
		if steps < mostCliqueSteps {
			clique = g.grow(clique, &steps)
		}
		var operands []*Operand
		var from []int
		for i, a := range clique {
			operands = append(operands, g.operands[a])
			for _, b := range clique[:i] {
				covered[between(a, b)], from = true, append(from, g.source[between(a, b)])
			}
		}
		premises = append(premises, onePerValue(operands, from)...)
	}
	return premises
}

// grow extends an edge to a maximal clique. Among the common neighbours of its ends, it tries first those that
// are adjacent to most of the others.
func (g *graph) grow(clique []int, steps *int) []int {
	common := slices.DeleteFunc(slices.Clone(g.neighbours[clique[0]]), func(v int) bool { return !g.adjacent(v, clique[1]) })
	*steps += len(g.neighbours[clique[0]]) + len(common)*len(common)
	degree := map[int]int{}
	for i, a := range common {
		for _, b := range common[:i] {
			if g.adjacent(a, b) {
				degree[a]++
				degree[b]++
			}
		}
	}
	slices.SortStableFunc(common, func(a, b int) int { return degree[b] - degree[a] })
	for _, v := range common {
		if !slices.ContainsFunc(clique, func(member int) bool { return !g.adjacent(v, member) }) {
			clique = append(clique, v)
		}
	}
	return clique
}

// onePerValue returns the rows which say that at most one of the operands takes each value.
func onePerValue(operands []*Operand, from []int) (premises []premise) {
	rowOf := map[string]int{}
	for _, o := range operands {
		for i, value := range o.Values {
			at, known := rowOf[value]
			if !known {
				at, rowOf[value] = len(premises), len(premises)
				premises = append(premises, premise{Row: Row{Least: -1}, from: from, kind: Value})
				if value == flagValue {
					premises[at].kind = Stated
				}
			}
			for _, t := range o.Takes[i] {
				premises[at].Terms = append(premises[at].Terms, Term{t.Atom, -t.Factor})
			}
		}
	}
	for i := range premises {
		premises[i].Terms = Merge(premises[i].Terms)
	}
	return premises
}
