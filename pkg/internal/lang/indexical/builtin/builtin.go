// Package builtin holds the indexical files that are found from any folder.
//
// "basis" defines EQ, NEQ, LT, LEQ, GT, GEQ, IN, NOTIN, PLUS, MINUS, TIMES, DIV, MOD, POW, ABS, MIN,
// MAX and SUM.
// "meta" defines NOT, AND, OR, IMPLY, ITE and REIFY, which take constraints as arguments.
// "examples/mzn/flatzinc" defines FlatZinc's integer and Boolean built-ins, as FZN_int_eq and so on.
// Each answers both to its bare name and to its path under examples.
package builtin

import (
	"embed"
	"path"
	"path/filepath"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/source"
)

//go:embed examples
var files embed.FS

// Names returns the paths of the built-in files.
func Names() []string {
	return []string{"examples/basis.idx", "examples/meta.idx", "examples/mzn/flatzinc.idx"}
}

// File returns the built-in file of that name, with or without ".idx", or nil if there is none.
// However it is asked for, its Name is the one that Names gives.
func File(name string) *source.File {
	name = strings.TrimSuffix(path.Clean(filepath.ToSlash(name)), ".idx") + ".idx"
	for _, full := range Names() {
		if full != name && !strings.HasSuffix(full, "/"+name) {
			continue
		}
		if text, err := files.ReadFile(full); err == nil {
			return &source.File{Name: full, Text: string(text)}
		}
	}
	return nil
}
