// Code generated from Dzn.g4 by ANTLR 4.13.1. DO NOT EDIT.

package dzn // Dzn
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by DznParser.
type DznVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by DznParser#file.
	VisitFile(ctx *FileContext) interface{}

	// Visit a parse tree produced by DznParser#assignment.
	VisitAssignment(ctx *AssignmentContext) interface{}

	// Visit a parse tree produced by DznParser#shape.
	VisitShape(ctx *ShapeContext) interface{}

	// Visit a parse tree produced by DznParser#expression.
	VisitExpression(ctx *ExpressionContext) interface{}

	// Visit a parse tree produced by DznParser#operand.
	VisitOperand(ctx *OperandContext) interface{}

	// Visit a parse tree produced by DznParser#round.
	VisitRound(ctx *RoundContext) interface{}

	// Visit a parse tree produced by DznParser#list.
	VisitList(ctx *ListContext) interface{}

	// Visit a parse tree produced by DznParser#braces.
	VisitBraces(ctx *BracesContext) interface{}

	// Visit a parse tree produced by DznParser#entry.
	VisitEntry(ctx *EntryContext) interface{}

	// Visit a parse tree produced by DznParser#matrix.
	VisitMatrix(ctx *MatrixContext) interface{}

	// Visit a parse tree produced by DznParser#row.
	VisitRow(ctx *RowContext) interface{}
}
