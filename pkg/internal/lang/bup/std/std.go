// Package std is the library of predicate files that is built into the binary, for `include "std/…";`.
package std

import (
	"embed"
	"io/fs"
	"path"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

// Folder starts the name of every file in the library.
const Folder = "std/"

//go:embed *.bup
var files embed.FS

// File returns the file of a name such as std/lex.bup, or nil if there is none.
func File(name string) *source.File {
	name = path.Clean(name)
	text, err := files.ReadFile(strings.TrimPrefix(name, Folder))
	if err != nil {
		return nil
	}
	return &source.File{Name: name, Text: string(text)}
}

// Names lists the files in alphabetical order.
func Names() []string {
	names, _ := fs.Glob(files, "*.bup") // the pattern is well formed
	for i := range names {
		names[i] = Folder + names[i]
	}
	return names
}
