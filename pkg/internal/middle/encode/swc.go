package encode

// swc is the sequential weight counter. It adds one group after another, and has variables only for
// the running totals that can be reached.
func (e *encoder) swc(p sum) {
	running := partialOf(p.groups[0])
	for _, g := range p.groups[1:] {
		running = e.addPartials(p, running, partialOf(g))
	}
}
