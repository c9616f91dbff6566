// Code generated from Functional.g4 by ANTLR 4.13.1. DO NOT EDIT.

package functional // Functional
import "github.com/antlr4-go/antlr/v4"

type BaseFunctionalVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseFunctionalVisitor) VisitModel(ctx *ModelContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitLibrary(ctx *LibraryContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitLoneExpr(ctx *LoneExprContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitLoneDeclaration(ctx *LoneDeclarationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitLoneShape(ctx *LoneShapeContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitIncludeDeclaration(ctx *IncludeDeclarationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitEnumDeclaration(ctx *EnumDeclarationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitRangeDeclaration(ctx *RangeDeclarationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitStructDeclaration(ctx *StructDeclarationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitVariableDeclaration(ctx *VariableDeclarationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitConstantDeclaration(ctx *ConstantDeclarationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitEnumeration(ctx *EnumerationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitField(ctx *FieldContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitItem(ctx *ItemContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitParameters(ctx *ParametersContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitIndices(ctx *IndicesContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitIndex(ctx *IndexContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitSubsetShape(ctx *SubsetShapeContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitRunShape(ctx *RunShapeContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitSideShape(ctx *SideShapeContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitArrow(ctx *ArrowContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitSide(ctx *SideContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitBound(ctx *BoundContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitBoundProduct(ctx *BoundProductContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitBoundFactor(ctx *BoundFactorContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitGoal(ctx *GoalContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitDisplay(ctx *DisplayContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitExpr(ctx *ExprContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitImplication(ctx *ImplicationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitDisjunction(ctx *DisjunctionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitConjunction(ctx *ConjunctionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitNegation(ctx *NegationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitQuantified(ctx *QuantifiedContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitLetLiteral(ctx *LetLiteralContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitConditional(ctx *ConditionalContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitComparison(ctx *ComparisonContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitBranches(ctx *BranchesContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitBindings(ctx *BindingsContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitRelation(ctx *RelationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitTerm(ctx *TermContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitIntersection(ctx *IntersectionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitCartesian(ctx *CartesianContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitInterval(ctx *IntervalContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitAddition(ctx *AdditionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitProduct(ctx *ProductContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitPrefixed(ctx *PrefixedContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitAggregate(ctx *AggregateContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitLetFactor(ctx *LetFactorContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitSelection(ctx *SelectionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitSelector(ctx *SelectorContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitExponent(ctx *ExponentContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitConstant(ctx *ConstantContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitCall(ctx *CallContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitCounting(ctx *CountingContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitReduction(ctx *ReductionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitReference(ctx *ReferenceContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitParenthesis(ctx *ParenthesisContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitTuple(ctx *TupleContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitBraced(ctx *BracedContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitList(ctx *ListContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitClosedConditional(ctx *ClosedConditionalContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitCallee(ctx *CalleeContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitBraces(ctx *BracesContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitGenerators(ctx *GeneratorsContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitGenerator(ctx *GeneratorContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitPattern(ctx *PatternContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitBinder(ctx *BinderContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitName(ctx *NameContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFunctionalVisitor) VisitWord(ctx *WordContext) interface{} {
	return v.VisitChildren(ctx)
}
