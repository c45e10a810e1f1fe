import type { Compilation } from '../../../compiler/compilation.js';
import { jsonConstant } from '../../../compiler/exact-literals.js';
import { call, constant, type Node } from '../../../compiler/tree.js';
import { unquote } from '../../../syntax/escapes.js';
import { quote } from '../../../values/describe.js';
import { syntaxError } from '../../../values/errors.js';
import type { Span } from '../../../values/excerpt.js';
import type { JsonValue } from '../../../values/types.js';

export function lowerLiteral(text: string, span: Span, compilation: Compilation): Node {
  if (text.startsWith('"')) return constant(unquote(text), span);
  const isQuoted = text.startsWith('`');
  const json = isQuoted
    ? text.slice(1, -1).replace(/\\./g, (pair) => (pair === '\\`' ? '`' : pair))
    : text;
  const value = isQuoted ? parseJson(json, span) : Number(text);
  return compilation.isStorable(value, span)
    ? jsonConstant(value, json, span)
    : call('%overflow', [], span);
}

function parseJson(json: string, span: Span): JsonValue {
  try {
    return JSON.parse(json) as JsonValue;
  } catch {
    throw syntaxError(`Expected JSON between the backticks, but found ${quote(json)}`, span);
  }
}
