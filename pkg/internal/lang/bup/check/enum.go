package check

import "github.com/esra-lang/esra/pkg/internal/lang/bup/syntax"

// A member is one that an enum lists in the model, with its number.
type member struct {
	enum   *Symbol
	number int
}

func declaresEnum(decl *syntax.Decl) bool {
	return decl.Members != nil || decl.Param && decl.Base.Text == "enum"
}

// declareEnums makes the symbols of the viewpoint's enums, ahead of the entities whose fields may be their members.
func (c *checker) declareEnums(viewpoint []*syntax.Decl) map[*syntax.Decl]*Symbol {
	symbols := map[*syntax.Decl]*Symbol{}
	for _, decl := range viewpoint {
		if !declaresEnum(decl) {
			continue
		}
		if len(decl.Sizes) > 0 {
			c.list.Errorf(decl.Name.Span, "an enum has no size: the data lists the members of %s", decl.Name.Text)
		}
		enum := &Symbol{Name: decl.Name, Members: decl.Members}
		enum.Type = Type{Base: Int, Rank: 1, Enum: enum}
		symbols[decl], c.enums[decl.Name.Text] = enum, enum
	}
	return symbols
}

// declareMembers names the members of enums, which must differ from each other and from the viewpoint's names.
func (c *checker) declareMembers() {
	viewpoint := c.program.Viewpoint
	for _, enum := range viewpoint.Fields {
		for number, name := range enum.Members {
			if first := c.members[name.Text]; first.enum != nil {
				c.twice(name, first.enum.Members[first.number])
			} else if field := viewpoint.Field(name.Text); field != nil {
				c.list.Errorf(name.Span, "%s is declared twice", name.Text).Notef("it is also declared at %s", field.Name.Span.Place())
			} else {
				c.members[name.Text] = member{enum, number}
			}
		}
	}
}

// needEnum sees that a field whose values are members of an enum gets them after the enum does.
func (c *checker) needEnum(field *Symbol) {
	switch enum := field.Type.Enum; {
	case enum == nil:
	case field.Owner != c.program.Viewpoint:
		field.Owner.need(enum)
	case enum.Slot > field.Slot:
		c.list.Errorf(field.Name.Span, "%s must be declared before %s", enum.Name.Text, field.Name.Text)
	}
}

func (c *checker) member(tree *syntax.Expr) *Expr {
	named := c.members[tree.Text]
	e := c.constant(Int, tree.Span, int64(named.number))
	e.Type.Enum = named.enum
	return e
}
