// Words a failed parse in the user's terms, with none of ANTLR's token names.
import { alternatives, quote } from '../values/describe.js';
import { syntaxError, type FormulaError } from '../values/errors.js';
import type { Span } from '../values/excerpt.js';

/** Where the parser met a token that cannot come next, or the lexer met characters that form none. */
export class ParseFailure {
  constructor(
    readonly kind: 'token' | 'characters',
    readonly span: Span,
  ) {}
}

export interface SyntaxFault {
  readonly kind: 'token' | 'end' | 'character' | 'unclosed' | 'escape';
  /** The text at fault. For `unclosed`, the opening quote. */
  readonly found: string;
  readonly expected: readonly string[];
  readonly span: Span;
}

export interface Vocabulary {
  /** What each quote character opens: "string", "quoted name". */
  readonly quotes: Readonly<Record<string, string>>;
  /** The symbol for the current node, which can stand wherever any value can. */
  readonly currentNode: string;
  /** For a language with several codes for syntax errors. */
  code?(fault: SyntaxFault, source: string): string;
}

/** Gives the offset at which a text stops being valid. */
type Probe = (text: string) => number;

/** Each guess at what was expected parses the source again, which must stay cheap. */
const LONGEST_PROBED_SOURCE = 8192;
const PUNCTUATION = [':', ',', ')', ']', '}'];

export function describeFailure(
  failure: ParseFailure,
  source: string,
  vocabulary: Vocabulary,
  probe: Probe,
): FormulaError {
  const fault =
    failure.kind === 'token'
      ? tokenFault(failure.span, source, vocabulary, probe)
      : characterFault(failure.span, source, vocabulary);
  return syntaxError(word(fault, vocabulary), fault.span, vocabulary.code?.(fault, source));
}

function tokenFault(
  { start, end }: Span,
  source: string,
  { currentNode }: Vocabulary,
  probe: Probe,
): SyntaxFault {
  const expected = [];
  if (start <= LONGEST_PROBED_SOURCE) {
    const before = `${source.slice(0, start)} `;
    const fits = (sample: string): boolean => probe(before + sample) > before.length;
    if (fits(currentNode)) expected.push('a value');
    else if (fits('a')) expected.push('a name');
    else if (fits('1')) expected.push('an integer');
    if (fits('<')) expected.push('an operator');
    expected.push(...PUNCTUATION.filter(fits).map(quote));
    if (fits('')) expected.push('the end');
  }
  if (start >= source.length)
    return { kind: 'end', found: '', expected, span: { start: source.length, end: source.length } };
  return { kind: 'token', found: source.slice(start, end), expected, span: { start, end } };
}

function characterFault({ start, end }: Span, source: string, { quotes }: Vocabulary): SyntaxFault {
  const [first] = source.slice(start, start + 2);
  const fault = (kind: SyntaxFault['kind'], from: number, to: number): SyntaxFault => ({
    kind,
    found: kind === 'unclosed' ? first : source.slice(from, to),
    expected: [],
    span: { start: from, end: to },
  });
  if (!Object.hasOwn(quotes, first)) return fault('character', start, start + first.length);
  const backslash = source.lastIndexOf('\\', end - 1);
  if (end >= source.length || backslash < start) return fault('unclosed', start, source.length);
  return fault('escape', backslash, end + 1);
}

function word({ kind, found, expected }: SyntaxFault, { quotes }: Vocabulary): string {
  if (kind === 'unclosed') return `This ${quotes[found]} has no closing ${found}`;
  if (kind === 'escape')
    return `Expected an escape such as \\n or \\u00e9, but found ${quote(found).replace('\\\\', '\\')}`;
  if (kind === 'character') {
    const codePoint = (found.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    return `Unexpected character ${quote(found)} (U+${codePoint})`;
  }
  const what =
    kind === 'end'
      ? 'the end of the expression'
      : Object.hasOwn(quotes, found[0])
        ? `a ${quotes[found[0]]}`
        : quote(found);
  return expected.length > 0
    ? `Expected ${alternatives(expected)}, but found ${what}`
    : `Did not expect ${what}`;
}
