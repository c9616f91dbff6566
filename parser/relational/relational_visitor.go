// Code generated from Relational.g4 by ANTLR 4.13.1. DO NOT EDIT.

package relational // Relational
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by RelationalParser.
type RelationalVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by RelationalParser#model.
	VisitModel(ctx *ModelContext) interface{}

	// Visit a parse tree produced by RelationalParser#library.
	VisitLibrary(ctx *LibraryContext) interface{}

	// Visit a parse tree produced by RelationalParser#includeDeclaration.
	VisitIncludeDeclaration(ctx *IncludeDeclarationContext) interface{}

	// Visit a parse tree produced by RelationalParser#domainDeclaration.
	VisitDomainDeclaration(ctx *DomainDeclarationContext) interface{}

	// Visit a parse tree produced by RelationalParser#typedDeclaration.
	VisitTypedDeclaration(ctx *TypedDeclarationContext) interface{}

	// Visit a parse tree produced by RelationalParser#definition.
	VisitDefinition(ctx *DefinitionContext) interface{}

	// Visit a parse tree produced by RelationalParser#parameters.
	VisitParameters(ctx *ParametersContext) interface{}

	// Visit a parse tree produced by RelationalParser#group.
	VisitGroup(ctx *GroupContext) interface{}

	// Visit a parse tree produced by RelationalParser#item.
	VisitItem(ctx *ItemContext) interface{}

	// Visit a parse tree produced by RelationalParser#goal.
	VisitGoal(ctx *GoalContext) interface{}

	// Visit a parse tree produced by RelationalParser#expr.
	VisitExpr(ctx *ExprContext) interface{}

	// Visit a parse tree produced by RelationalParser#implication.
	VisitImplication(ctx *ImplicationContext) interface{}

	// Visit a parse tree produced by RelationalParser#disjunction.
	VisitDisjunction(ctx *DisjunctionContext) interface{}

	// Visit a parse tree produced by RelationalParser#conjunction.
	VisitConjunction(ctx *ConjunctionContext) interface{}

	// Visit a parse tree produced by RelationalParser#negation.
	VisitNegation(ctx *NegationContext) interface{}

	// Visit a parse tree produced by RelationalParser#quantified.
	VisitQuantified(ctx *QuantifiedContext) interface{}

	// Visit a parse tree produced by RelationalParser#comparison.
	VisitComparison(ctx *ComparisonContext) interface{}

	// Visit a parse tree produced by RelationalParser#relation.
	VisitRelation(ctx *RelationContext) interface{}

	// Visit a parse tree produced by RelationalParser#membership.
	VisitMembership(ctx *MembershipContext) interface{}

	// Visit a parse tree produced by RelationalParser#cartesian.
	VisitCartesian(ctx *CartesianContext) interface{}

	// Visit a parse tree produced by RelationalParser#subsets.
	VisitSubsets(ctx *SubsetsContext) interface{}

	// Visit a parse tree produced by RelationalParser#arrow.
	VisitArrow(ctx *ArrowContext) interface{}

	// Visit a parse tree produced by RelationalParser#interval.
	VisitInterval(ctx *IntervalContext) interface{}

	// Visit a parse tree produced by RelationalParser#addition.
	VisitAddition(ctx *AdditionContext) interface{}

	// Visit a parse tree produced by RelationalParser#product.
	VisitProduct(ctx *ProductContext) interface{}

	// Visit a parse tree produced by RelationalParser#prefixed.
	VisitPrefixed(ctx *PrefixedContext) interface{}

	// Visit a parse tree produced by RelationalParser#constant.
	VisitConstant(ctx *ConstantContext) interface{}

	// Visit a parse tree produced by RelationalParser#existence.
	VisitExistence(ctx *ExistenceContext) interface{}

	// Visit a parse tree produced by RelationalParser#counting.
	VisitCounting(ctx *CountingContext) interface{}

	// Visit a parse tree produced by RelationalParser#summation.
	VisitSummation(ctx *SummationContext) interface{}

	// Visit a parse tree produced by RelationalParser#total.
	VisitTotal(ctx *TotalContext) interface{}

	// Visit a parse tree produced by RelationalParser#conditional.
	VisitConditional(ctx *ConditionalContext) interface{}

	// Visit a parse tree produced by RelationalParser#list.
	VisitList(ctx *ListContext) interface{}

	// Visit a parse tree produced by RelationalParser#application.
	VisitApplication(ctx *ApplicationContext) interface{}

	// Visit a parse tree produced by RelationalParser#reference.
	VisitReference(ctx *ReferenceContext) interface{}

	// Visit a parse tree produced by RelationalParser#parenthesis.
	VisitParenthesis(ctx *ParenthesisContext) interface{}

	// Visit a parse tree produced by RelationalParser#braces.
	VisitBraces(ctx *BracesContext) interface{}

	// Visit a parse tree produced by RelationalParser#branches.
	VisitBranches(ctx *BranchesContext) interface{}

	// Visit a parse tree produced by RelationalParser#generators.
	VisitGenerators(ctx *GeneratorsContext) interface{}

	// Visit a parse tree produced by RelationalParser#generator.
	VisitGenerator(ctx *GeneratorContext) interface{}

	// Visit a parse tree produced by RelationalParser#name.
	VisitName(ctx *NameContext) interface{}

	// Visit a parse tree produced by RelationalParser#word.
	VisitWord(ctx *WordContext) interface{}
}
