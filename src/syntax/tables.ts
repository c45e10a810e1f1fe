// ANTLR finds tokens and alternatives by simulating the grammar, and caches what it finds as
// automata. That is slow in a fresh process and not fast afterwards, so `npm run generate` asks it
// everything in advance, and writes its answers out as these tables.

export interface LexerTable {
  /** For each symbol that `SourceStream` gives. Symbols of one class are alike to the lexer. */
  readonly classes: readonly number[];
  /** For each state, the state after each class, or DEAD_END. The first is the start. */
  readonly moves: readonly (readonly number[])[];
  /** For each state, the type of the token that ends there, `Lexer.SKIP`, or NO_TOKEN. */
  readonly types: readonly number[];
}

export const DEAD_END = 0;
export const NO_TOKEN = 0;

/**
 * An entry above 0 is the alternative to take. One below 0 is the complement of a row, in which to
 * look up the next token. ASK_ANTLR is for syntax errors, and the few long lookaheads.
 */
export interface PredictionTable {
  /** The entry for each decision, at each precedence. */
  readonly starts: readonly (readonly number[])[];
  /** The entry for each token type, plus one so that the end of the source is first. */
  readonly rows: readonly (readonly number[])[];
}

export const ASK_ANTLR = 0;

export interface GrammarTables {
  readonly lexer: LexerTable;
  readonly predictions: PredictionTable;
}
