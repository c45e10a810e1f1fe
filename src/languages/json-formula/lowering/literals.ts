import type { Compilation } from '../../../compiler/compilation.js';
import { call, constant, type Node } from '../../../compiler/tree.js';
import { unquote } from '../../../syntax/escapes.js';
import { quote } from '../../../values/describe.js';
import { syntaxError } from '../../../values/errors.js';
import type { Span } from '../../../values/excerpt.js';
import type { JsonValue } from '../../../values/types.js';

export function lowerLiteral(text: string, span: Span, compilation: Compilation): Node {
  if (text.startsWith('"')) return constant(unquote(text), span);
  const value = text.startsWith('`') ? parseJson(text.slice(1, -1), span) : Number(text);
  return compilation.isStorable(value, span) ? constant(value, span) : call('%overflow', [], span);
}

function parseJson(text: string, span: Span): JsonValue {
  const json = text.replace(/\\./g, (escape) => (escape === '\\`' ? '`' : escape));
  try {
    return JSON.parse(json) as JsonValue;
  } catch {
    throw syntaxError(`Expected JSON between the backticks, but found ${quote(json)}`, span);
  }
}
