package audit

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/rules"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

// examples gives each name that a rule has examples for one of them: a declaration, or a term in x and y.
func (w *writer) examples(r *rules.Rule) {
	for _, name := range slices.Sorted(maps.Keys(r.Examples)) {
		if len(r.Examples[name]) == 0 {
			continue
		}
		text := oneOf(w, name, "example", r.Examples[name]).Text
		if _, err := syntax.ParseDecl(&source.File{Text: text}); err == nil {
			w.declare(name, "%s", text)
			continue
		}
		w.terms[name] = "(" + text + ")"
		if e, err := syntax.ParseExpr(&source.File{Text: text}); err == nil {
			for use := range e.Free {
				if (use.Text == "x" || use.Text == "y") && w.terms[use.Text] == "" {
					w.declare(use.Text, "var int %s in 0..2", use.Text)
				}
			}
		}
	}
}

// lengths are those of lists. Most models give all their lists the same one, as most calls require.
var lengths = []int{0, 1, 2, 2, 3, 3, 3, 4}

// list makes a name a list, or an array or a mapping that stands for one.
func (w *writer) list(name string, onlyIntegers bool) {
	length := oneOf(w, "", "length", lengths)
	if w.pick(name, "own length", 6) == 5 {
		length = oneOf(w, name, "length", lengths)
	}
	index, values := fmt.Sprintf("0..%d", length-1), oneOf(w, name, "interval", intervals)
	if !onlyIntegers && w.pick("", "names", 8) == 7 {
		w.declare(name, "var Animal %s[%s]", name, index)
		return
	}
	switch kind := w.pick(name, "kind", 8); {
	case kind < 2:
		w.declare(name, "int %s[%s] = %s", name, index, w.entries(name, "entry", []domain{{sample: sample{size: length}}}))
	case kind < 4 && length > 0:
		w.mixedList(name, length)
	case kind == 6:
		w.declare(name, "var (%s)->(%s) %s", index, values, name)
	case kind == 7:
		w.declare(name, "var int %s[%s] in %s", name, index, values)
		w.terms[name] = fmt.Sprintf("[%s[place] + place mod 2 | place in %s]", name, index)
	default:
		w.declare(name, "var int %s[%s] in %s", name, index, values)
	}
}

// mixedList writes out a list of constants, variables and terms that can be undefined.
func (w *writer) mixedList(name string, length int) {
	entries := make([]string, length)
	for i := range entries {
		entry := fmt.Sprint(name, "_", i)
		w.integer(entry)
		entries[i] = w.terms[entry]
	}
	w.terms[name] = "[" + strings.Join(entries, ", ") + "]"
}

// indexSets declares those of all the tables of a rule, so that each can take its entries from another's.
func (w *writer) indexSets(r *rules.Rule) {
	for _, entry := range r.Where {
		if t := entry.Template.Type(); t.Kind == syntax.Table && w.terms[entry.Name] == "" {
			for _, set := range t.Index {
				w.domain(set.Text, false, false)
			}
		}
	}
}

// indexed makes a name an array or a total mapping with some index sets.
func (w *writer) indexed(name string, sets []*syntax.Expr) {
	var index []domain
	for _, set := range sets {
		index = append(index, w.domain(set.Text, false, false))
	}
	switch kind := w.pick(name, form, 5); {
	case kind < 2:
		w.table(name, index...)
	case kind == 2 && len(index) == 1:
		w.declare(name, "var %s->%s %s", index[0].root, oneOf(w, name, "into", w.domains).root, name)
	default:
		w.declare(name, "var %s %s[%s]", oneOf(w, name, "into", w.domains).root, name, roots(index))
	}
}
