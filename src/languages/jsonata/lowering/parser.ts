import { JsonataParser, type ExpressionContext } from '../../../../generated/JsonataParser.js';
import type { Compilation } from '../../../compiler/compilation.js';
import { ParserDriver } from '../../../syntax/parser-driver.js';
import type { SyntaxFault } from '../../../syntax/syntax-errors.js';
import { JsonataScanner } from './scanner.js';

let driver: ParserDriver<JsonataParser, ExpressionContext> | undefined;

export function parse(compilation: Compilation): ExpressionContext {
  driver ??= new ParserDriver({
    createLexer: (input) => new JsonataScanner(input),
    createParser: (tokens) => new JsonataParser(tokens),
    start: (parser) => parser.program().expression(),
    quotes: { '"': 'string', "'": 'string', '`': 'quoted name' },
    currentNode: '**',
    code: codeOf,
  });
  return driver.parse(compilation);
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
  const code = source.replace(/\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|\/\*.*?\*\//gs, '');
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  return count(/[([{]/g) > count(/[)\]}]/g) || count(/\|/g) % 3 !== 0;
}
