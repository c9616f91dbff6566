package read

import (
	"slices"
	"strings"

	generated "github.com/esra-lang/esra/parser/indexical"
	"github.com/esra-lang/esra/pkg/internal/input/parse"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/indexical/tree"
)

// A definition is a Def on its way from syntax to the typed tree.
type definition struct {
	*tree.Def
	syntax            generated.IDefinitionContext
	started, finished bool
}

// A program is what the checkers of all the definitions share.
type program struct {
	list      *source.List
	overloads map[string][]*definition
	// chain holds the definitions being checked, each used by the one before.
	chain []*definition
	// templates has the parameters of each local template, and uses what is asked of each cstr parameter.
	templates map[*tree.Symbol][]*tree.Symbol
	uses      map[*tree.Symbol]*usage
}

// A checker resolves the names and types of one definition.
type checker struct {
	*program
	visitor
	names map[string]*tree.Symbol
	// declared lists the names in scope, each with the symbol that it hides.
	declared []hidden
	depth    int
	// inPropagator chooses the advice on a bare call.
	inPropagator bool
}

type hidden struct {
	name   string
	symbol *tree.Symbol
}

func check(definitions []*definition, list *source.List) *tree.File {
	p := &program{
		list: list, overloads: map[string][]*definition{},
		templates: map[*tree.Symbol][]*tree.Symbol{}, uses: map[*tree.Symbol]*usage{},
	}
	before := list.Errors()
	signatures := map[string]*definition{}
	for _, d := range definitions {
		c := p.checker(d)
		c.attempt(func() {
			c.spelling(d.Span, tree.Cstr)
			d.Params = c.parameters(d.syntax.Parameters())
			key := signature(d.Name, typesOf(d.Params))
			if first := signatures[key]; first != nil {
				fail(source.Errorf(d.Span, "%s is already defined, at %s", key, first.Span.Place()).
					Notef("definitions of one name must differ in the number or the types of their parameters"))
			}
			signatures[key], p.overloads[d.Name] = d, append(p.overloads[d.Name], d)
		})
	}
	if list.Errors() > before {
		return nil
	}
	file := &tree.File{}
	for _, d := range definitions {
		p.define(d, d.Span)
		file.Defs = append(file.Defs, d.Def)
	}
	return file
}

func (p *program) checker(d *definition) *checker {
	return &checker{program: p, visitor: visitor{file: d.Span.File}, names: map[string]*tree.Symbol{}}
}

func fail(diagnostic *source.Diagnostic) { panic(source.Abort{Err: diagnostic}) }

func failf(at source.Span, format string, args ...any) { fail(source.Errorf(at, format, args...)) }

// attempt runs one step. If the step fails, its error is recorded and its names go out of scope.
func (c *checker) attempt(step func()) {
	var err error
	defer func(scope, depth int) {
		if err != nil {
			c.list.Add(err)
			c.leave(scope)
			c.depth = depth
		}
	}(len(c.declared), c.depth)
	defer source.Catch(&err)
	step()
}

// nest goes some levels deeper, or back out if levels is negative.
func (c *checker) nest(levels int, at source.Span) {
	if c.depth += levels; c.depth > parse.MaxNesting+1 {
		fail(parse.TooDeep(at))
	}
}

// define checks the body of d, which is used at a place, unless that is done already.
func (p *program) define(d *definition, at source.Span) {
	switch {
	case d.finished:
		return
	case d.started:
		var names []string
		for _, link := range p.chain[slices.Index(p.chain, d):] {
			names = append(names, link.Name)
		}
		fail(source.Errorf(at, "the definition of %s is recursive: %s uses %s", d.Name, strings.Join(names, " uses "), d.Name).
			Notef("calls are expanded in place, so write the repetition with forall, and(i in SET)(…) or sum(i in SET)(…)"))
	case len(p.chain) > parse.MaxNesting:
		fail(parse.TooDeep(at))
	}
	d.started, p.chain = true, append(p.chain, d)
	p.checker(d).body(d)
	d.finished, p.chain = true, p.chain[:len(p.chain)-1]
}

func (c *checker) body(d *definition) {
	for _, param := range d.Params {
		c.enter(param)
	}
	d.Annotations = annotations(d.syntax.AllAnnotation())
	for _, ctx := range d.syntax.AllChecker() {
		c.attempt(func() {
			d.Checkers = append(d.Checkers, &tree.Checker{
				Name: title(ctx.Title()), Span: c.token(ctx.GetStart()), Annotations: annotations(ctx.AllAnnotation()),
				Holds: c.typed(c.node(ctx.Expr()), tree.Bool),
			})
		})
	}
	c.inPropagator = true
	named := map[string]bool{}
	for _, ctx := range d.syntax.AllPropagator() {
		name := title(ctx.Title())
		if name != "" && named[name] {
			c.list.Errorf(c.span(ctx.Title()), "%s already has a propagator called %s: give this one another name", d.Name, name)
		}
		named[name] = true
		d.Propagators = append(d.Propagators, &tree.Propagator{
			Name: name, Span: c.token(ctx.GetStart()), Annotations: annotations(ctx.AllAnnotation()),
			Body: c.instructions(ctx.Block().AllInstruction()...),
		})
	}
}

