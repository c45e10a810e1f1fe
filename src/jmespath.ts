import { createApi } from './engine/engine.js';
import type { Options } from './jmespath-runtime.js';
import { JMESPATH } from './languages/jmespath/language.js';
import { lower } from './languages/jmespath/lowering/lower.js';
import type { JsonValue } from './values/types.js';

export type { Engine } from './engine/engine.js';
export * from './engine/exports.js';
export type { Options };

export const { compile, evaluate, load, createEngine } = createApi<Options>(JMESPATH, lower);

/** `evaluate`, with the arguments in the order that jmespath.js has them. */
export function search(data: unknown, expression: string): JsonValue {
  return evaluate(expression, data);
}
