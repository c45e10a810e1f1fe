import { createApi } from './engine/engine.js';
import { jmespath, type JmesPathOptions } from './languages/jmespath/language.js';
import { lower } from './languages/jmespath/lowering/lower.js';
import type { JsonValue } from './values/types.js';

export { FormulaError } from './values/errors.js';
export { defineFunction } from './library/host-functions.js';

export const { compile, evaluate, load, createEngine } = createApi<JmesPathOptions>(
  jmespath,
  lower,
);

/** `evaluate`, with the arguments in the order that jmespath.js has them. */
export function search(data: unknown, expression: string): JsonValue {
  return evaluate(expression, data);
}
