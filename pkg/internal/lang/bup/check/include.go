package check

import (
	"errors"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/std"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

// An includer reads predicate files, each once.
type includer struct {
	open    source.Opener
	folders []string
	list    *source.List

	program    *Program
	predicates []*syntax.Predicate
	read       map[string]bool
}

// include returns the predicates of a model and of all that it includes.
func (p *Program) include(file *source.File, tree *syntax.File, open source.Opener, folders []string, list *source.List) []*syntax.Predicate {
	in := &includer{
		open: open, folders: folders, list: list, program: p,
		read: map[string]bool{identity(file.Name): true},
	}
	p.includedAt, p.builtIn = map[*source.File]source.Span{}, map[*source.File]bool{}
	in.collect(tree)
	return in.predicates
}

func (in *includer) collect(tree *syntax.File) {
	for _, path := range tree.Includes {
		file, err := in.find(path)
		if file != nil {
			in.program.includedAt[file] = path.Span
			var included *syntax.File
			if included, err = syntax.ParsePredicates(file); err == nil {
				in.collect(included)
			}
		}
		var faults source.List
		faults.Add(err)
		for _, fault := range faults.Items {
			in.list.Add(in.program.NoteIncludes(fault))
		}
	}
	in.predicates = append(in.predicates, tree.Predicates...)
}

// find reads the file that an include names. It returns no file if that has been read before.
func (in *includer) find(path syntax.Word) (*source.File, error) {
	from := path.Span.File
	if strings.HasPrefix(path.Text, std.Folder) {
		return in.findBuiltIn(path, path.Text)
	} else if in.program.builtIn[from] {
		return in.findBuiltIn(path, std.Folder+path.Text)
	}
	folders := append([]string{filepath.Dir(from.Name)}, in.folders...)
	if filepath.IsAbs(path.Text) {
		folders = []string{""}
	}
	var tried []string
	for _, folder := range folders {
		name := filepath.Join(folder, filepath.FromSlash(path.Text))
		key := identity(name)
		if in.read[key] {
			return nil, nil
		}
		file, err := in.open.Read(name, source.ModelLimit)
		if errors.Is(err, fs.ErrNotExist) {
			tried = append(tried, name)
			continue
		}
		if fault, ok := errors.AsType[*source.Diagnostic](err); ok {
			fault.Notef("it is included at %s", path.Span.Place())
		}
		in.read[key] = true
		return file, err
	}
	return nil, source.Errorf(path.Span, "cannot find the predicate file %s", path.Text).
		Notef("looked for %s; -I adds a folder", strings.Join(tried, ", "))
}

func (in *includer) findBuiltIn(path syntax.Word, name string) (*source.File, error) {
	file := std.File(name)
	switch {
	case file == nil:
		return nil, source.Errorf(path.Span, "the built-in library has no file %s", name).
			Suggest(name, std.Names()).Notef("it has %s", strings.Join(std.Names(), ", "))
	case in.read[file.Name]:
		return nil, nil
	}
	in.read[file.Name], in.program.builtIn[file] = true, true
	return file, nil
}

// identity gives all the paths to one file the same absolute name.
func identity(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

// NoteIncludes adds to d the chain of includes that leads to its file, and returns d.
func (p *Program) NoteIncludes(d *source.Diagnostic) *source.Diagnostic {
	for file := d.Span.File; p.includedAt[file].File != nil; file = p.includedAt[file].File {
		d.Notef("%s is included at %s", file.Name, p.includedAt[file].Place())
	}
	return d
}
