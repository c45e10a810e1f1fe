// These rules are the language's definition: section 4 of the json-formula 1.1 specification,
// by Adobe (https://github.com/adobe/json-formula, Apache-2.0). The labels after # are ours.
grammar JsonFormula;

formula : expression EOF ;

// An earlier alternative binds more tightly, and wins an ambiguity: [0] is an index.
expression
  : '(' expression ')'                        # paren
  | expression bracketExpression              # bracketSuffix
  | bracketExpression                         # bracket
  | objectExpression                          # operand
  | expression '.' chainedExpression          # dotSuffix
  | '!' expression                            # unary
  | '-' expression                            # unary
  | expression ('*' | '/') expression         # binary
  | expression ('+' | '-' | '~') expression   # binary
  | expression '&' expression                 # binary
  | expression COMPARATOR expression          # binary
  | expression '&&' expression                # binary
  | expression '||' expression                # binary
  | expression '|' expression                 # binary
  | identifier                                # operand
  | wildcard                                  # operand
  | arrayExpression                           # operand
  | JSON_LITERAL                              # literal
  | functionExpression                        # operand
  | STRING                                    # literal
  | (REAL_OR_EXPONENT_NUMBER | INT)           # literal
  | currentNode                               # operand
  ;

chainedExpression
  : identifier
  | arrayExpression
  | objectExpression
  | functionExpression
  | wildcard
  ;

wildcard : '*' ;

arrayExpression : '[' expression (',' expression)* ']' ;

objectExpression : '{' keyvalExpr (',' keyvalExpr)* '}' ;

keyvalExpr : identifier ':' expression ;

bracketExpression
  : '[' '*' ']'
  | '[' slice ']'
  | '[' ']'
  | '[?' expression ']'
  | '[' signedInt ']'
  ;

// The specification's labels start and stop would clash with members of ANTLR's contexts.
slice : first=signedInt? ':' last=signedInt? (':' step=signedInt?)? ;

functionExpression
  : NAME '(' functionArg (',' functionArg)* ')'
  | NAME '(' ')'
  ;

functionArg
  : expression
  | expressionType
  ;

currentNode : '@' ;

expressionType : '&' expression ;

identifier
  : NAME
  | QUOTED_NAME
  ;

// The specification has INT+, which admits a[1 2]. That has no meaning, so it is refused.
signedInt : '-'? INT ;

COMPARATOR : '<' | '<=' | '==' | '=' | '>=' | '>' | '!=' | '<>' ;

NAME : [a-zA-Z_$] [a-zA-Z0-9_$]* ;

QUOTED_NAME : '\'' (ESC | ~['\\])* '\'' ;

JSON_LITERAL : '`' (ESC | ~[\\`])* '`' ;

STRING : '"' (ESC | ~["\\])* '"' ;

fragment ESC : '\\' (UNICODE | [bfnrt\\`'"/]) ;

fragment UNICODE : 'u' HEX HEX HEX HEX ;

fragment HEX : [0-9a-fA-F] ;

REAL_OR_EXPONENT_NUMBER
  : INT? '.' [0-9]+ EXP?
  | INT EXP
  ;

INT : [0-9]+ ;

fragment EXP : [Ee] [+\-]? INT ;

WS : [ \t\n\r]+ -> skip ;
