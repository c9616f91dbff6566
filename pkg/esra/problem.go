// Package esra loads, compiles and solves constraint models written in ESRA or BUP.
//
// [Load] reads a model and its data into a [Problem], which can then be checked, compiled or solved
// any number of times, from any number of goroutines. Every solution is checked against the model as
// its author wrote it before it is reported or counted.
//
// A failure is an [*Error], whose Kind says who is to blame. The exceptions are the error of a
// context, and an error from the caller's own writer or callback, which come back unchanged.
//
// The solver runs in a child process that is a second copy of the calling program. The program needs
// no code for that.
package esra

import (
	"context"
	"io"
	"strings"
	"sync"

	"github.com/esra-lang/esra/internal/memory"
	"github.com/esra-lang/esra/pkg/internal/background"
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/middle/dimacs"
)

// An Input names a model and what goes with it. Only Model is required.
type Input struct {
	// Model is the path of the model.
	Model string
	// Language is "esra", "bup", "cnf", "wcnf" or "idx". If it is empty, the model's extension decides.
	// An indexical file can only be checked and shown; the package idx compiles it.
	Language string
	// Data holds the paths of data files, in the data syntax or JSON, for MiniZinc or Essence, or tables in CSV, TSV
	// or a workbook. The extension says which.
	Data []string
	// Defines holds constants as "name=value" or "name=@path". They override the data files and the model.
	Defines []string
	// Includes holds the folders in which included files are looked for.
	Includes []string
	// Rules is the name of a built-in rule set or the path of a rule file. Empty means "default".
	Rules string

	// Open opens every file that is read, so that files can come from memory or be confined to a
	// folder. For a file that does not exist its error must match fs.ErrNotExist. Nil reads the disk.
	Open func(path string) (io.ReadCloser, error)
	// Warn receives each warning once, whether Load or a method of the Problem finds it. Calls never
	// overlap. Nil drops the warnings.
	Warn func(Diagnostic)
	// Ask, unless nil, is asked during Load for each constant that the model lacks, until it gives a
	// right value in the data syntax. It returns false to leave the rest missing.
	Ask func(Question) (value string, ok bool)
}

// A Problem is a model with its data. It is safe for use by many goroutines at once.
type Problem struct {
	language     language
	languageName string
	open         source.Opener

	warning sync.Mutex
	warn    func(Diagnostic)
	warned  map[string]bool
}

// Load reads the files of in, and checks the model's syntax, names and types. The data may be
// incomplete: only [Problem.Compile] and [Problem.Solve] need all of it.
func Load(ctx context.Context, in Input) (*Problem, error) {
	name, err := in.language()
	if err != nil {
		return nil, err
	}
	for _, define := range in.Defines {
		if name, _, ok := strings.Cut(define, "="); !ok || strings.TrimSpace(name) == "" {
			return nil, badOptions("a constant is defined as name=value, not as %q", define)
		}
	}
	p := &Problem{languageName: name, open: in.Open, warn: in.Warn, warned: map[string]bool{}}
	p.language, err = stage(ctx, p, func(list *source.List) (language, error) {
		file, err := in.readModel(name)
		list.Add(err)
		entries := in.readData(list)
		if file == nil {
			return nil, nil
		}
		memory.Reading(source.Printable(in.Model))
		return loaders[name](ctx, in, file, entries, list), nil
	})
	if err != nil {
		return nil, err
	}
	return p, nil
}

func (in Input) language() (string, error) {
	if name := strings.ToLower(in.Language); loaders[name] != nil {
		return name, nil
	}
	if in.Language != "" {
		return "", badOptions("the language is esra, bup, cnf, wcnf or idx, not %q", in.Language)
	}
	if name, ok := extensions[source.Extension(in.Model)]; ok {
		return name, nil
	}
	return "", badOptions("cannot tell the language of %s: the model comes before its data, "+
		"and ends in .esra, .bup, .sat, .cnf or .wcnf unless its language is given", in.Model)
}

func (in Input) readModel(language string) (*source.File, error) {
	open := source.Opener(in.Open)
	if language != "cnf" && language != "wcnf" {
		return open.Read(in.Model, source.ModelLimit)
	}
	raw, err := open.ReadBytes(in.Model, source.Limit{Bytes: source.DataLimit.Bytes, Words: "1 GiB for a CNF or WCNF file"})
	if err != nil {
		return nil, err
	}
	return dimacs.Decode(in.Model, raw)
}

func (in Input) readData(list *source.List) data.Entries {
	return data.Load(in.Open, in.Data, in.Defines, list)
}

// Language returns "esra", "bup", "cnf", "wcnf" or "idx".
func (p *Problem) Language() string { return p.languageName }

// Check finds the errors and warnings that [Problem.Compile] would. If some of the data is missing, it
// checks what is given.
func (p *Problem) Check(ctx context.Context, options Options) error {
	encodings, err := options.encodings()
	if _, loadedWhole := p.language.(indexicalFile); err != nil || loadedWhole {
		return err
	}
	if p.levels() > 1 {
		options.priority = &priority{} // solving needs no weighted sum
	}
	_, err = stage(ctx, p, func(list *source.List) (*grounding, error) {
		var attempt source.List
		if whole := p.language.bind(ctx, false, &attempt); attempt.Errors() == 0 && whole != nil {
			list.Add(&attempt)
			return whole.ground(ctx, options, encodings, newStopwatch(), list)
		}
		given := p.language.bind(ctx, true, list)
		if given == nil {
			return nil, nil
		}
		_, err := given.models(options)
		return nil, err
	})
	if wideObjective(err) != nil {
		return nil // it can be solved
	}
	return err
}

// stage runs one step of the compiler, passes on its warnings, and turns whatever goes wrong into the
// errors of this package. It returns as soon as ctx ends, even while work waits for a slow file.
func stage[T any](ctx context.Context, p *Problem, work func(*source.List) (T, error)) (T, error) {
	var none T
	value, list, err := background.Run(ctx, func(list *source.List) (_ T, err error) {
		defer recoverFault(&err)
		return work(list)
	})
	if list != nil {
		err = p.report(list, err)
	}
	if err != nil {
		return none, err
	}
	return value, nil
}
