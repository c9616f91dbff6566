// Code generated from Relational.g4 by ANTLR 4.13.1. DO NOT EDIT.

package relational // Relational
import "github.com/antlr4-go/antlr/v4"

type BaseRelationalVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseRelationalVisitor) VisitModel(ctx *ModelContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitLibrary(ctx *LibraryContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitIncludeDeclaration(ctx *IncludeDeclarationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitDomainDeclaration(ctx *DomainDeclarationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitTypedDeclaration(ctx *TypedDeclarationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitDefinition(ctx *DefinitionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitParameters(ctx *ParametersContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitGroup(ctx *GroupContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitItem(ctx *ItemContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitGoal(ctx *GoalContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitExpr(ctx *ExprContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitImplication(ctx *ImplicationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitDisjunction(ctx *DisjunctionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitConjunction(ctx *ConjunctionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitNegation(ctx *NegationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitQuantified(ctx *QuantifiedContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitComparison(ctx *ComparisonContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitRelation(ctx *RelationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitMembership(ctx *MembershipContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitCartesian(ctx *CartesianContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitSubsets(ctx *SubsetsContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitArrow(ctx *ArrowContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitInterval(ctx *IntervalContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitAddition(ctx *AdditionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitProduct(ctx *ProductContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitPrefixed(ctx *PrefixedContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitConstant(ctx *ConstantContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitExistence(ctx *ExistenceContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitCounting(ctx *CountingContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitSummation(ctx *SummationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitTotal(ctx *TotalContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitConditional(ctx *ConditionalContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitList(ctx *ListContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitApplication(ctx *ApplicationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitReference(ctx *ReferenceContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitParenthesis(ctx *ParenthesisContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitBraces(ctx *BracesContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitBranches(ctx *BranchesContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitGenerators(ctx *GeneratorsContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitGenerator(ctx *GeneratorContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitName(ctx *NameContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseRelationalVisitor) VisitWord(ctx *WordContext) interface{} {
	return v.VisitChildren(ctx)
}
