// Code generated from Essence.g4 by ANTLR 4.13.1. DO NOT EDIT.

package essence // Essence
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by EssenceParser.
type EssenceVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by EssenceParser#file.
	VisitFile(ctx *FileContext) interface{}

	// Visit a parse tree produced by EssenceParser#letting.
	VisitLetting(ctx *LettingContext) interface{}

	// Visit a parse tree produced by EssenceParser#newType.
	VisitNewType(ctx *NewTypeContext) interface{}

	// Visit a parse tree produced by EssenceParser#domain.
	VisitDomain(ctx *DomainContext) interface{}

	// Visit a parse tree produced by EssenceParser#shape.
	VisitShape(ctx *ShapeContext) interface{}

	// Visit a parse tree produced by EssenceParser#expression.
	VisitExpression(ctx *ExpressionContext) interface{}

	// Visit a parse tree produced by EssenceParser#operand.
	VisitOperand(ctx *OperandContext) interface{}

	// Visit a parse tree produced by EssenceParser#round.
	VisitRound(ctx *RoundContext) interface{}

	// Visit a parse tree produced by EssenceParser#braces.
	VisitBraces(ctx *BracesContext) interface{}

	// Visit a parse tree produced by EssenceParser#matrix.
	VisitMatrix(ctx *MatrixContext) interface{}

	// Visit a parse tree produced by EssenceParser#entry.
	VisitEntry(ctx *EntryContext) interface{}

	// Visit a parse tree produced by EssenceParser#name.
	VisitName(ctx *NameContext) interface{}
}
