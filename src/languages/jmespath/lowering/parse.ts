import { JmesPathLexer } from '../../../../generated/JmesPathLexer.js';
import { JmesPathParser, type ExpressionContext } from '../../../../generated/JmesPathParser.js';
import { TABLES } from '../../../../generated/JmesPathTables.js';
import type { Compilation } from '../../../compiler/compilation.js';
import { ParserDriver } from '../../../syntax/parser-driver.js';
import { FormulaError, syntaxError } from '../../../values/errors.js';

let driver: ParserDriver<JmesPathParser, ExpressionContext> | undefined;

export function parse(compilation: Compilation): ExpressionContext {
  driver ??= new ParserDriver({
    quotes: { "'": 'string', '"': 'quoted name', '`': 'JSON literal' },
    currentNode: '@',
    tables: TABLES,
    createLexer: (input) => new JmesPathLexer(input),
    createParser: (tokens) => new JmesPathParser(tokens),
    start: (parser) => parser.query().expression(),
  });
  try {
    return driver.parse(compilation);
  } catch (error) {
    throw withAdvice(error, compilation.source);
  }
}

/** Names the cure for the two slips that most newcomers make. */
function withAdvice(error: unknown, source: string): unknown {
  if (!(error instanceof FormulaError) || error.code !== 'syntax' || !error.span) return error;
  const { message, span } = error;
  const rest = source.slice(span.start);
  const number = /^-?\d{1,20}(\.\d{1,20})?/.exec(rest)?.[0];
  if (number !== undefined && message.startsWith('Expected a value')) {
    const whole = { start: span.start, end: span.start + number.length };
    return syntaxError(`${message}. Write a number in backticks: \`${number}\``, whole);
  }
  if (/^=(?!=)/.test(rest) && message.includes('an operator'))
    return syntaxError(`${message}. To compare, write ==`, span);
  return error;
}
