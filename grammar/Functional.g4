// The functional dialect of ESRA. The grammar accepts more than the language does, because the type
// checker can explain what is wrong. Chains are operand lists, so that a long one is not a deep one.
grammar Functional;

// A call's name with hyphens in it, as in max-image-capacity(F, C). Only the bracket that follows tells
// it from a subtraction, so the reader joins it from the lexer's tokens.
tokens { HYPHENATED }

model: (declaration ';')* goal (';'? display)* ';'? EOF;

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
item: name indices* ('in' term)? ('=' ('...' | value))?;
indices: '[' term (',' term)* ']';
value: '[' (value (',' value)*)? ']' | expr;

shape
    : '{' term '}' ('[' interval ']')?                                        # subsetShape
    | word '(' term (',' term)* ')'                                           # runShape
    | side (arrow side)?                                                      # sideShape
    ;

arrow
    : op=('->' | '+>' | '#')
    | '[' (op=('->' | '+>') | outward=interval? op='#') inward=interval? ']'
    ;

side: word | 'int' | '(' term ')';

goal: 'solve' expr | sense=('minimize' | 'maximize') expr 'subject' 'to' expr;
display: 'display' ('(' generators ')')? expr;

// Operators, loosest first.
expr: implication ('<=>' implication)*;
implication: disjunction ('=>' disjunction)*;
disjunction: conjunction ('\\/' conjunction)*;
conjunction: literal ('&' literal)*;

literal
    : 'not' literal                                              # negation
    | op=('forall' | 'exists') '(' generators ')' expr           # quantified
    | 'if' expr 'then' expr ('else' expr)? 'endif'?              # conditional
    | term (relation term)*                                      # comparison
    ;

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
    | image='~'? atom selector*                                                 # selection
    ;

selector: '[' expr (',' expr)* ']' | '.' (name | INTEGER);

atom
    : (INTEGER | QUOTED | STRING | 'true' | 'false' | 'int')           # constant
    | callee=(ID | HYPHENATED) '(' (expr (',' expr)*)? ')'             # call
    | op=('min' | 'max') '(' term (',' term)* ')'                      # extremum
    | name                                                             # reference
    | '(' expr ')'                                                     # parenthesis
    | '<' term (',' term)* '>'                                         # tuple
    | braces                                                           # braced
    ;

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
    | 'union' | 'diff' | 'inter' | 'mod'
    ;

ID: [\p{L}_] [\p{L}\p{N}\p{M}_]*;
INTEGER: [0-9]+;
QUOTED: '\'' ('\\' ~[\n] | ~['\\\n])* '\'';
STRING: '"' ('\\' ~[\n] | ~["\\\n])* '"';

SPACE: [\p{White_Space}]+ -> skip;
LINE_COMMENT: '//' ~[\n]* -> skip;
BLOCK_COMMENT: '/*' .*? '*/' -> skip;
