// What every language's entry points export, beside their own functions.
export {
  defineFunction,
  type ExpressionReference,
  type HostFunction,
} from '../library/host-functions.js';
export { FormulaError, type ErrorKind, type Warning } from '../values/errors.js';
export type { Span } from '../values/excerpt.js';
export type { Limits } from '../values/limits.js';
export type { JsonValue } from '../values/types.js';
export type { DebugEntry } from '../vm/machine.js';
export type { EvaluateOptions } from './options.js';
export type { Program } from './program.js';
