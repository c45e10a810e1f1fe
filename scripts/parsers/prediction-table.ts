// Asks a generated parser for each of its decisions, on every run of tokens that it wants to see.
// In SLL mode the answer depends on nothing else but the precedence.
import {
  BufferedTokenStream,
  CommonToken,
  ListTokenSource,
  NoViableAltException,
  PredictionMode,
  RuleTransition,
  Token,
  type Parser,
} from 'antlr4ng';
import { ASK_ANTLR, type PredictionTable } from '../../src/syntax/tables.js';
import { Rows } from './rows.js';

const LONGEST_LOOKAHEAD = 4;
const WANTS_MORE = Symbol('wants more');

/** Has only these tokens, and throws when it is asked for the next. */
class Lookahead extends BufferedTokenStream {
  constructor(private readonly types: readonly number[]) {
    super(new ListTokenSource(types.map((type) => CommonToken.fromType(type, ''))));
    this.seek(0);
  }

  override LA(offset: number): number {
    if (this.index + offset > this.types.length) throw WANTS_MORE;
    return super.LA(offset);
  }
}

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, i) => i);

export function predictionTable(parser: Parser): PredictionTable {
  const { atn, interpreter } = parser;
  const transitions = atn.states.flatMap((state) => state?.transitions ?? []);
  const highestPrecedence = Math.max(
    ...transitions.map((each) => (each instanceof RuleTransition ? each.precedence : 0)),
  );
  const tokenTypes = upTo(atn.maxTokenType + 1).map((column) => column + Token.EOF);
  const rows = new Rows();
  interpreter.predictionMode = PredictionMode.SLL;

  function entryFor(decision: number, types: readonly number[]): number {
    try {
      if (types.length > 0)
        return interpreter.adaptivePredict(new Lookahead(types), decision, null);
    } catch (error) {
      if (error instanceof NoViableAltException) return ASK_ANTLR;
      if (error !== WANTS_MORE) throw error;
    }
    if (types.length === LONGEST_LOOKAHEAD) return ASK_ANTLR;
    const row = tokenTypes.map((type) =>
      type === Token.INVALID_TYPE ? ASK_ANTLR : entryFor(decision, [...types, type]),
    );
    return ~rows.indexOf(row);
  }

  const starts = atn.decisionToState.map((_, decision) =>
    upTo(highestPrecedence).map((precedence) => {
      Object.assign(parser, { precedenceStack: [precedence] });
      return entryFor(decision, []);
    }),
  );
  return { starts, rows: rows.all };
}
