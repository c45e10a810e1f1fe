// JSONata 2.3.
grammar Jsonata;

// These depend on what surrounds them, so JsonataScanner (scanner.ts) makes them.
tokens {
  REGEX,          // /a+/i, where an operand is due
  LAMBDA,         // the name function or λ, before a (
  SIGNATURE,      // <s-n?:s>, after a lambda's parameters
  ELSE,           // a : that answers a ?
  TEMPLATE,       // <<text>>
  TEMPLATE_START, // <<text{
  TEMPLATE_PART,  // }text{
  TEMPLATE_END    // }text>>
}

program : expression EOF ;

// An earlier alternative binds more tightly.
expression
  : expression '(' argumentList? ')'                                             # call
  | expression '[' whole? ']'                                                 # filter
  | expression ('@' | '#') (VARIABLE | name | literal)                        # binding
  | expression '.' expression                                                 # map
  | '-' expression                                                            # negation
  | expression object                                                         # group
  | expression ('*' | '/' | '%') expression                                   # binary
  | expression ('+' | '-' | '&') expression                                   # binary
  | expression ('=' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | '~>') expression # binary
  | expression '^' '(' sortTerm (',' sortTerm)* ')'                           # sort
  | expression ('?:' | '??') whole                                            # fallback
  | expression 'and' expression                                               # binary
  | expression 'or' expression                                                # binary
  | expression '?' whole (ELSE whole)?                                        # conditional
  | <assoc = right> expression ':=' expression                                # assignment
  | '(' (whole (';' whole)* ';'?)? ')'                                        # block
  | '[' (item (',' item)*)? ']'                                               # array
  | object                                                                    # objectConstructor
  | LAMBDA '(' argumentList? ')' SIGNATURE? '{' whole '}'                        # lambda
  | '|' whole '|' whole (',' whole)? '|'                                      # transform
  | (TEMPLATE | TEMPLATE_START whole? (TEMPLATE_PART whole?)* TEMPLATE_END)   # template
  | name                                                                      # field
  | literal                                                                   # constant
  | (VARIABLE | REGEX | '*' | '**' | '%')                                     # symbol
  ;

// An operand that takes in every operator after it, however loosely that binds.
whole : expression ;

argumentList : argument (',' argument)* ;

argument : whole | '?' ;

item : whole ('..' whole)? ;

object : '{' (pair (',' pair)*)? '}' ;

pair : whole ':' whole ;

sortTerm : ('<' | '>')? whole ;

name : NAME | QUOTED_NAME | 'and' | 'or' | 'in' ;

literal : STRING | NUMBER | 'true' | 'false' | 'null' ;

STRING
  : '"' (ESCAPE | ~["\\])* '"'
  | '\'' (ESCAPE | ~['\\])* '\''
  ;

fragment ESCAPE : '\\' (["\\/bfnrt] | 'u' HEX HEX HEX HEX) ;

fragment HEX : [0-9a-fA-F] ;

NUMBER : ('0' | [1-9] [0-9]*) ('.' [0-9]+)? ([Ee] [+\-]? [0-9]+)? ;

QUOTED_NAME : '`' ~'`'* '`' ;

VARIABLE : '$' NAME_PART* ;

NAME : NAME_START NAME_PART* ;

// A name runs on until white space or an operator.
fragment NAME_START : ~[0-9$"'` \t\n\r\u000B.[\]{}(),@#;:?+\-*/%|=<>^&!~] ;

fragment NAME_PART : NAME_START | [0-9$"'`] ;

COMMENT : '/*' .*? '*/' -> skip ;

// No rule takes this. Without it, the start of a comment would pass for two operators.
UNCLOSED_COMMENT : '/*' ;

SPACE : [ \t\n\r\u000B]+ -> skip ;
