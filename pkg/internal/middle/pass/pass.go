// Package pass describes the steps of the compiler that reason, and so could wrongly lose a solution. Each
// is declared beside its code, can be switched off, and says what it did. Package passes has the table of all.
package pass

import "slices"

// A Pass is one row of the table.
type Pass struct {
	// Name is what --off calls it: the literature's name, in lower case with hyphens.
	Name string
	// Does says in a sentence or two what it does, and Source where the technique is described.
	Does, Source string
	Limits       []Limit
}

// A Limit is a threshold of a pass: "2,048" and "values in a domain", say.
type Limit struct {
	Value int64
	Of    string
}

// All stands for every pass.
const All = "all"

// Off holds the names of the passes that are switched off, or All.
type Off []string

// Has reports whether p is switched off.
func (off Off) Has(p *Pass) bool { return slices.Contains(off, p.Name) || slices.Contains(off, All) }

// An Effect counts one kind of thing that a pass did.
type Effect struct {
	Pass  string
	Count int64
	// What completes the count for people to read, as in "12 domains narrowed".
	What string
}

// A Log holds the effects of passes, in the order in which they first occurred.
type Log []Effect

// Add counts what p did. A count of 0 is not recorded, and a nil Log records nothing.
func (log *Log) Add(p *Pass, count int, what string) {
	log.Merge(Effect{Pass: p.Name, Count: int64(count), What: what})
}

// Merge adds effects to those of the same kind.
func (log *Log) Merge(effects ...Effect) {
	for _, effect := range effects {
		if log == nil || effect.Count == 0 {
			continue
		}
		sameKind := func(e Effect) bool { return e.Pass == effect.Pass && e.What == effect.What }
		if i := slices.IndexFunc(*log, sameKind); i >= 0 {
			(*log)[i].Count += effect.Count
		} else {
			*log = append(*log, effect)
		}
	}
}

// Fired reports whether p did anything.
func (log Log) Fired(p *Pass) bool {
	return slices.ContainsFunc(log, func(e Effect) bool { return e.Pass == p.Name })
}
