// The relational dialect of ESRA. The grammar accepts more than the language does, because the type
// checker can explain what is wrong. Chains are operand lists, so that a long one is not a deep one.
grammar Relational;

model: declaration* goal EOF;

// An included file of definitions.
library: declaration* EOF;

declaration
    : 'include' STRING                          # includeDeclaration
    | 'dom' item (',' item)*                    # domainDeclaration
    | role=('cst' | 'var') group (',' group)*   # typedDeclaration
    | 'define' name parameters? '=' expr        # definition
    ;

parameters: '(' (name (',' name)*)? ')';
group: item (',' item)* (':' | '∈') cartesian;
item: name ('=' cartesian)?;

goal
    : 'solve' expr
    | sense=('minimise' | 'minimize' | 'maximise' | 'maximize') expr ('such' 'that' expr)?
    ;

// Operators, loosest first.
expr: implication ('<=>' implication)*;
implication: disjunction (('=>' | '<=') disjunction)*;
disjunction: conjunction ('\\/' conjunction)*;
conjunction: literal ('/\\' literal)*;

literal
    : 'not' literal                             # negation
    | 'forall' '(' generators ')' literal       # quantified
    | cartesian ((relation | membership) cartesian)?  # comparison
    ;

relation: '=' | '!=' | '<>' | '<' | '=<' | '>' | '>=';
membership: '∈' | '∉';

// A product of sets, or the type of a declaration.
cartesian: subsets (arrow subsets)*;
subsets: interval ('[' interval ']')?;

arrow
    : op=('->' | '+>' | '#')
    | '[' (op=('->' | '+>') | outward=interval? op='#') inward=interval? ']'
    ;

interval: addition ('..' addition)?;
addition: product (('+' | '-') product)*;
product: factor (('*' | '/' | '%') factor)*;

factor
    : op=('-' | 'abs' | 'card') factor                                              # prefixed
    | (INTEGER | DECIMAL | QUOTED | STRING | 'true' | 'false')                      # constant
    | 'exists' '(' generators ')'                                                   # existence
    | 'count' '(' interval (')' '(' generators | (',' expr)+) ')'                   # counting
    | 'sum' '(' generators ')' '(' expr ')'                                         # summation
    | 'sum' '(' addition ')'                                                        # total
    | 'if' branches 'endif'                                                         # conditional
    | '[' (expr ((',' expr)+ | '|' generators)?)? ']'                               # list
    | word '(' (expr (',' expr)*)? ')'                                              # application
    | name                                                                          # reference
    | '(' expr (',' expr)* ')'                                                      # parenthesis
    | '{' (expr ((',' expr)+ | '|' generators | ':' cartesian ('|' expr)?)?)? '}'   # braces
    ;

branches: expr 'then' expr ('elseif' expr 'then' expr)* ('else' expr)?;

generators: generator ((',' | '/\\') generator)* ('|' expr)?;
generator: addition (('&' addition)+ | relation addition)? (':' | '∈') cartesian;

// These words are special only where the rules above put them.
name: word | 'count' | 'sum';
word: ID | 'include' | 'such' | 'that' | 'define' | 'if' | 'then' | 'elseif' | 'else' | 'endif';

ID: [\p{L}_] [\p{L}\p{N}\p{M}_]*;
INTEGER: [0-9]+;
DECIMAL: [0-9]+ '.' [0-9]+;
QUOTED: '\'' ('\\' ~[\n] | ~['\\\n])* '\'';
STRING: '"' ('\\' ~[\n] | ~["\\\n])* '"';

// The reader gives each of the papers' symbols the token of its plain spelling.
SYMBOL: [≠≤≥∀∃∧∨¬→⟶↛×⇒⇐⇔−];

// No rule takes a semicolon. As a token it gets a syntax error with advice.
SEMICOLON: ';';

SPACE: [\p{White_Space}]+ -> skip;
LINE_COMMENT: '//' ~[\n]* -> skip;
BLOCK_COMMENT: '/*' .*? '*/' -> skip;
