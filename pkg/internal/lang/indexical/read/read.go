// Package read turns an indexical file, with those that it includes, into the typed tree.
//
// An include is looked for beside the including file, in the working folder, in the given folders, and among
// the built-in files; .idx is added if it is missing. A file is read once. Definitions may come in any order,
// but none may use itself.
//
// From loosest to tightest the operators are: <->; -> (to the right); or, orElse; and, andThen; not; the
// comparisons; union, minus; inter; the dots; + and -; *, / and mod; the sign. In an instruction the arrow
// leads to an instruction, so an implication in its guard needs parentheses.
//
// An integer may be passed for a vint, and an int[] for a vint[]; the overload that needs this least is taken.
// A cstr parameter that is given arguments, as in check(C(X)), stands for a template: pass the bare name of a
// definition or of a local template. Otherwise pass a constraint with its arguments.
//
// The reserved words are the operators that are words, fail, post, once, forall, in, true, false, inf, sup,
// emptyset and freshvint. A variable may be called U: where a set is wanted, U is still the set of all integers.
package read

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/builtin"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// File reads and checks file. Errors and warnings go to list; after an error the result is nil.
func File(file *source.File, open source.Opener, includes []string, list *source.List) *tree.File {
	before := list.Errors()
	l := &loader{open: open, folders: includes, list: list, seen: map[identity]bool{}}
	l.load(file)
	if list.Errors() > before {
		return nil
	}
	checked := check(l.definitions, list)
	if list.Errors() > before {
		return nil
	}
	return checked
}

// An identity is the same for all the ways to name one file.
type identity struct {
	path    string
	builtIn bool
}

// A loader parses a file and those that it includes.
type loader struct {
	open    source.Opener
	folders []string
	list    *source.List
	// seen is true for the files in chain, and false for those that are finished.
	seen        map[identity]bool
	chain       []*source.File
	definitions []*definition
}

func (l *loader) load(file *source.File) {
	id := l.identify(file)
	l.seen[id], l.chain = true, append(l.chain, file)
	defer func() { l.seen[id], l.chain = false, l.chain[:len(l.chain)-1] }()
	parsed, err := parseFile(file)
	if err != nil {
		l.list.Add(err)
		return
	}
	for _, include := range parsed.AllInclude() {
		l.include(parse.TokenSpan(file, include.STRING().GetSymbol()), id.builtIn)
	}
	for _, ctx := range parsed.AllDefinition() {
		at := parse.Span(file, ctx.Name())
		def := &tree.Def{Name: at.Text(), Span: at, Included: len(l.chain) > 1}
		l.definitions = append(l.definitions, &definition{Def: def, syntax: ctx})
	}
}

func (l *loader) include(at source.Span, fromBuiltIn bool) {
	file := l.find(at, fromBuiltIn)
	if file == nil {
		return
	}
	id := l.identify(file)
	switch reading, seen := l.seen[id]; {
	case reading:
		var names []string
		for _, link := range l.chain[slices.IndexFunc(l.chain, func(f *source.File) bool { return l.identify(f) == id }):] {
			names = append(names, link.Name)
		}
		l.list.Errorf(at, "this include is circular: %s includes %s", strings.Join(names, " includes "), file.Name).
			Notef("move the definitions that the files share into a file of their own")
	case len(l.chain) > parse.MaxNesting:
		l.list.Add(parse.TooDeep(at))
	case !seen:
		l.load(file)
	}
}

// find returns the file that an include names, or reports why not. A built-in file includes only its own kind.
func (l *loader) find(at source.Span, fromBuiltIn bool) *source.File {
	name := strings.TrimSuffix(strings.Trim(at.Text(), `"`), ".idx") + ".idx"
	var paths []string
	if filepath.IsAbs(name) || !fromBuiltIn {
		file, tried, err := l.open.Search(name, at.File, l.folders)
		if err != nil {
			l.list.Errorf(at, "cannot include %s", tried[len(tried)-1])
			l.list.Add(err)
		}
		if file != nil || err != nil {
			return file
		}
		paths = tried
	}
	file := builtin.File(name)
	if file == nil {
		l.list.Errorf(at, "cannot find the file %s", name).
			Notef("looked for %s, and among the built-in files: %s", strings.Join(paths, ", "), strings.Join(builtin.Names(), ", "))
	}
	return file
}

func (l *loader) identify(file *source.File) identity {
	if twin := builtin.File(file.Name); twin != nil && twin.Text == file.Text {
		return identity{twin.Name, true}
	}
	path := filepath.Clean(file.Name)
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if l.open == nil {
		if target, err := filepath.EvalSymlinks(path); err == nil {
			path = target
		}
	}
	return identity{path: path}
}
