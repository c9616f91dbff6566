// BUP models and predicate files. Numbers, formulas, lists and strings share one expression grammar;
// the checker tells them apart.
grammar Bup;

model
    : ('entities' ':' entity*)?
      'viewpoint' ':' (declaration ';')*
      ('predicates' ':' definition*)?
      constraints
      output?
      EOF
    ;

predicateFile : definition* EOF ;

entity : name '{' (declaration ';')* '}' ';'? ;

declaration
    : variable
    | param='param' (builtIn=('int' | 'bool') | base=name) declared=name dimension*
    | base=name declared=name (dimension* | '=' open='{' (members+=name (',' members+=name)*)? '}')
    ;
variable  : 'var' 'bool'? name dimension* ;
dimension : '[' expr? ']' ;

definition : include | predicate ;
include    : 'include' STRING ';' ;
predicate  : name '(' (declaration (',' declaration)*)? ')' '{' local* statement* end='}' ';'? ;
local      : variable ';' ;

constraints : 'constraints' ':' statement* ;
output      : 'output' ':' (expr? ';')* ;

statement
    : 'forall' '(' loop (',' loop)* ')' block                                      # forall
    | 'if' '(' expr ')' block ('else' 'if' '(' expr ')' block)* ('else' block)?    # branch
    | expr ('@' expr)? ';'                                                         # constraint
    | ';'                                                                          # empty
    ;
block : '{' statement* '}' ;
loop  : name 'in' expr ;

// The operators are listed loosest first, and the visitor groups them: a rule for each level would cost
// a dozen tree nodes for every operand. A ?: takes as its condition what follows the last ++ or .. on its
// left, and all on its right as its last branch. What follows a | is never the left side of an in, since
// that starts the loops of a list.
expr
    : operand (infixes+='in' operand)?
      ( infixes+='|' operand
      | infixes+=( '++' | '..' | '<->' | '->' | '<-' | '&' | 'or' | 'and' | '==' | '!=' | '<' | '<=' | '>' | '>='
                 | SET_OPERATOR | '+' | '-' | '*' | '/' | '%' ) operand (infixes+='in' operand)?
      )*
      ('?' expr ':' expr)?
    ;
operand : prefixes+=('!' | 'not' | '-')* atom step* ;

step : '.' name | '[' ('_' | expr) ']' ;

atom
    : (NAME | SET_OPERATOR) (open='(' (expr (',' expr)*)? ')')?                    # reference
    | (INTEGER | STRING | 'true' | 'false')                                        # constant
    | '(' expr ')'                                                                 # group
    | '[' (expr ((',' expr)* | '|' loop (',' loop)* ('where' filter=expr)?))? ']'  # list
    | ( '&' '&' | '|' '|' | 'sizeof' | 'length' | 'sum' | 'min' | 'max' | 'land' | 'lor'
      | 'EO' | 'AMO' | 'ALO' | 'EK' | 'AMK' | 'ALK' ) '(' expr (',' expr)* ')'     # builtin
    ;

// The operators on sets are not reserved.
name : NAME | SET_OPERATOR ;

SET_OPERATOR : 'union' | 'inter' | 'diff' ;

NAME    : [\p{L}_] [\p{L}\p{N}\p{M}_]* ;
INTEGER : [0-9]+ ;
STRING  : '"' ('\\' . | ~["\\])* '"' ;

// The visitor picks up those that stand where a statement could.
DIMACS_COMMENT : '//c ' ~[\n]* -> channel(HIDDEN) ;
LINE_COMMENT   : '//' ~[\n]* -> skip ;
BLOCK_COMMENT  : '/*' .*? '*/' -> skip ;
SPACE          : [ \t\r\n\f]+ -> skip ;
