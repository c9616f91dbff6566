package bup

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/esra-lang/esra/internal/memory"
	"github.com/esra-lang/esra/pkg/internal/input/data"
	"github.com/esra-lang/esra/pkg/internal/input/source"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/check"
	"github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"
)

// errUnbound gives up a declaration in silence: what it needs has been reported, or may be missing.
var errUnbound = errors.New("a parameter has no value")

// Unlike variables, instances of entities take memory before the size limit is known.
const maxInstances = 10_000_000

// Bind gives the parameters their values. It returns nil on error.
func (p *Program) Bind(ctx context.Context, entries data.Entries, list *source.List) *Instance {
	return p.bind(ctx, entries, false, list)
}

// BindGiven checks the data that there is, and lets the rest be missing. It returns nil on error, and
// otherwise an Instance that may not be fit to Ground.
func (p *Program) BindGiven(ctx context.Context, entries data.Entries, list *source.List) *Instance {
	return p.bind(ctx, entries, true, list)
}

// FirstMissing returns the name and the type, as in int[3][4], of the first parameter that needs a value and
// has none. The name is empty if there is no such parameter, or if the data is wrong.
func (p *Program) FirstMissing(ctx context.Context, entries data.Entries) (name, kind string) {
	in := p.BindGiven(ctx, entries, &source.List{})
	if in == nil {
		return "", ""
	}
	for _, field := range p.checked.Viewpoint.Fields {
		if _, bound := in.variables[field]; !bound {
			return field.Name.Text, in.spellType(ctx, field)
		}
	}
	return "", ""
}

// spellType needs every earlier declaration to be bound, and the sizes of field to be sound.
func (in *Instance) spellType(ctx context.Context, field *check.Symbol) string {
	kind := "int"
	switch {
	case field.IsEnum():
		kind = "enum"
	case field.Set:
		kind = "set"
	case field.Type.Enum != nil:
		kind = field.Type.Enum.Name.Text
	case field.Type.Base == check.Bool:
		kind = "bool"
	case field.Type.Base == check.Record:
		kind = field.Type.Entity.Name.Text
	}
	if len(field.Sizes) == 0 {
		return kind
	}
	r := in.newRun(context.WithoutCancel(ctx), &source.List{})
	shape, _ := r.measure(field)(r.newFrame(field.Owner.Frame))
	for _, dimension := range append([]extent{shape.extent}, shape.inner...) {
		kind += fmt.Sprintf("[%d]", dimension.size)
	}
	return kind
}

type binder struct {
	*run
	partial  bool
	frames   map[*check.Entity]*frame
	measures map[*check.Symbol]func(*frame) (array, int64)
	// numbered counts the variables so far, and instances the entities.
	numbered, instances int64
	// path leads from the viewpoint to what is being bound.
	path   []place
	warned map[string]bool
}

// A place is a field, or an index if it has no name.
type place struct {
	name  string
	index int64
}

func (p *Program) bind(ctx context.Context, entries data.Entries, partial bool, list *source.List) *Instance {
	in := &Instance{program: p.checked, tables: map[*check.Entity]*table{}, variables: map[*check.Symbol]int64{}}
	in.enums = map[*check.Symbol]*enum{}
	memory.Begin("working out the values of the constants", "try smaller data, or smaller computed sets and arrays")
	b := &binder{
		run: in.newRun(ctx, list), partial: partial, frames: map[*check.Entity]*frame{},
		measures: map[*check.Symbol]func(*frame) (array, int64){}, warned: map[string]bool{},
	}
	for _, entity := range p.checked.Entities {
		in.tables[entity] = &table{columns: make([]column, len(entity.Fields))}
		b.frames[entity] = b.newFrame(entity.Frame)
	}
	before, viewpoint := list.Errors(), p.checked.Viewpoint
	given := &data.Parts{}
	for _, entry := range entries {
		given.Keys = append(given.Keys, data.Node{Kind: data.NameNode, Span: entry.Span, Parts: &data.Parts{Text: entry.Name}})
		given.Items = append(given.Items, entry.Node)
	}
	nodes := b.match(viewpoint, given)
	for _, field := range viewpoint.Fields {
		if err := b.declaration(field, nodes[field.Slot]); !errors.Is(err, errUnbound) {
			list.Add(err)
		}
	}
	if list.Errors() > before {
		return nil
	}
	return in
}

