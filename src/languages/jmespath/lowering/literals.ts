import type { Compilation } from '../../../compiler/compilation.js';
import { jsonConstant } from '../../../compiler/exact-literals.js';
import { constant, type Node } from '../../../compiler/tree.js';
import { quote } from '../../../values/describe.js';
import { syntaxError } from '../../../values/errors.js';
import type { Span } from '../../../values/excerpt.js';
import type { JsonValue } from '../../../values/types.js';
import { isCommunity } from './editions.js';

export function rawString(token: string, compilation: Compilation): string {
  return unescape(token, isCommunity(compilation) ? "'\\" : "'");
}

export function jsonLiteral(token: string, span: Span, compilation: Compilation): Node {
  const text = unescape(token, '`');
  const value = parseJson(text);
  if (value === undefined) return constant(bareWord(text, span, compilation), span);
  if (!compilation.isStorable(value, span))
    throw syntaxError('A number in this literal is too large', span);
  return jsonConstant(value, text, span);
}

/** The deprecated `foo` for `"foo"`. What starts as an array, object or string does is broken JSON. */
function bareWord(text: string, span: Span, compilation: Compilation): string {
  const word = text.trimStart();
  const value = /^[[{"]/.test(word) ? undefined : (parseJson(`"${word}"`) as string | undefined);
  const fault = `Expected JSON between the backticks, but found ${quote(text)}`;
  if (value === undefined) throw syntaxError(fault, span);
  const cure = 'Write a string in single quotes';
  if (isCommunity(compilation)) throw syntaxError(`${fault}. ${cure}`, span);
  compilation.warn('deprecated-literal', `A bare word in backticks is deprecated. ${cure}`, span);
  return value;
}

/** The text between the quotes. A backslash stays unless one of `escapable` follows it. */
function unescape(token: string, escapable: string): string {
  const text = token.slice(1, -1);
  if (!text.includes('\\')) return text;
  return text.replace(/\\([^])/g, (pair, next: string) => (escapable.includes(next) ? next : pair));
}

function parseJson(text: string): JsonValue | undefined {
  try {
    return JSON.parse(text) as JsonValue;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
