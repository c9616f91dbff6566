// The parameter and solution files of Essence and Essence Prime.
//
// Keep the rules LL(1): the reader streams tokens through them and holds no parse tree. For the same reason an
// expression is a flat chain, and the reader knows how tightly each operator binds.
grammar Essence;

file : letting* EOF ;

letting
    : ('letting' | 'param') name (',' name)* (':' domain)? ('be' | 'is' | '=') (expression | 'domain' domain | newType)
    ;

newType : 'new' 'type' ('enum' braces | 'of' 'size' expression) ;

domain : shape* expression ;
shape  : 'matrix' 'indexed' 'by' '[' expression (',' expression)* ']' 'of' ;

expression : operand (('+' | '-' | OPERATOR) operand)* ;

// Such as int(1..3), function(a --> 1), mset(1, 1) and record {a = 1} are a name with its arguments.
operand : ('+' | '-')* (NUMBER | name (round | braces)? | round | braces | matrix) ;

round  : '(' (entry (',' entry?)*)? ')' ;
braces : '{' (entry (',' entry?)*)? '}' ;
matrix : '[' (expression (',' expression?)*)? (';' expression)? ']' ;

entry : expression (('-->' | '=') expression)? ;

name : NAME | 'param' | 'is' | 'type' | 'enum' | 'size' | 'of' | 'indexed' | 'by' ;

OPERATOR : '*' | '/' | '%' | '**' | '..' | 'union' | 'intersect' ;

NUMBER : [0-9]+ ('.' [0-9]+)? ;
NAME   : [\p{L}_] [\p{L}\p{N}\p{M}_']* ;

LANGUAGE : 'language' [ \t]+ [Ee] [Ss] [Ss] [Ee] [Nn] [Cc] [Ee] [A-Za-z']* ([ \t]+ [0-9] [0-9a-z.]*)? -> skip ;
SPACE    : [ \t\r\n\f]+ -> skip ;
COMMENT  : '$' ~[\n]* -> skip ;
