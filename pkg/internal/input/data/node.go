package data

import (
	"github.com/esra-lang/esra/pkg/internal/input/sheet"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// A NodeKind is the written form of a datum.
type NodeKind uint8

// The forms. JSON has no sets, tuples or ranges: the declaration says what its lists stand for.
const (
	IntNode   NodeKind = iota + 1 // Int
	BoolNode                      // Int is 0 or 1
	NameNode                      // Text: a bare or quoted name, or a JSON string
	ListNode                      // Items: [a, b]
	SetNode                       // Items: {a, b}
	TupleNode                     // Items: <a, b> or (a, b)
	RangeNode                     // Items: its two ends
	KeyedNode                     // Keys and Items: #[k: v]#, or a JSON object, whose keys are NameNodes
	OtherNode                     // null, a fraction or an integer past 64 bits; an error only where it is used
)

// A Node is a datum as it was written, before a declaration gives it a type. It is small because a data
// file may hold millions.
type Node struct {
	Span source.Span
	Int  int64
	*Parts
	Kind NodeKind
	JSON bool
	// places, unless 0, says that an OtherNode is the fraction Int / 10^places.
	places uint8
}

// Parts is what a Node holds beyond a number. It is nil for an IntNode and a BoolNode.
type Parts struct {
	// Text is a name; for an OtherNode, words that say what it is; for a TupleNode, advice in case it does not fit.
	Text string
	// Keys is read directly only in a KeyedNode. In others it holds what IndexSet and AsObject return.
	Keys  []Node
	Items []Node
}

// An Entry is one named datum of a data file or of -D.
type Entry struct {
	Name string
	Span source.Span
	Node Node
	// Override marks an entry from -D, which wins over data files and over a value in the model.
	Override bool
	// Sheet is set for a table, which has no Node. Package table turns it into other entries.
	Sheet *sheet.Sheet

	// unresolved is set while Node may hold formulas.
	unresolved bool
}

// Entries holds one Entry for each name that the data sets, in the order given.
type Entries []Entry

// Lookup returns the entry for name, or nil.
func (entries Entries) Lookup(name string) *Entry {
	for i := range entries {
		if entries[i].Name == name {
			return &entries[i]
		}
	}
	return nil
}