func (b *binder) declaration(field *check.Symbol, node *data.Node) (err error) {
	defer source.Catch(&err)
	b.path = b.path[:0]
	before := b.numbered
	b.field(field, 0, node, field.Name.Span)
	b.variables[field] = b.numbered - before
	return nil
}

func (b *binder) fail(at source.Span, format string, args ...any) {
	panic(source.Abort{Err: source.Errorf(at, format, args...)})
}

// here spells the path, as in jobs[2].len.
func (b *binder) here() string {
	var text strings.Builder
	for _, step := range b.path {
		if step.name == "" {
			fmt.Fprintf(&text, "[%d]", step.index)
		} else {
			text.WriteString("." + step.name)
		}
	}
	return strings.TrimPrefix(text.String(), ".")
}

// once reports whether this is the first warning on a subject.
func (b *binder) once(subject string) bool {
	first := !b.warned[subject]
	b.warned[subject] = true
	return first
}

// match returns the datum for each field of an entity, or nil, and warns of keys that name no parameter.
func (b *binder) match(entity *check.Entity, given *data.Parts) []*data.Node {
	nodes := make([]*data.Node, len(entity.Fields))
	for i, key := range given.Keys {
		if key.Kind != data.NameNode {
			b.fail(key.Span, "the keys of %s must be the names of its parameters", b.here())
		}
		switch field := entity.Field(key.Text); {
		case field != nil && nodes[field.Slot] != nil:
			b.fail(key.Span, "%s.%s is set twice", b.here(), key.Text)
		case field != nil && field.Members == nil && (field.Type.HasParams() || field.Type.Base == check.Record):
			nodes[field.Slot] = &given.Items[i]
		case !b.once(entity.Name.Text + "." + key.Text):
		case field != nil && field.Members != nil:
			b.warnings.Warnf(key.Span, "the model lists the members of %s, so its value in the data is ignored", key.Text)
		case field != nil:
			b.warnings.Warnf(key.Span, "%s is a variable, so its value in the data is ignored", key.Text)
		default:
			names := compileAll(entity.Fields, func(field *check.Symbol) string { return field.Name.Text })
			b.warnings.Warnf(key.Span, "%s has no parameter %s, so it is ignored", cmp.Or(entity.Name.Text, "the model"), key.Text).
				Suggest(key.Text, names)
		}
	}
	return nodes
}

// field binds a field in one row of its table. If node is nil and should not be, the error is at holder.
func (b *binder) field(field *check.Symbol, row int64, node *data.Node, holder source.Span) {
	b.path = append(b.path, place{name: field.Name.Text})
	column := &b.tables[field.Owner].columns[field.Slot]
	if field.Type.Rank == 0 {
		column.scalars = setRow(column.scalars, row, b.single(field.Type, node, holder))
	} else {
		column.arrays = setRow(column.arrays, row, b.array(field, node, holder))
	}
	b.path = b.path[:len(b.path)-1]
}

// setRow makes value the last of rows, leaving a gap for any instance that was given up.
func setRow[T any](rows []T, row int64, value T) []T {
	return append(slices.Grow(rows, int(row)+1-len(rows))[:row], value)
}

func (b *binder) newVariables(count int64) int64 {
	first := b.numbered + 1
	// Past the limit nothing is grounded, so the numbers only have to stay clear of overflow.
	b.numbered += min(count, countless>>21)
	b.numbered = min(b.numbered, countless)
	return first
}

func (b *binder) missing(holder source.Span) {
	if b.partial && len(b.path) == 1 {
		panic(source.Abort{Err: errUnbound})
	}
	fault := source.Errorf(holder, "the data gives no value for the parameter %s", b.here())
	if len(b.path) == 1 {
		fault.Notef("set it in a data file, or with -D %s=…", b.here())
	}
	panic(source.Abort{Err: fault})
}

func (b *binder) single(t check.Type, node *data.Node, holder source.Span) int64 {
	b.tick()
	switch {
	case t.Base == check.Formula:
		return b.newVariables(1)
	case node == nil && t.HasParams():
		b.missing(holder)
	case t.Base == check.Record:
		return b.instance(t.Entity, node, holder)
	case t.Enum != nil:
		return b.memberOf(t.Enum, node)
	case t.Base == check.Int && !node.IsInteger():
		b.wrongType(node, "a whole number of at most 64 bits")
	case t.Base == check.Bool && node.Kind != data.BoolNode && (node.Kind != data.IntNode || uint64(node.Int) > 1):
		b.wrongType(node, "true, false, 1 or 0")
	}
	return node.Int
}

