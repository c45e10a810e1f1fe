import { JsonataParser, type ExpressionContext } from '../../../../generated/JsonataParser.js';
import { TABLES } from '../../../../generated/JsonataTables.js';
import type { Compilation } from '../../../compiler/compilation.js';
import { ParserDriver } from '../../../syntax/parser-driver.js';
import type { SyntaxFault } from '../../../syntax/syntax-errors.js';
import type { Meter } from '../configuration.js';
import { JsonataScanner } from './scanner.js';

const TOKEN_WORK = 900;
/** Escapes, strings, quoted names and comments. A comment that is left open runs to the end. */
const NOT_CODE = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|\/\*.*?(?:\*\/|$)/gs;

let driver: ParserDriver<JsonataParser, ExpressionContext> | undefined;
/** That of the parse in progress, as one scanner serves them all. */
let currentMeter: Meter | undefined;

export function parse(compilation: Compilation, meter: Meter): ExpressionContext {
  driver ??= new ParserDriver({
    tables: TABLES,
    createLexer: (input) => new JsonataScanner(input, () => currentMeter?.(TOKEN_WORK)),
    createParser: (tokens) => new JsonataParser(tokens),
    start: (parser) => parser.program().expression(),
    quotes: { '"': 'string', "'": 'string', '`': 'quoted name' },
    currentNode: '**',
    code: codeOf,
  });
  currentMeter = meter;
  try {
    return driver.parse(compilation);
  } finally {
    currentMeter = undefined;
  }
}

function codeOf({ kind, found, expected, span }: SyntaxFault, source: string): string {
  if (kind === 'unclosed') return found === '`' ? 'S0105' : 'S0101';
  if (kind === 'escape') return found[1] === 'u' ? 'S0104' : 'S0103';
  if (kind === 'character') return 'S0204';
  const before = source.slice(0, span.start).trimEnd();
  const isEnclosed = hasOpenBracket(before);
  if (/[@#]/.test(before.slice(-1))) return /^$|^[-*%/|([{]/.test(found) ? 'S0214' : 'S0211';
  if (kind === 'end') return isEnclosed || !expected.includes('a value') ? 'S0203' : 'S0207';
  if (expected.includes('a value')) return 'S0211';
  return isEnclosed ? 'S0202' : 'S0201';
}

function hasOpenBracket(source: string): boolean {
  const code = source.replace(NOT_CODE, '');
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  return count(/[([{]/g) > count(/[)\]}]/g) || count(/\|/g) % 3 !== 0;
}
