// Code generated from Essence.g4 by ANTLR 4.13.1. DO NOT EDIT.

package essence // Essence
import "github.com/antlr4-go/antlr/v4"

type BaseEssenceVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseEssenceVisitor) VisitFile(ctx *FileContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseEssenceVisitor) VisitLetting(ctx *LettingContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseEssenceVisitor) VisitNewType(ctx *NewTypeContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseEssenceVisitor) VisitDomain(ctx *DomainContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseEssenceVisitor) VisitShape(ctx *ShapeContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseEssenceVisitor) VisitExpression(ctx *ExpressionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseEssenceVisitor) VisitOperand(ctx *OperandContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseEssenceVisitor) VisitRound(ctx *RoundContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseEssenceVisitor) VisitBraces(ctx *BracesContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseEssenceVisitor) VisitMatrix(ctx *MatrixContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseEssenceVisitor) VisitEntry(ctx *EntryContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseEssenceVisitor) VisitName(ctx *NameContext) interface{} {
	return v.VisitChildren(ctx)
}
