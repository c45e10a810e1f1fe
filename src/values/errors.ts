import { excerpt, type Span } from './excerpt.js';

export type ErrorKind =
  | 'SyntaxError'
  | 'TypeError'
  | 'FunctionError'
  | 'EvaluationError'
  | 'LimitError'
  | 'BytecodeError';

/** Marks an error of another class that is a FormulaError as well. */
export const IS_FORMULA_ERROR = Symbol.for('json-formula-vm.FormulaError');

/** Every error that the engine raises. `name` is its kind and `code` its stable identifier. */
export class FormulaError extends Error {
  override readonly name: ErrorKind;
  code: string;
  /** The part of `source` at fault. Absent when no source is, or when the program was stripped. */
  span?: Span;
  source?: string;

  constructor(kind: ErrorKind, code: string, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.name = kind;
    this.code = code;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
    return (
      this === FormulaError &&
      typeof value === 'object' &&
      value !== null &&
      IS_FORMULA_ERROR in value
    );
  }

  /** The kind and message, then the line of source with a caret under the span. */
  format(): string {
    const heading = `${this.name}: ${this.message}`;
    if (this.source === undefined || this.span === undefined) return heading;
    return `${heading}\n${excerpt(this.source, this.span)}`;
  }
}

/** A likely mistake in an expression that compiles all the same. */
export interface Warning {
  readonly code: string;
  readonly message: string;
  readonly span: Span;
}

/** Gives one of our errors its place. The first place wins, since it is the innermost. */
export function locate<E>(error: E, source: string | undefined, span: Span | undefined): E {
  if (error instanceof FormulaError && error.source === undefined) {
    error.source = source;
    error.span ??= span;
  }
  return error;
}

export function syntaxError(message: string, span: Span, code = 'syntax'): FormulaError {
  const error = new FormulaError('SyntaxError', code, message);
  error.span = span;
  return error;
}

export function invalidType(message: string): FormulaError {
  return new FormulaError('TypeError', 'invalid-type', message);
}

export function invalidValue(message: string): FormulaError {
  return new FormulaError('EvaluationError', 'invalid-value', message);
}

/** A mistake in the host's use of the API, as against one in an expression. */
export function invalidOption(message: string): FormulaError {
  return new FormulaError('TypeError', 'invalid-option', message);
}

/** Wraps what host code threw. Our own errors pass, as they come from a call back into the VM. */
export function hostFailure(what: string, cause: unknown): FormulaError {
  if (cause instanceof FormulaError) return cause;
  const reason = cause instanceof Error ? cause.message : typeof cause === 'string' ? cause : '';
  const message = `${what} failed${reason && `: ${reason}`}`;
  return new FormulaError('EvaluationError', 'host-failure', message, { cause });
}
