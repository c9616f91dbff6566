package syntax

import (
	"path/filepath"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// IsLibrary reports whether the file holds ESRA definitions, and not indexicals.
func (i Include) IsLibrary() bool { return strings.HasSuffix(i.Path, ".esra") }

// Import reads the files of definitions that m includes, and those that they do, each once. It looks for one beside
// the file that names it, in the current folder, and then in folders.
func (m *Model) Import(open source.Opener, folders []string, list *source.List) {
	seen := map[string]bool{}
	var load func(include Include, depth int)
	load = func(include Include, depth int) {
		file, paths, err := open.Search(include.Path, include.Span.File, folders)
		switch {
		case err != nil:
			list.Errorf(include.Span, "cannot include %s", paths[len(paths)-1])
			list.Add(err)
			return
		case file == nil:
			list.Errorf(include.Span, "cannot find the file %s", include.Path).Notef("looked for %s", strings.Join(paths, ", "))
			return
		case depth > parse.MaxNesting:
			list.Add(parse.TooDeep(include.Span))
			return
		case seen[absolute(file.Name)]:
			return
		}
		seen[absolute(file.Name)] = true
		for _, inner := range m.adopt(file, list) {
			load(inner, depth+1)
		}
	}
	for _, include := range m.Includes {
		if include.IsLibrary() {
			load(include, 1)
		}
	}
}

func absolute(path string) string {
	if whole, err := filepath.Abs(path); err == nil {
		return whole
	}
	return path
}

// adopt adds the definitions of a file to m, and returns its includes.
func (m *Model) adopt(file *source.File, list *source.List) (includes []Include) {
	library, err := parseLibrary(file)
	if err != nil {
		list.Add(err)
		return nil
	}
	for _, d := range library.Decls {
		if d.Kind != Definition {
			list.Errorf(d.Span, "an included file holds only definitions: declare %s in the model", d.Name)
		}
	}
	m.Imported = append(m.Imported, library.Decls...)
	for _, include := range library.Includes {
		if include.IsLibrary() {
			includes = append(includes, include)
		} else {
			list.Errorf(include.Span, "only the model itself can include an indexical file")
		}
	}
	return includes
}

// In returns a copy of e whose places are in file, which has the same text as its own. e may be nil.
func (e *Expr) In(file *source.File) *Expr {
	if e == nil {
		return nil
	}
	all := func(trees []*Expr) []*Expr {
		copies := make([]*Expr, len(trees))
		for i, tree := range trees {
			copies[i] = tree.In(file)
		}
		return copies
	}
	c := *e
	c.Span.File, c.Filter, c.Gens = file, e.Filter.In(file), nil
	if e.Args != nil && e.Op != OpText {
		c.Args = all(e.Args)
	}
	for _, g := range e.Gens {
		g.Patterns, g.Set = all(g.Patterns), g.Set.In(file)
		c.Gens = append(c.Gens, g)
	}
	return &c
}
