// Code generated from Functional.g4 by ANTLR 4.13.1. DO NOT EDIT.

package functional // Functional
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by FunctionalParser.
type FunctionalVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by FunctionalParser#model.
	VisitModel(ctx *ModelContext) interface{}

	// Visit a parse tree produced by FunctionalParser#library.
	VisitLibrary(ctx *LibraryContext) interface{}

	// Visit a parse tree produced by FunctionalParser#loneExpr.
	VisitLoneExpr(ctx *LoneExprContext) interface{}

	// Visit a parse tree produced by FunctionalParser#loneDeclaration.
	VisitLoneDeclaration(ctx *LoneDeclarationContext) interface{}

	// Visit a parse tree produced by FunctionalParser#loneShape.
	VisitLoneShape(ctx *LoneShapeContext) interface{}

	// Visit a parse tree produced by FunctionalParser#includeDeclaration.
	VisitIncludeDeclaration(ctx *IncludeDeclarationContext) interface{}

	// Visit a parse tree produced by FunctionalParser#enumDeclaration.
	VisitEnumDeclaration(ctx *EnumDeclarationContext) interface{}

	// Visit a parse tree produced by FunctionalParser#rangeDeclaration.
	VisitRangeDeclaration(ctx *RangeDeclarationContext) interface{}

	// Visit a parse tree produced by FunctionalParser#structDeclaration.
	VisitStructDeclaration(ctx *StructDeclarationContext) interface{}

	// Visit a parse tree produced by FunctionalParser#variableDeclaration.
	VisitVariableDeclaration(ctx *VariableDeclarationContext) interface{}

	// Visit a parse tree produced by FunctionalParser#constantDeclaration.
	VisitConstantDeclaration(ctx *ConstantDeclarationContext) interface{}

	// Visit a parse tree produced by FunctionalParser#enumeration.
	VisitEnumeration(ctx *EnumerationContext) interface{}

	// Visit a parse tree produced by FunctionalParser#field.
	VisitField(ctx *FieldContext) interface{}

	// Visit a parse tree produced by FunctionalParser#item.
	VisitItem(ctx *ItemContext) interface{}

	// Visit a parse tree produced by FunctionalParser#parameters.
	VisitParameters(ctx *ParametersContext) interface{}

	// Visit a parse tree produced by FunctionalParser#indices.
	VisitIndices(ctx *IndicesContext) interface{}

	// Visit a parse tree produced by FunctionalParser#index.
	VisitIndex(ctx *IndexContext) interface{}

	// Visit a parse tree produced by FunctionalParser#subsetShape.
	VisitSubsetShape(ctx *SubsetShapeContext) interface{}

	// Visit a parse tree produced by FunctionalParser#runShape.
	VisitRunShape(ctx *RunShapeContext) interface{}

	// Visit a parse tree produced by FunctionalParser#sideShape.
	VisitSideShape(ctx *SideShapeContext) interface{}

	// Visit a parse tree produced by FunctionalParser#arrow.
	VisitArrow(ctx *ArrowContext) interface{}

	// Visit a parse tree produced by FunctionalParser#side.
	VisitSide(ctx *SideContext) interface{}

	// Visit a parse tree produced by FunctionalParser#bound.
	VisitBound(ctx *BoundContext) interface{}

	// Visit a parse tree produced by FunctionalParser#boundProduct.
	VisitBoundProduct(ctx *BoundProductContext) interface{}

	// Visit a parse tree produced by FunctionalParser#boundFactor.
	VisitBoundFactor(ctx *BoundFactorContext) interface{}

	// Visit a parse tree produced by FunctionalParser#goal.
	VisitGoal(ctx *GoalContext) interface{}

	// Visit a parse tree produced by FunctionalParser#display.
	VisitDisplay(ctx *DisplayContext) interface{}

	// Visit a parse tree produced by FunctionalParser#expr.
	VisitExpr(ctx *ExprContext) interface{}

	// Visit a parse tree produced by FunctionalParser#implication.
	VisitImplication(ctx *ImplicationContext) interface{}

	// Visit a parse tree produced by FunctionalParser#disjunction.
	VisitDisjunction(ctx *DisjunctionContext) interface{}

	// Visit a parse tree produced by FunctionalParser#conjunction.
	VisitConjunction(ctx *ConjunctionContext) interface{}

	// Visit a parse tree produced by FunctionalParser#negation.
	VisitNegation(ctx *NegationContext) interface{}

	// Visit a parse tree produced by FunctionalParser#quantified.
	VisitQuantified(ctx *QuantifiedContext) interface{}

	// Visit a parse tree produced by FunctionalParser#letLiteral.
	VisitLetLiteral(ctx *LetLiteralContext) interface{}

	// Visit a parse tree produced by FunctionalParser#conditional.
	VisitConditional(ctx *ConditionalContext) interface{}

	// Visit a parse tree produced by FunctionalParser#comparison.
	VisitComparison(ctx *ComparisonContext) interface{}

	// Visit a parse tree produced by FunctionalParser#branches.
	VisitBranches(ctx *BranchesContext) interface{}

	// Visit a parse tree produced by FunctionalParser#bindings.
	VisitBindings(ctx *BindingsContext) interface{}

	// Visit a parse tree produced by FunctionalParser#relation.
	VisitRelation(ctx *RelationContext) interface{}

	// Visit a parse tree produced by FunctionalParser#term.
	VisitTerm(ctx *TermContext) interface{}

	// Visit a parse tree produced by FunctionalParser#intersection.
	VisitIntersection(ctx *IntersectionContext) interface{}

	// Visit a parse tree produced by FunctionalParser#cartesian.
	VisitCartesian(ctx *CartesianContext) interface{}

	// Visit a parse tree produced by FunctionalParser#interval.
	VisitInterval(ctx *IntervalContext) interface{}

	// Visit a parse tree produced by FunctionalParser#addition.
	VisitAddition(ctx *AdditionContext) interface{}

	// Visit a parse tree produced by FunctionalParser#product.
	VisitProduct(ctx *ProductContext) interface{}

	// Visit a parse tree produced by FunctionalParser#prefixed.
	VisitPrefixed(ctx *PrefixedContext) interface{}

	// Visit a parse tree produced by FunctionalParser#aggregate.
	VisitAggregate(ctx *AggregateContext) interface{}

	// Visit a parse tree produced by FunctionalParser#letFactor.
	VisitLetFactor(ctx *LetFactorContext) interface{}

	// Visit a parse tree produced by FunctionalParser#selection.
	VisitSelection(ctx *SelectionContext) interface{}

	// Visit a parse tree produced by FunctionalParser#selector.
	VisitSelector(ctx *SelectorContext) interface{}

	// Visit a parse tree produced by FunctionalParser#exponent.
	VisitExponent(ctx *ExponentContext) interface{}

	// Visit a parse tree produced by FunctionalParser#constant.
	VisitConstant(ctx *ConstantContext) interface{}

	// Visit a parse tree produced by FunctionalParser#call.
	VisitCall(ctx *CallContext) interface{}

	// Visit a parse tree produced by FunctionalParser#counting.
	VisitCounting(ctx *CountingContext) interface{}

	// Visit a parse tree produced by FunctionalParser#reduction.
	VisitReduction(ctx *ReductionContext) interface{}

	// Visit a parse tree produced by FunctionalParser#reference.
	VisitReference(ctx *ReferenceContext) interface{}

	// Visit a parse tree produced by FunctionalParser#parenthesis.
	VisitParenthesis(ctx *ParenthesisContext) interface{}

	// Visit a parse tree produced by FunctionalParser#tuple.
	VisitTuple(ctx *TupleContext) interface{}

	// Visit a parse tree produced by FunctionalParser#braced.
	VisitBraced(ctx *BracedContext) interface{}

	// Visit a parse tree produced by FunctionalParser#list.
	VisitList(ctx *ListContext) interface{}

	// Visit a parse tree produced by FunctionalParser#closedConditional.
	VisitClosedConditional(ctx *ClosedConditionalContext) interface{}

	// Visit a parse tree produced by FunctionalParser#callee.
	VisitCallee(ctx *CalleeContext) interface{}

	// Visit a parse tree produced by FunctionalParser#braces.
	VisitBraces(ctx *BracesContext) interface{}

	// Visit a parse tree produced by FunctionalParser#generators.
	VisitGenerators(ctx *GeneratorsContext) interface{}

	// Visit a parse tree produced by FunctionalParser#generator.
	VisitGenerator(ctx *GeneratorContext) interface{}

	// Visit a parse tree produced by FunctionalParser#pattern.
	VisitPattern(ctx *PatternContext) interface{}

	// Visit a parse tree produced by FunctionalParser#binder.
	VisitBinder(ctx *BinderContext) interface{}

	// Visit a parse tree produced by FunctionalParser#name.
	VisitName(ctx *NameContext) interface{}

	// Visit a parse tree produced by FunctionalParser#word.
	VisitWord(ctx *WordContext) interface{}
}
