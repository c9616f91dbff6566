package model

// A Collection is a kind of variable whose value is kept as a function, so that the stages after the checker need
// know no more of it than of a mapping.
type Collection uint8

// The collections.
const (
	Sequence    Collection = iota + 1 // a Partial function from the positions 1..n to the entries
	Permutation                       // a Mapping of positions that has each member of its Codomain as an image once
	Bag                               // a Mapping of each member to how often it occurs
)

var collectionWords = [...]string{Sequence: "seq", Permutation: "perm", Bag: "bag"}

// String returns the word that declares one.
func (c Collection) String() string { return collectionWords[c] }

// Noun returns what a message calls one.
func (c Collection) Noun() string {
	return [...]string{Sequence: "sequence", Permutation: "permutation", Bag: "bag"}[c]
}

// Ordered reports whether the value is written as a list.
func (c Collection) Ordered() bool { return c == Sequence || c == Permutation }

// Entry returns the type of what a list or a collection holds.
func (t *Type) Entry() *Type {
	if t.Collection == Bag {
		return t.Elem.Parts[0]
	}
	return t.Elem.Parts[1]
}

// Collection returns what d is, or for an array what its entries are. It is 0 for anything but a collection.
func (d *Decl) Collection() Collection {
	if len(d.Index) > 0 {
		return d.Type.Elem.Collection
	}
	return d.Type.Collection
}

// Members returns the set that a collection takes its entries from.
func (d *Decl) Members() *Expr {
	if d.Collection() == Bag {
		return d.Domain
	}
	return d.Codomain
}

// collection writes the type of a collection.
func (p *printer) collection(d *Decl) {
	sets := []*Expr{d.Members()}
	if d.Sizes != nil {
		sets = append(sets, d.Sizes)
	}
	p.list(d.Collection().String()+"(", sets, union, ")")
}

// collectionPattern writes the locals of a generator over a collection as its key, an arrow, and its image.
func (p *printer) collectionPattern(g Generator) {
	split := 1
	if g.Set.Type.Collection == Bag {
		split = len(g.Locals) - 1
	}
	p.pattern(g.Locals[:split], g.Set.Type.Elem.Parts[0])
	p.write("->")
	p.pattern(g.Locals[split:], g.Set.Type.Elem.Parts[1])
}
