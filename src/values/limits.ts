import { describe, quote } from './describe.js';
import { FormulaError, invalidOption } from './errors.js';

/** Each is a positive number, or Infinity for no limit. */
export interface Limits {
  /** Characters of source. */
  readonly sourceLength: number;
  /** Levels of brackets, prefix operators and projections in the source. */
  readonly nesting: number;
  /** Calls in progress at once. */
  readonly callDepth: number;
  /** Levels of a value that is compared, copied, searched or turned into text. */
  readonly dataDepth: number;
  /** Steps in one evaluation. A step is about one simple instruction. */
  readonly work: number;
  /** Bytes of values built in one evaluation, estimated. */
  readonly size: number;
  /** Functions that `register()` has defined on one engine. */
  readonly registrations: number;
  /** Milliseconds for one evaluation. */
  readonly timeout: number;
}

export const DEFAULT_LIMITS: Limits = {
  sourceLength: 256 * 1024,
  nesting: 256,
  callDepth: 10_000,
  dataDepth: 1000,
  work: 400_000_000,
  size: 500_000_000,
  registrations: 1000,
  timeout: Infinity,
};

const BREACHES: Record<keyof Limits, string> = {
  sourceLength: 'The expression is too long',
  nesting: 'The expression is nested too deeply',
  callDepth: 'Calls are nested too deeply',
  dataDepth: 'A value is cyclic or nested too deeply',
  work: 'The evaluation did too much work',
  size: 'The values built are too large',
  registrations: 'Too many functions are registered',
  timeout: 'The evaluation took too long',
};

export function resolveLimits(chosen: Partial<Limits> | undefined): Limits {
  if (chosen === undefined) return DEFAULT_LIMITS;
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(chosen)) {
    if (!Object.hasOwn(limits, name)) {
      throw invalidOption(
        `Unknown limit ${quote(name)}. The limits are ${Object.keys(limits).join(', ')}`,
      );
    }
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value > 0)) {
      throw invalidOption(`limits.${name} must be a positive number, but is ${describe(value)}`);
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}

export function limitError(name: keyof Limits, limits: Limits): FormulaError {
  const code = `limit-${name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;
  const message = `${BREACHES[name]}: the limit is ${limits[name]}. Raise limits.${name} to allow more`;
  return new FormulaError('LimitError', code, message);
}

/** Not a regular expression: V8 ends the process if it must compile one on a stack that is full. */
const CEILINGS = [
  'call stack size',
  'too much recursion',
  'Invalid string length',
  'maximum size exceeded',
];

/**
 * JavaScript has ceilings of its own, which raised limits or a host's recursion can reach first.
 * Turns exactly those failures into a LimitError, and gives any other back as it is.
 */
export function asLimitError(error: unknown): unknown {
  if (error instanceof FormulaError || !(error instanceof Error)) return error;
  const { message } = error;
  return CEILINGS.some((ceiling) => message.includes(ceiling))
    ? platformLimit(message, { cause: error })
    : error;
}

export function platformLimit(reason: string, options?: { cause: unknown }): FormulaError {
  const message = `JavaScript's own limit was reached, which no option can raise: ${reason}`;
  return new FormulaError('LimitError', 'limit-platform', message, options);
}