func title(ctx generated.ITitleContext) string {
	if ctx == nil {
		return ""
	}
	return ctx.Label().GetText()
}

func annotations(all []generated.IAnnotationContext) []string {
	var names []string
	for _, ctx := range all {
		names = append(names, ctx.Name().GetText())
	}
	return names
}

// parameters declares the parameters of a definition or a template, in a scope that the caller ends.
func (c *checker) parameters(ctx generated.IParametersContext) []*tree.Symbol {
	var params []*tree.Symbol
	taken := map[string]bool{}
	for _, one := range ctx.AllParameter() {
		param := c.symbol(one)
		if taken[param.Name] {
			failf(param.Span, "there is already a parameter called %s: give this one another name", param.Name)
		}
		if param.Type == (tree.Type{Kind: tree.Cstr}) {
			c.uses[param] = &usage{}
		}
		taken[param.Name], params = true, append(params, param)
		c.enter(param)
	}
	return params
}

func (c *checker) symbol(ctx generated.IParameterContext) *tree.Symbol {
	declared := ctx.Declared()
	word, at := c.token(declared.GetStart()), c.span(declared.Name())
	kind := tree.Int + tree.Kind(slices.Index(typeNames, word.Text()))
	if !slices.Contains(typeNames, word.Text()) {
		failf(word, "%s is not a type: write int, bool, set, vint or cstr", word.Text())
	}
	c.spelling(at, kind)
	symbol := &tree.Symbol{Name: at.Text(), Span: at, Type: tree.Type{Kind: kind, Array: declared.GetArray() != nil}}
	for _, annotation := range ctx.AllAnnotation() {
		switch name := c.span(annotation.Name()); {
		case name.Text() != "Bool":
			c.list.Warnf(name, "the annotation %s has no effect here", name.Text()).Suggest(name.Text(), []string{"Bool"})
		case kind != tree.Var:
			failf(name, "only a vint can be annotated Bool: for a Boolean constant write bool %s", recase(symbol.Name, false))
		default:
			symbol.ZeroOne = true
		}
	}
	return symbol
}

// spelling checks that a new name suits its kind. A wrong case is recorded, and checking goes on.
func (c *checker) spelling(at source.Span, kind tree.Kind) {
	name := at.Text()
	if _, constant := constants[name]; constant || name == "freshvint" {
		failf(at, "%s is a reserved word, so it cannot be a name", name)
	}
	capital := kind == tree.Var || kind == tree.Cstr
	switch right := recase(name, capital); {
	case right == name:
	case capital:
		c.list.Errorf(at, "the name of %s starts with a capital letter: write %s", describe(tree.Type{Kind: kind}), right)
	default:
		c.list.Errorf(at, "the name of %s starts with a small letter: write %s", describe(tree.Type{Kind: kind}), right).
			Notef("capitals are for decision variables (vint) and constraints")
	}
}

// recase returns name as it would be if it started with a capital, or with a small letter.
func recase(name string, capital bool) string {
	if name = strings.TrimLeft(name, "_"); name == "" || name[0] <= '9' {
		name = "x" + name
	}
	if capital {
		return strings.ToUpper(name[:1]) + name[1:]
	}
	return strings.ToLower(name[:1]) + name[1:]
}

func (c *checker) enter(symbol *tree.Symbol) {
	c.declared = append(c.declared, hidden{symbol.Name, c.names[symbol.Name]})
	c.names[symbol.Name] = symbol
}

// leave ends the scope that began when this many names were declared.
func (c *checker) leave(scope int) {
	for _, h := range slices.Backward(c.declared[scope:]) {
		if c.names[h.name] = h.symbol; h.symbol == nil {
			delete(c.names, h.name)
		}
	}
	c.declared = c.declared[:scope]
}

// bind checks a binder and brings its index into scope. The condition may be nil.
func (c *checker) bind(b *binder) (index *tree.Symbol, set, condition *tree.Expr) {
	set = c.typed(b.set, tree.Set)
	c.spelling(b.index, tree.Int)
	index = &tree.Symbol{Name: b.index.Text(), Span: b.index, Type: tree.Type{Kind: tree.Int}}
	c.enter(index)
	if b.condition != nil {
		condition = c.typed(b.condition, tree.Bool)
	}
	return index, set, condition
}
