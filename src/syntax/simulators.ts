// ANTLR's two simulators, answering from the tables.
import {
  LexerATNSimulator,
  ParserATNSimulator,
  Token,
  type CharStream,
  type Lexer,
  type Parser,
  type ParserRuleContext,
  type TokenStream,
} from 'antlr4ng';
import type { SourceStream } from './source-stream.js';
import { ParseFailure } from './syntax-errors.js';
import { ASK_ANTLR, DEAD_END, NO_TOKEN, type LexerTable, type PredictionTable } from './tables.js';

export class TokenMatcher extends LexerATNSimulator {
  constructor(
    lexer: Lexer,
    private readonly table: LexerTable,
  ) {
    super(lexer, lexer.atn, lexer.interpreter.decisionToDFA);
  }

  /** Takes the longest token, and gives its type. */
  override match(input: CharStream): number {
    const { classes, moves, types } = this.table;
    const { index: start, size } = input;
    this.startIndex = start;
    if (start === size) return Token.EOF;
    let type = NO_TOKEN;
    let position = start;
    for (let state = 0; position < size;) {
      state = moves[state][classes[(input as SourceStream).symbolAt(position)]];
      if (state === DEAD_END) break;
      position++;
      if (types[state] === NO_TOKEN) continue;
      type = types[state];
      input.seek(position);
    }
    if (type === NO_TOKEN) throw new ParseFailure('characters', { start, end: position });
    return type;
  }
}

export class Predictor extends ParserATNSimulator {
  constructor(
    parser: Parser,
    private readonly table: PredictionTable,
  ) {
    super(parser, parser.atn, parser.interpreter.decisionToDFA);
  }

  override adaptivePredict(
    tokens: TokenStream,
    decision: number,
    context: ParserRuleContext | null,
  ): number {
    const { starts, rows } = this.table;
    let entry = starts[decision][this.parser.getPrecedence()];
    for (let ahead = 1; entry < 0; ahead++) entry = rows[~entry][tokens.LA(ahead) + 1];
    return entry === ASK_ANTLR ? super.adaptivePredict(tokens, decision, context) : entry;
  }
}
