// Errors as code that was written for the jsonata package expects them.
import { Budget } from '../../../values/budget.js';
import { measure } from '../../../values/documents.js';
import { FormulaError, IS_FORMULA_ERROR } from '../../../values/errors.js';
import { resolveLimits } from '../../../values/limits.js';
import { Opaque, type Fields } from '../../../values/types.js';
import { adaptError, type JsonataError } from '../errors.js';

/** The most JSON that printing an error may take for one of its values. */
const PRINTED_SIZE = 100_000;
const LAST_EXPECTED = /^Expected .*?"([:,)\]}])", but found/;
const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?)$/;

export function forPackageCaller(thrown: unknown): unknown {
  const error = adaptError(thrown);
  if (!(error instanceof FormulaError) || IS_FORMULA_ERROR in error) return error;
  const { code, cause } = error;
  if (code === 'host-failure' && typeof cause === 'object' && cause !== null)
    return inLikenessOf(cause, error);
  // The package throws plain objects, which hosts send on as JSON.
  define(error, 'message', error.message, true);
  if (error.name === 'SyntaxError' && !('value' in error)) addSyntaxValue(error);
  for (const name of ['value', 'value2', 'index']) {
    if (!Object.hasOwn(error, name)) continue;
    const value: unknown = Reflect.get(error, name);
    if (value instanceof Opaque) define(error, name, undefined, false);
    else define(error, name, value, isPrintable(value));
  }
  return error;
}

/** The package gives the mark that was due, or the literal that cannot be a step. */
function addSyntaxValue(error: JsonataError): void {
  const due = /^S020[23]$/.test(error.code) ? LAST_EXPECTED.exec(error.message)?.[1] : undefined;
  if (due !== undefined) define(error, 'value', due, true);
  if (error.code === 'S0213' && error.token !== undefined && LITERAL.test(error.token))
    define(error, 'value', JSON.parse(error.token), true);
}

/**
 * An error with the class and the fields of what the host threw, and all that `failure` has besides.
 * The original may be shared or frozen, and must not become its own cause, so it stays as it is.
 */
function inLikenessOf(original: object, failure: FormulaError): Error {
  const error: Error = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(original));
  for (const [name, value] of Object.entries(failure))
    if (!(name in original) || Reflect.get(original, name) === undefined)
      define(error, name, value, true);
  forwardMembers(error, original);
  for (const key of Reflect.ownKeys(original)) {
    const { value, get, enumerable = false } = Object.getOwnPropertyDescriptor(original, key)!;
    if (get !== undefined) forward(error, original, key, enumerable);
    else if (value !== undefined || !Object.hasOwn(error, key))
      define(error, key, value, enumerable);
  }
  const { message } = original as Fields;
  define(error, 'message', typeof message === 'string' ? message : failure.message, true);
  if (!('format' in original)) define(error, 'format', () => failure.format(), false);
  define(error, 'cause', original, false);
  define(error, IS_FORMULA_ERROR, true, false);
  return error;
}

/** The getters and methods of a class may need its #private fields, which only the original has. */
function forwardMembers(error: Error, original: object): void {
  let prototype: object | null = Object.getPrototypeOf(original);
  for (; prototype !== null; prototype = Object.getPrototypeOf(prototype)) {
    if (prototype === Error.prototype || Object.getPrototypeOf(prototype) === null) return;
    for (const key of Reflect.ownKeys(prototype)) {
      if (key !== 'constructor' && !Object.hasOwn(error, key)) forward(error, original, key, false);
    }
  }
}

function forward(error: Error, original: object, key: PropertyKey, enumerable: boolean): void {
  const get = (): unknown => {
    const value: unknown = Reflect.get(original, key);
    return typeof value === 'function' ? value.bind(original) : value;
  };
  const set = (value: unknown): void => define(error, key, value, true);
  Object.defineProperty(error, key, { get, set, enumerable, configurable: true });
}

function define(error: Error, key: PropertyKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
}

function isPrintable(value: unknown): boolean {
  const budget = new Budget(resolveLimits({ size: PRINTED_SIZE }));
  budget.refill();
  try {
    return measure(value, budget) <= PRINTED_SIZE && JSON.stringify([value]) !== undefined;
  } catch {
    // It is vast or cyclic, or holds a BigInt.
    return false;
  }
}
