package tree

// The types that are not arrays.
var (
	IntType  = Type{Kind: Int}
	BoolType = Type{Kind: Bool}
	SetType  = Type{Kind: Set}
	VarType  = Type{Kind: Var}
	CstrType = Type{Kind: Cstr}
)

// Number returns an integer literal, which may be Inf or Sup.
func Number(n int64) *Expr { return &Expr{Op: OpInt, Type: IntType, Int: n} }

// Truth returns true or false.
func Truth(holds bool) *Expr {
	e := &Expr{Op: OpBool, Type: BoolType}
	if holds {
		e.Int = 1
	}
	return e
}

// Ref returns a use of s.
func Ref(s *Symbol) *Expr { return &Expr{Op: OpRef, Type: s.Type, Symbol: s} }

// Universe returns U.
func Universe() *Expr { return New(OpRange, Number(Inf), Number(Sup)) }

// New applies an operator that binds nothing, and works out the type. It takes the first place that an
// operand has. An n-ary operator on one operand is that operand; OpAdd, OpMul, OpAnd, OpOr, OpUnion and
// OpInter on none are their neutral elements.
func New(op Op, args ...*Expr) *Expr {
	if op.Nary() && len(args) < 2 {
		if len(args) == 1 {
			return args[0]
		}
		return neutral(op)
	}
	e := &Expr{Op: op, Type: BoolType, Args: args}
	switch op {
	case OpIndex:
		e.Type = Type{Kind: args[0].Type.Kind}
	case OpVal, OpMin, OpMax, OpCard, OpB2I:
		e.Type = IntType
	case OpDom, OpRng, OpRange, OpSet, OpUnion, OpInter, OpMinus:
		e.Type = SetType
	case OpNeg, OpAdd, OpMul, OpDiv, OpMod:
		e.Type = args[0].Type
	}
	for _, arg := range args {
		if arg.Span.File != nil {
			e.Span = arg.Span
			break
		}
	}
	return e
}

func neutral(op Op) *Expr {
	switch op {
	case OpAdd:
		return Number(0)
	case OpMul:
		return Number(1)
	case OpUnion:
		return New(OpSet)
	case OpInter:
		return Universe()
	}
	return Truth(op == OpAnd)
}

// Subtract returns a - b.
func Subtract(a, b *Expr) *Expr { return New(OpAdd, a, New(OpNeg, b)) }

// Over applies an operator that binds index to each member of set in body.
func Over(op Op, index *Symbol, set, body *Expr) *Expr {
	e := &Expr{Op: op, Type: body.Type, Span: index.Span, Symbol: index, Args: []*Expr{set, body}}
	switch op {
	case OpFilter:
		e.Type = SetType
	case OpAll:
		e.Type.Array = true
	}
	return e
}

// Nary reports whether op takes any number of operands from two up.
func (op Op) Nary() bool {
	return op == OpAdd || op == OpMul || op == OpUnion || op == OpInter || op == OpAnd || op == OpOr
}

// Binds reports whether op binds its expression's Symbol in Args[1].
func (op Op) Binds() bool { return OpFilter <= op && op <= OpAll }

// IsNumber reports whether e is the literal n.
func (e *Expr) IsNumber(n int64) bool { return e.Op == OpInt && e.Int == n }

// IsTruth reports whether e is that Boolean literal.
func (e *Expr) IsTruth(holds bool) bool { return e.Op == OpBool && (e.Int != 0) == holds }

// IsEmptySet reports whether e is written emptyset.
func (e *Expr) IsEmptySet() bool { return e.Op == OpSet && len(e.Args) == 0 }

// IsUniverse reports whether e is written U.
func (e *Expr) IsUniverse() bool {
	return e.Op == OpRange && e.Args[0].IsNumber(Inf) && e.Args[1].IsNumber(Sup)
}

// IsMeta reports whether d takes a constraint, and so has no normal form of its own.
func (d *Def) IsMeta() bool {
	for _, p := range d.Params {
		if p.Type.Kind == Cstr {
			return true
		}
	}
	return false
}
