// Code generated from Bup.g4 by ANTLR 4.13.1. DO NOT EDIT.

package bup // Bup
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by BupParser.
type BupVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by BupParser#model.
	VisitModel(ctx *ModelContext) interface{}

	// Visit a parse tree produced by BupParser#predicateFile.
	VisitPredicateFile(ctx *PredicateFileContext) interface{}

	// Visit a parse tree produced by BupParser#entity.
	VisitEntity(ctx *EntityContext) interface{}

	// Visit a parse tree produced by BupParser#declaration.
	VisitDeclaration(ctx *DeclarationContext) interface{}

	// Visit a parse tree produced by BupParser#variable.
	VisitVariable(ctx *VariableContext) interface{}

	// Visit a parse tree produced by BupParser#dimension.
	VisitDimension(ctx *DimensionContext) interface{}

	// Visit a parse tree produced by BupParser#definition.
	VisitDefinition(ctx *DefinitionContext) interface{}

	// Visit a parse tree produced by BupParser#include.
	VisitInclude(ctx *IncludeContext) interface{}

	// Visit a parse tree produced by BupParser#predicate.
	VisitPredicate(ctx *PredicateContext) interface{}

	// Visit a parse tree produced by BupParser#local.
	VisitLocal(ctx *LocalContext) interface{}

	// Visit a parse tree produced by BupParser#constraints.
	VisitConstraints(ctx *ConstraintsContext) interface{}

	// Visit a parse tree produced by BupParser#output.
	VisitOutput(ctx *OutputContext) interface{}

	// Visit a parse tree produced by BupParser#forall.
	VisitForall(ctx *ForallContext) interface{}

	// Visit a parse tree produced by BupParser#branch.
	VisitBranch(ctx *BranchContext) interface{}

	// Visit a parse tree produced by BupParser#constraint.
	VisitConstraint(ctx *ConstraintContext) interface{}

	// Visit a parse tree produced by BupParser#empty.
	VisitEmpty(ctx *EmptyContext) interface{}

	// Visit a parse tree produced by BupParser#block.
	VisitBlock(ctx *BlockContext) interface{}

	// Visit a parse tree produced by BupParser#loop.
	VisitLoop(ctx *LoopContext) interface{}

	// Visit a parse tree produced by BupParser#expr.
	VisitExpr(ctx *ExprContext) interface{}

	// Visit a parse tree produced by BupParser#operand.
	VisitOperand(ctx *OperandContext) interface{}

	// Visit a parse tree produced by BupParser#step.
	VisitStep(ctx *StepContext) interface{}

	// Visit a parse tree produced by BupParser#reference.
	VisitReference(ctx *ReferenceContext) interface{}

	// Visit a parse tree produced by BupParser#constant.
	VisitConstant(ctx *ConstantContext) interface{}

	// Visit a parse tree produced by BupParser#group.
	VisitGroup(ctx *GroupContext) interface{}

	// Visit a parse tree produced by BupParser#list.
	VisitList(ctx *ListContext) interface{}

	// Visit a parse tree produced by BupParser#builtin.
	VisitBuiltin(ctx *BuiltinContext) interface{}

	// Visit a parse tree produced by BupParser#name.
	VisitName(ctx *NameContext) interface{}
}
