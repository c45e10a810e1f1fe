// What the jmespath package has besides `search`.
import { notOffered } from '../../library/not-offered.js';
import { ownField } from '../../values/fields.js';
import { isList, type Fields } from '../../values/types.js';

/** Arrays and ordinary objects are compared by their contents, and all else by `===`. */
export function strictDeepEqual(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (isList(first) && isList(second)) {
    return (
      first.length === second.length &&
      Array.from(first).every((element, i) => strictDeepEqual(element, second[i]))
    );
  }
  return (
    isOrdinary(first) &&
    isOrdinary(second) &&
    Object.keys(second).every((key) => Object.hasOwn(first, key)) &&
    Object.keys(first).every((key) => strictDeepEqual(first[key], ownField(second, key)))
  );
}

/** Not a Date, a Map, a Buffer or another of JavaScript's own kinds. */
function isOrdinary(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Not offered: it throws. */
export function tokenize(_expression: string, _options?: object): never {
  throw notOffered(
    'tokenize()',
    'no tokens outlive compilation. compile() checks an expression, and its errors have a span',
  );
}
