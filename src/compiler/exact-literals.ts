import { holdsLongInteger } from '../values/exact-json.js';
import type { Span } from '../values/excerpt.js';
import type { JsonValue } from '../values/types.js';
import { call, constant, type Node } from './tree.js';

/**
 * The literal `json`, which parses as `value`. Constants are doubles, so one with an integer
 * beyond 2^53 keeps its text too, for evaluations that ask for `bigIntegers`.
 */
export function jsonConstant(value: JsonValue, json: string, span: Span | undefined): Node {
  if (!holdsLongInteger(json)) return constant(value, span);
  return call('%exact', [{ kind: 'constant', value, isShared: true, span }, constant(json)], span);
}
