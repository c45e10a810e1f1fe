// Walks all of a generated lexer's automaton, which ANTLR builds as it meets each character.
import { ATNSimulator, CharStream, Lexer, LexerSkipAction, type DFAState } from 'antlr4ng';
import { SYMBOLS } from '../../src/syntax/source-stream.js';
import { DEAD_END, NO_TOKEN, type LexerTable } from '../../src/syntax/tables.js';
import { Rows } from './rows.js';

export function lexerTable(lexer: Lexer): LexerTable {
  lexer.options.maxDFAEdge = Math.max(...SYMBOLS);
  lexer.removeErrorListeners();
  const read = (text: string): void => {
    lexer.inputStream = CharStream.fromString(text);
    lexer.nextToken();
  };
  read(' ');

  const states = [lexer.interpreter.decisionToDFA[Lexer.DEFAULT_MODE].s0 as DFAState];
  const textsThatReach = [''];
  const columns = SYMBOLS.map((): number[] => []);
  for (const [from, state] of states.entries()) {
    SYMBOLS.forEach((unit, symbol) => {
      const text = textsThatReach[from] + String.fromCharCode(unit);
      read(text);
      const next = state.edges[unit];
      if (next !== ATNSimulator.ERROR && !states.includes(next))
        textsThatReach[states.push(next) - 1] = text;
      columns[symbol].push(next === ATNSimulator.ERROR ? DEAD_END : states.indexOf(next));
    });
  }

  const distinct = new Rows();
  return {
    classes: columns.map((column) => distinct.indexOf(column)),
    moves: states.map((_, state) => distinct.all.map((column) => column[state])),
    types: states.map(typeOf),
  };
}

function typeOf({ isAcceptState, prediction, lexerActionExecutor }: DFAState): number {
  if (!isAcceptState) return NO_TOKEN;
  if (!lexerActionExecutor) return prediction;
  if (lexerActionExecutor.lexerActions.every((action) => action instanceof LexerSkipAction))
    return Lexer.SKIP;
  throw new Error('A lexer table can hold no command but skip');
}
