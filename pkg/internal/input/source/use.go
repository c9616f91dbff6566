package source

// A Use is the place at which a definition is called or named.
type Use struct {
	Name string
	At   Span
}

// UsedAt returns a view of f for one use of a definition in it. An error at a place in the view names the use too.
func (f *File) UsedAt(name string, at Span) *File {
	return &File{Name: f.Name, Text: f.Text, Outer: func(offset int) (*File, int) { return f, offset }, use: &Use{name, at}}
}

// Uses returns the uses of definitions that lead to s, innermost first.
func (s Span) Uses() (all []Use) {
	for ; s.File != nil && s.File.use != nil; s = s.File.use.At {
		all = append(all, *s.File.use)
	}
	return all
}

// Written returns s without its uses.
func (s Span) Written() Span {
	if s.File != nil && s.File.use != nil {
		s.File, _ = s.File.Outer(0)
	}
	return s
}

// mostUses is how many uses an error lists. The last is always the one outside all definitions.
const mostUses = 4

func (d *Diagnostic) noteUses() {
	uses := d.Span.Uses()
	for i, use := range uses {
		switch {
		case i < mostUses-1 || i == len(uses)-1:
			d.Notef("in %s, used at %s", use.Name, use.At.Place())
		case i == mostUses-1:
			d.Notef("… and %d more uses …", len(uses)-mostUses)
		}
	}
}
