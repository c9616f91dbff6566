// Package passes holds the one table of the passes of every stage. It decides what --off accepts, the order in
// which --stats reports, and the table in the manual. Package pass describes a row.
package passes

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/internal/spelling"
	"github.com/esra-lang/esra/pkg/internal/backend/explain"
	"github.com/esra-lang/esra/pkg/internal/backend/interleave"
	"github.com/esra-lang/esra/pkg/internal/backend/optimize"
	"github.com/esra-lang/esra/pkg/internal/backend/solve"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rewrite"
	"github.com/esra-lang/esra/pkg/internal/middle/pass"
	"github.com/esra-lang/esra/pkg/internal/middle/preprocess"
	"github.com/esra-lang/esra/pkg/internal/middle/presolve"
)

// Table holds every pass, in the order of the stages.
var Table = slices.Concat(
	rewrite.Passes,
	presolve.Passes,
	interleave.Passes,
	solve.Passes,
	preprocess.Passes,
	optimize.Passes,
	explain.Passes,
)

// Names returns the names in Table.
func Names() []string {
	names := make([]string, len(Table))
	for i, p := range Table {
		names[i] = p.Name
	}
	return names
}

// Check returns an error if off names something that is no pass.
func Check(off pass.Off) error {
	for _, name := range off {
		if name == pass.All || position(name) >= 0 {
			continue
		}
		advice := ""
		if meant := nearest(name); meant != "" {
			advice = fmt.Sprintf("did you mean %s? ", meant)
		}
		return fmt.Errorf("there is no pass %q; %s--off takes %s, or %s", name, advice, strings.Join(Names(), ", "), pass.All)
	}
	return nil
}

// nearest returns the name that word misspells, or else the first that it is a part of, or "".
func nearest(word string) string {
	names := append(Names(), pass.All)
	if name := spelling.Nearest(word, names); name != "" || word == "" {
		return name
	}
	for _, name := range names {
		if strings.Contains(name, strings.ToLower(word)) {
			return name
		}
	}
	return ""
}

// position returns the row of the pass with a name, or -1.
func position(name string) int {
	return slices.IndexFunc(Table, func(p *pass.Pass) bool { return p.Name == name })
}

// Canonical returns the same list for any two that differ only in order, in repeats, or in names beside All.
func Canonical(off pass.Off) pass.Off {
	if slices.Contains(off, pass.All) {
		return pass.Off{pass.All}
	}
	return slices.Compact(slices.Sorted(slices.Values(off)))
}

// InOrder merges logs, and puts their effects in the order of Table.
func InOrder(logs ...pass.Log) pass.Log {
	var all pass.Log
	all.Merge(slices.Concat(logs...)...)
	slices.SortStableFunc(all, func(a, b pass.Effect) int { return cmp.Compare(position(a.Pass), position(b.Pass)) })
	return all
}
