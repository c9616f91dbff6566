// Package idx compiles indexical files, which define constraints by checkers and propagators, to source
// code for constraint solvers.
//
// [Load] reads and transforms a file into a [Program], which can then be compiled, described or verified any
// number of times, from any number of goroutines. Nothing is written to the disk.
//
// A failure is an [*esra.Error], or the error of a context.
package idx

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"strings"

	"github.com/esra-lang/esra/pkg/esra"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/builtin"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/read"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// An Input names an indexical file. Only File is required.
type Input struct {
	// File is a path, to which ".idx" is added if it is missing. If there is no such file, it may name a built-in one.
	File string
	// Includes holds further folders in which included files are looked for.
	Includes []string
	// Open opens every file that is read, so that files can come from memory or be confined to a
	// folder. For a file that does not exist its error must match fs.ErrNotExist. Nil reads the disk.
	Open func(path string) (io.ReadCloser, error)
	// Warn receives each warning before Load returns. Nil drops the warnings.
	Warn func(esra.Diagnostic)
}

// Options choose the constraints, and the transformations that follow normalising. These apply in the order of the fields.
type Options struct {
	// Constraint keeps only the constraints of this name, which may be included ones, and their reified
	// forms. Empty means those that the file itself defines.
	Constraint string
	// GenReif, unless empty, adds for each constraint with a checker a reified one, whose name has this
	// suffix. It skips a constraint whose name ends in the suffix, or whose reified form exists.
	GenReif string
	// GenProp makes a propagator from each checker of a constraint that has no propagator.
	GenProp bool
	// GenPropForce does so for every constraint.
	GenPropForce bool
	// DomToBounds replaces each dom(X) by min(X) .. max(X).
	DomToBounds bool
}

// A Program is the constraints of a file, transformed.
type Program struct {
	// defs are in normal form, but for the meta-constraints, which have none.
	defs []*tree.Def
}

// Load reads and checks a file with all that it includes, and transforms its constraints.
func Load(ctx context.Context, in Input, options Options) (*Program, error) {
	if strings.ContainsFunc(options.GenReif, func(r rune) bool { return !isWordCharacter(r) }) {
		return nil, badOptions("the suffix for reified constraints takes letters, digits and _, not %q", options.GenReif)
	}
	return stage(ctx, in.Warn, func(list *source.List) (*Program, error) {
		file, err := in.read()
		if err != nil {
			return nil, err
		}
		whole := read.File(file, in.Open, in.Includes, list)
		if whole == nil {
			return nil, nil
		}
		defs, err := options.transform(ctx, whole.Defs, list)
		return &Program{defs}, err
	})
}

func isWordCharacter(r rune) bool {
	return r == '_' || '0' <= r && r <= '9' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z'
}

func (in Input) read() (*source.File, error) {
	path := in.File
	if source.Extension(path) != ".idx" {
		path += ".idx"
	}
	file, err := source.Opener(in.Open).Read(path, source.ModelLimit)
	if errors.Is(err, fs.ErrNotExist) {
		if file := builtin.File(path); file != nil {
			return file, nil
		}
	}
	if err == nil && file.Blank() {
		return nil, source.Empty(file)
	}
	return file, err
}
