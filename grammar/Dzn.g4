// MiniZinc's data files, and the solutions that it prints.
//
// Keep the rules LL(1): the reader streams tokens through them and holds no parse tree. For the same reason an
// expression is a flat chain, and the reader knows how tightly each operator binds.
grammar Dzn;

file : assignment* EOF ;

// Before a colon, the expression is the last part of a type.
assignment : (shape | 'enum' | 'par' | 'opt' | 'set' 'of')* expression (':' NAME)? '=' expression (';' | EOF) ;

shape : 'array' '[' expression (',' expression)* ']' 'of' ;

expression : operand (('+' | '-' | OPERATOR) operand)* ;

operand
    : ('+' | '-')* (NUMBER | RADIX | STRING | ABSENT | NAME round? | round | list | braces | matrix)
    ;

round  : '(' (entry (',' entry?)*)? ')' ;
list   : '[' (entry (',' entry?)*)? ']' ;
braces : '{' (expression (',' expression?)*)? '}' ;

entry : expression (':' expression)? ;

// Colons follow the keys of columns and of rows. In three dimensions, a row that is only a comma parts the planes.
matrix : '[|' row ('|' row)* '|]' ;
row    : expression? ((',' | ':') expression?)* ;

OPERATOR
    : '*' | '/' | '^' | '..' | '++' | '∪' | '∩'
    | 'div' | 'mod' | 'union' | 'intersect' | 'diff' | 'symdiff'
    ;

ABSENT : '<>' | '_' ;
NUMBER : [0-9]+ ('.' [0-9]+)? ([eE] [+-]? [0-9]+)? ;
RADIX  : '0x' [0-9a-fA-F]+ | '0o' [0-7]+ ;
NAME   : [\p{L}_] [\p{L}\p{N}\p{M}_]* | '\'' ~['\n]+ '\'' ;
STRING : '"' (~["\\\n] | '\\' ~[\n])* '"' ;

SPACE         : [ \t\r\n\f]+ -> skip ;
LINE_COMMENT  : '%' ~[\n]* -> skip ;
BLOCK_COMMENT : '/*' .*? '*/' -> skip ;
UNCLOSED      : '/*' ;
