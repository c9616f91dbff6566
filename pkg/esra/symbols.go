package esra

import (
	"context"
	"slices"
	"strings"

	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/model"
	"github.com/esra-lang/esra/pkg/internal/lang/esra/syntax"
)

// A Symbol is a declared name, at the place of its declaration.
type Symbol struct {
	Name string `json:"name"`
	// Kind is "constant" or "variable"; in ESRA also "definition"; in BUP also "entity", "instance" or "predicate"; in a data file "entry";
	// in an indexical file also "constraint", "checker" or "propagator".
	Kind string `json:"kind"`
	// Scope is the BUP entity or predicate, or the indexical constraint, that the name belongs to, if any.
	Scope string `json:"scope,omitempty"`
	Type  string `json:"type"`
	// Declaration is that of an ESRA name, written in the functional dialect.
	Declaration string `json:"declaration,omitempty"`
	Place
}

// Symbols returns the names that in.Model declares, without the locals of loops and quantifiers. It
// needs no data, and checks the data that is given.
func Symbols(ctx context.Context, in Input) ([]Symbol, error) {
	if in.isData() {
		in.Data = append([]string{in.Model}, in.Data...)
		return stage(ctx, &Problem{}, func(list *source.List) ([]Symbol, error) { return entrySymbols(in.readData(list)), nil })
	}
	p, err := Load(ctx, in)
	if err != nil {
		return nil, err
	}
	if file, ok := p.language.(indexicalFile); ok {
		return file.symbols(), nil
	}
	table, ok := p.language.(interface{ symbols() []Symbol })
	if !ok {
		return nil, badOptions("only ESRA, BUP, indexical and data files have symbols to show")
	}
	return stage(ctx, p, func(list *source.List) ([]Symbol, error) {
		if p.language.bind(ctx, true, list) == nil {
			return nil, nil
		}
		return table.symbols(), nil
	})
}

func (m *esraModel) symbols() (all []Symbol) {
	for _, d := range m.model.Decls {
		if d.Helper {
			continue
		}
		kind := "constant"
		if d.Role == model.Variable {
			kind = "variable"
		}
		all = append(all, Symbol{Name: d.Name, Kind: kind, Type: d.Type.String(), Declaration: model.FormatDecl(d), Place: placeOf(d.Span)})
	}
	for _, d := range slices.Concat(m.tree.Imported, m.tree.Decls) {
		if d.Kind == syntax.Definition {
			text := strings.Join(strings.Fields(d.Span.To(d.Value.Span).Text()), " ")
			all = append(all, Symbol{Name: d.Name, Kind: "definition", Declaration: "define " + text, Place: placeOf(d.Span)})
		}
	}
	return all
}

func (m bupModel) symbols() (all []Symbol) {
	for _, d := range m.program.Declarations() {
		all = append(all, Symbol{Name: d.Name.Text, Kind: d.Kind, Scope: d.Scope, Type: d.Type, Place: placeOf(d.Name.Span)})
	}
	return all
}

func entrySymbols(entries data.Entries) (all []Symbol) {
	for _, entry := range entries {
		form := entry.Node.Form()
		if entry.Sheet != nil {
			form = "table"
		}
		all = append(all, Symbol{Name: entry.Name, Kind: "entry", Type: form, Place: placeOf(entry.Span)})
	}
	return all
}
