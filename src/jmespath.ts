import { strictDeepEqual, tokenize } from './adapters/jmespath/original.js';
import { createApi } from './engine/engine.js';
import type { Options } from './jmespath-runtime.js';
import { JMESPATH } from './languages/jmespath/language.js';
import { lower } from './languages/jmespath/lowering/lower.js';

export type { Engine } from './engine/engine.js';
export * from './engine/exports.js';
export { strictDeepEqual, tokenize, type Options };

export const { compile, evaluate, load, createEngine } = createApi<Options>(JMESPATH, lower);

/** `evaluate`, with the arguments in the order that jmespath.js has them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Its users take results without a cast.
export function search(data: unknown, expression: string): any {
  return evaluate(expression, data);
}

export default { compile, search, strictDeepEqual, tokenize };