func (b *binder) wrongType(node *data.Node, wanted string) {
	b.fail(node.Span, "%s must be %s, but the data has %s", b.here(), wanted, syntax.Brief(node.Span))
}

// instance binds one instance of an entity, and returns its row.
func (b *binder) instance(entity *check.Entity, node *data.Node, holder source.Span) int64 {
	b.affordInstances(1, holder)
	b.instances++
	given := &data.Parts{}
	if node != nil {
		if node = node.AsObject(); node.Kind != data.KeyedNode {
			b.wrongType(node, "an object with the parameters of "+entity.Name.Text)
		}
		given, holder = node.Parts, node.Span
	}
	table, nodes := b.tables[entity], b.match(entity, given)
	row := table.rows
	table.rows++
	for _, field := range entity.Fields {
		b.field(field, row, nodes[field.Slot], holder)
	}
	return row
}

func (b *binder) affordInstances(count int64, at source.Span) {
	if count > maxInstances-b.instances {
		b.fail(at, "%s takes the problem past the size limit of 10,000,000 instances of entities", b.path[0].name)
	}
}

func (b *binder) array(field *check.Symbol, node *data.Node, holder source.Span) array {
	if field.IsEnum() {
		return b.enum(field, node, holder)
	}
	if field.Set {
		return b.sets(field, node, holder)
	}
	a, cells := b.shape(field)
	switch {
	case field.Type.Base == check.Formula:
		a.offset = b.newVariables(cells)
		return a
	case node == nil && cells == 0:
		return a
	case node == nil && field.Type.HasParams():
		b.missing(holder)
	case field.Type.Base == check.Record:
		// No entity contains itself, so these instances get consecutive rows.
		a.offset = b.tables[field.Type.Entity].rows
		if node == nil {
			b.affordInstances(cells, holder)
		}
	}
	var values []int64
	if field.Type.Base != check.Record {
		// The data may yet prove shorter than the sizes claim.
		values = make([]int64, 0, min(cells, int64(len(node.Span.Text()))))
	}
	b.members(field, append([]extent{a.extent}, a.inner...), node, func(member *data.Node) {
		if value := b.single(field.Type.Cell(), member, holder); field.Type.Base != check.Record {
			values = append(values, value)
		}
	})
	a.cells = values
	return a
}

func (b *binder) shape(field *check.Symbol) (array, int64) {
	if b.measures[field] == nil {
		b.measures[field] = b.measure(field)
	}
	var err error
	defer func() {
		if fault, ok := errors.AsType[*source.Diagnostic](err); ok && len(b.path) > 1 {
			fault.Notef("in %s", b.here())
		}
		if err != nil {
			panic(source.Abort{Err: err})
		}
	}()
	defer source.Catch(&err)
	return b.measures[field](b.frames[field.Owner])
}

// members visits the datum for each cell of an array, which is nil throughout if node is.
func (b *binder) members(field *check.Symbol, extents []extent, node *data.Node, visit func(*data.Node)) {
	if len(extents) == 0 {
		visit(node)
		return
	}
	size := extents[0].size
	if node != nil {
		declared := field.Sizes[len(field.Sizes)-len(extents)]
		node = b.byPosition(declared, size, node)
		b.checkLength(field, node, size, declared)
	}
	b.path = append(b.path, place{})
	for i := range size {
		b.path[len(b.path)-1].index = i
		var member *data.Node
		if node != nil {
			member = &node.Items[i]
		}
		b.members(field, extents[1:], member, visit)
	}
	b.path = b.path[:len(b.path)-1]
}

func (b *binder) checkLength(field *check.Symbol, node *data.Node, size int64, declared *check.Expr) {
	if node.Kind != data.ListNode {
		b.wrongType(node, fmt.Sprintf("a list of size %d", size))
	}
	length := int64(len(node.Items))
	if length < size {
		panic(source.Abort{Err: source.Errorf(node.Span, "%s is too short: it has size %d in the data, but needs %d", b.here(), length, size).
			Notef("its size is %s, at %s", syntax.Brief(declared.Span), declared.Span.Place())})
	}
	if length > size && b.once(field.Owner.Name.Text+"."+field.Name.Text) {
		b.warnings.Warnf(node.Span, "%s is too long: it has size %d in the data, but needs %d, so the rest is ignored", b.here(), length, size)
	}
}
