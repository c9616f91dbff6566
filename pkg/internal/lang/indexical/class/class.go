// Package class writes a definition as the members of a class, in the syntax that Java and Comet share.
//
// Every operator becomes a call on a support class, whose text is here too, so that both targets compute
// alike. A term that is undefined or must wait sets a flag there, and the instruction that reads it clears it.
// The user's names all get a final underscore, which no keyword and no name of the support class has.
package class

import (
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/derive"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// A Dialect is what tells one target language from the other.
type Dialect struct {
	Name string
	// Int and Bool are the types that terms are computed in.
	Int, Bool string
	// Sup is the largest Int, and stands for sup. Its negation stands for inf.
	Sup int64
	// Suffix ends a literal of type Int.
	Suffix string
	// Params are the types in which the user passes each kind of argument.
	Params map[tree.Kind]string
}

// A Class is a definition, ready for a target to put its heading and constructors around.
type Class struct {
	// Formals and Actuals list the parameters with and without their types.
	Formals, Actuals []string
	// Choices name the propagators. They differ from each other, but may start with a digit.
	Choices []string
	// Default is the place in Choices of the propagator to use when the user names none.
	Default int
	// Fields declares the fields, and Init sets all but ixChoice from the parameters.
	Fields, Init string
	// Methods defines ixWatch and ixRun, which obey ixChoice, and all that they call.
	Methods string
}

// New translates a normal definition. One without a propagator gets the one derived from its checker.
func New(def *tree.Def, dialect *Dialect) (*Class, error) {
	propagators := def.Propagators
	if len(propagators) == 0 {
		if len(def.Checkers) == 0 {
			return nil, source.Errorf(def.Span, "%s has nothing to run in %s: give it a checker or a propagator", def.Name, dialect.Name)
		}
		derived, err := derive.Propagator(def)
		if err != nil {
			return nil, err
		}
		propagators = []*tree.Propagator{derived}
	}
	w := &writer{Dialect: dialect, def: def, names: map[*tree.Symbol]string{}, taken: &Names{}}
	c := &Class{}
	w.params(c)
	w.propagators(c, propagators)
	return c, w.err
}

var kindNames = map[tree.Kind]string{tree.Int: "Int", tree.Bool: "Bool", tree.Set: "Set", tree.Var: "Var"}

func (w *writer) params(c *Class) {
	var fields, init block
	fields.depth, init.depth = 1, 2
	for _, p := range w.def.Params {
		field, brackets, plural := w.name(p), "", ""
		if p.Type.Array {
			brackets, plural = "[]", "s"
		}
		formal := "_" + field
		c.Formals = append(c.Formals, w.Params[p.Type.Kind]+brackets+" "+formal)
		c.Actuals = append(c.Actuals, formal)
		fields.line("%s%s %s;", w.typeOf(p.Type.Kind), brackets, field)
		init.line("%s = ixTake%s%s(%s);", field, kindNames[p.Type.Kind], plural, formal)
	}
	fields.line("int ixChoice;")
	c.Fields, c.Init = fields.String(), init.String()
}
