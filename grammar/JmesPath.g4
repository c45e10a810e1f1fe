// JMESPath with let-expressions, and the community edition's arithmetic, ternary and `$`.
// One grammar serves both editions: lowering refuses what an edition lacks, and can then say why.
grammar JmesPath;

query : expression EOF ;

// An earlier alternative binds more tightly, and wins an ambiguity: [*] is a wildcard, not a list.
// Two things are left to lowering: how far a projection reaches, and that !a.b means (!a).b.
expression
  : expression suffix                                         # chain
  | ('!' | PLUS | MINUS) expression                           # unary
  | expression (STAR | PRODUCT) expression                    # binary
  | expression (PLUS | MINUS) expression                      # binary
  | expression COMPARATOR expression                          # binary
  | expression '&&' expression                                # binary
  | expression '||' expression                                # binary
  | expression '?' expression otherwise                       # ternary
  | expression '|' expression                                 # binary
  | 'let' binding (',' binding)* 'in' expression              # let
  | '(' expression ')'                                        # paren
  | (bracket | selector)                                      # start
  | (JSON_LITERAL | RAW_STRING | VARIABLE | CURRENT | ROOT)   # atom
  ;

// A list with no dot before it is allowed only straight after a projection, as in a[*][b, c].
suffix
  : '.' selector
  | bracket
  | multiSelectList
  ;

selector
  : functionCall
  | identifier
  | multiSelectList
  | multiSelectHash
  | STAR
  ;

bracket
  : '[' INTEGER ']'                                                  # index
  | '[' STAR ']'                                                     # elements
  | '[' first=INTEGER? ':' last=INTEGER? (':' step=INTEGER?)? ']'    # slice
  | '[]'                                                             # flatten
  | '[?' expression ']'                                              # filter
  ;

// As a rule of its own, it takes in all that follows, pipes included.
otherwise : ':' expression ;

binding : VARIABLE '=' expression ;

multiSelectList : '[' expression (',' expression)* ']' ;

multiSelectHash : '{' entry (',' entry)* '}' ;

entry : identifier ':' expression ;

functionCall : (NAME | 'let' | 'in') '(' (argument (',' argument)*)? ')' ;

argument : '&'? expression ;

identifier : NAME | QUOTED_NAME | 'let' | 'in' ;

STAR : '*' ;

PRODUCT : '\u00D7' | '/' | '\u00F7' | '%' | '//' ;

PLUS : '+' ;

MINUS : '-' | '\u2212' ;

COMPARATOR : '==' | '!=' | '<' | '<=' | '>' | '>=' ;

CURRENT : '@' ;

ROOT : '$' ;

VARIABLE : '$' NAME ;

NAME : [a-zA-Z_] [a-zA-Z0-9_]* ;

INTEGER : '-'? [0-9]+ ;

QUOTED_NAME : '"' (JSON_ESCAPE | ~["\\\u0000-\u001F])* '"' ;

RAW_STRING : '\'' ('\\' . | ~['\\])* '\'' ;

JSON_LITERAL : '`' ('\\' . | ~[`\\])* '`' ;

fragment JSON_ESCAPE : '\\' (["\\/bfnrt] | 'u' HEX HEX HEX HEX) ;

fragment HEX : [0-9a-fA-F] ;

WHITESPACE : [ \t\n\r]+ -> skip ;
