// Code generated from Dzn.g4 by ANTLR 4.13.1. DO NOT EDIT.

package dzn // Dzn
import "github.com/antlr4-go/antlr/v4"

type BaseDznVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseDznVisitor) VisitFile(ctx *FileContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseDznVisitor) VisitAssignment(ctx *AssignmentContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseDznVisitor) VisitShape(ctx *ShapeContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseDznVisitor) VisitExpression(ctx *ExpressionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseDznVisitor) VisitOperand(ctx *OperandContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseDznVisitor) VisitRound(ctx *RoundContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseDznVisitor) VisitList(ctx *ListContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseDznVisitor) VisitBraces(ctx *BracesContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseDznVisitor) VisitEntry(ctx *EntryContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseDznVisitor) VisitMatrix(ctx *MatrixContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseDznVisitor) VisitRow(ctx *RowContext) interface{} {
	return v.VisitChildren(ctx)
}
