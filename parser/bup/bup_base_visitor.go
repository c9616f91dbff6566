// Code generated from Bup.g4 by ANTLR 4.13.1. DO NOT EDIT.

package bup // Bup
import "github.com/antlr4-go/antlr/v4"

type BaseBupVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseBupVisitor) VisitModel(ctx *ModelContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitPredicateFile(ctx *PredicateFileContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitEntity(ctx *EntityContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitDeclaration(ctx *DeclarationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitVariable(ctx *VariableContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitDimension(ctx *DimensionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitDefinition(ctx *DefinitionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitInclude(ctx *IncludeContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitPredicate(ctx *PredicateContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitLocal(ctx *LocalContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitConstraints(ctx *ConstraintsContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitOutput(ctx *OutputContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitForall(ctx *ForallContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitBranch(ctx *BranchContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitConstraint(ctx *ConstraintContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitEmpty(ctx *EmptyContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitBlock(ctx *BlockContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitLoop(ctx *LoopContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitExpr(ctx *ExprContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitOperand(ctx *OperandContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitStep(ctx *StepContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitReference(ctx *ReferenceContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitConstant(ctx *ConstantContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitGroup(ctx *GroupContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitList(ctx *ListContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitBuiltin(ctx *BuiltinContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseBupVisitor) VisitName(ctx *NameContext) interface{} {
	return v.VisitChildren(ctx)
}
