// The functional dialect of ESRA. The grammar accepts more than the language does, because the type
// checker can explain what is wrong. Chains are operand lists, so that a long one is not a deep one.
grammar Functional;

// A call's name with hyphens in it, as in max-image-capacity(F, C). Only the bracket that follows tells
// it from a subtraction, so the reader joins it from the lexer's tokens.
// An `if` that has an `endif` is an operand, and one that has none reaches as far right as it can. The reader
// marks the first kind, which spares the parser looking ahead.
tokens { HYPHENATED, CLOSED_IF }

model: (declaration ';')* goal (';'? display)* ';'? EOF;

// An included file of definitions.
library: (declaration ';')* EOF;

// The fragments that rule files hold.
loneExpr: expr ';'? EOF;
loneDeclaration: declaration ';'? EOF;
loneShape: shape EOF;

declaration
    : 'include' STRING                                 # includeDeclaration
    | 'enum' enumeration (',' enumeration)*            # enumDeclaration
    | 'range' name ('='? ('...' | term))?              # rangeDeclaration
    | 'struct' name '{' (field (';' field?)*)? '}'     # structDeclaration
    | 'var' (shape item (',' item)* | item)            # variableDeclaration
    | shape item (',' item)*                           # constantDeclaration
    ;

enumeration: name ('='? ('...' | braces))?;
field: side name;

// A definition reads as a constant of the type `define`, since a model may have declared such a type.
item: name (parameters | indices*) ('in' term)? ('=' ('...' | expr))?;
parameters: '(' (name (',' name)*)? ')';
indices: '[' index (',' index)* ']';
index: term ('in' term)?;

shape
    : '{' term '}' ('[' interval ']')?                                        # subsetShape
    | word '(' term (',' term)* ')'                                           # runShape
    | side (arrow side)?                                                      # sideShape
    ;

arrow
    : op=('->' | '+>' | '#')
    | '[' (op=('->' | '+>') | outward=interval? op='#') inward=interval? ']'
    ;

// The ends of a range that a name or an arrow follows are plain arithmetic, so that no bracket is in doubt.
side: word | 'int' | '(' term ')' | bound '..' bound;
bound: boundProduct (('+' | '-') boundProduct)*;
boundProduct: boundFactor (('*' | '/') boundFactor)*;
boundFactor: INTEGER | word | '(' term ')' | op=('-' | 'card') boundFactor;

goal
    : 'solve' expr
    | sense=('minimize' | 'maximize' | 'minimise' | 'maximise') expr ('subject' 'to' expr)?
    ;

display: 'display' ('(' generators ')')? expr;

// Operators, loosest first.
expr: implication ('<=>' implication)*;
implication: disjunction ('=>' disjunction)*;
disjunction: conjunction ('\\/' conjunction)*;
conjunction: literal ('&' literal)*;

literal
    : 'not' literal                                              # negation
    | op=('forall' | 'exists') '(' generators ')' expr           # quantified
    | 'let' bindings expr                                        # letLiteral
    | 'if' branches                                              # conditional
    | term (relation term)*                                      # comparison
    ;

branches: expr 'then' expr ('elseif' expr 'then' expr)* ('else' expr)?;
bindings: '(' name '=' expr (',' name '=' expr)* ')';

relation: '=' | '<>' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not' 'in';

term: intersection (('union' | 'diff') intersection)*;
intersection: cartesian ('inter' cartesian)*;
cartesian: interval ('#' interval)*;
interval: addition ('..' addition)?;
addition: product (('+' | '-') product)*;
product: factor (('*' | '/' | '%' | 'mod') factor)*;

factor
    : op=('-' | '+' | 'card' | 'abs') factor                                    # prefixed
    | (op=('sum' | 'min' | 'max') | op='union' 'all') '(' generators ')' product  # aggregate
    | 'let' bindings product                                                    # letFactor
    | image='~'? atom selector* exponent?                                       # selection
    ;

selector: '[' expr (',' expr)* ']' | '.' (name | INTEGER);
exponent: '^' minus='-'? atom selector*;

atom
    : (INTEGER | QUOTED | STRING | 'true' | 'false' | 'int')           # constant
    | callee '(' (expr (',' expr)*)? ')'                               # call
    | 'count' '(' generators ')'                                       # counting
    | op=('min' | 'max' | 'sum') '(' term (',' term)* ')'              # reduction
    | name                                                             # reference
    | '(' expr ')'                                                     # parenthesis
    | '<' term (',' term)* '>'                                         # tuple
    | braces                                                           # braced
    | '[' (expr ((',' expr)+ | '|' generators)?)? ']'                  # list
    | CLOSED_IF branches 'endif'                                       # closedConditional
    ;

callee: ID | HYPHENATED | 'count' | 'let' | 'elseif' | 'minimise' | 'maximise';

// A set, a comprehension or a block.
braces: '{' (expr ((',' expr)+ | '|' generators | (';' expr?)+)?)? '}';

generators: generator ((',' | '&') generator)* (':' expr)?;
generator: ordered='ordered'? pattern (',' pattern)* 'in' term;
pattern: binder ('->' binder)?;
binder: name | '<' pattern (',' pattern)* '>';

// These words are special only where the rules above put them.
name: word | 'include' | 'enum' | 'range' | 'struct';
word
    : ID | 'subject' | 'to' | 'display' | 'ordered' | 'all' | 'sum' | 'min' | 'max'
    | 'union' | 'diff' | 'inter' | 'mod' | 'count' | 'let' | 'elseif' | 'minimise' | 'maximise'
    ;

ID: [\p{L}_] [\p{L}\p{N}\p{M}_]*;
INTEGER: [0-9]+;
QUOTED: '\'' ('\\' ~[\n] | ~['\\\n])* '\'';
STRING: '"' ('\\' ~[\n] | ~["\\\n])* '"';

SPACE: [\p{White_Space}]+ -> skip;
LINE_COMMENT: '//' ~[\n]* -> skip;
BLOCK_COMMENT: '/*' .*? '*/' -> skip;
