package class

import (
	"fmt"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// Names hands out names that differ from each other.
type Names struct {
	caseless bool
	// last holds, for each name that is taken, the last number tried after it.
	last map[string]int
}

// Reserve returns Names in which the given words and the support classes are taken. Caseless names differ
// by more than case, as those of files must.
func Reserve(words string, caseless bool) *Names {
	n := &Names{caseless: caseless}
	for _, word := range strings.Fields(words + " IdxSet IdxCursor IdxVar") {
		n.Take(word)
	}
	return n
}

func (n *Names) key(name string) string {
	if n.caseless {
		return strings.ToLower(name)
	}
	return name
}

// Take returns name, with a number after it if it is taken already.
func (n *Names) Take(name string) string {
	if n.last == nil {
		n.last = map[string]int{}
	}
	free := name
	for n.last[n.key(free)] > 0 {
		n.last[n.key(name)]++
		free = fmt.Sprintf("%s_%d", name, n.last[n.key(name)])
	}
	n.last[n.key(free)] = 1
	return free
}

// TakeAll names each definition. A numbered name is never one that another definition has as its own.
func (n *Names) TakeAll(defs []*tree.Def) []string {
	names := make([]string, len(defs))
	for i, def := range defs {
		if n.last[n.key(def.Name)] == 0 {
			names[i] = n.Take(def.Name)
		}
	}
	for i, def := range defs {
		if names[i] == "" {
			names[i] = n.Take(def.Name)
		}
	}
	return names
}
