import { FormulaError, type ErrorKind } from '../../values/errors.js';

const KINDS: Record<string, ErrorKind> = { S: 'SyntaxError', T: 'TypeError', D: 'EvaluationError' };

/** An error with one of JSONata's codes, whose first letter gives its kind. */
export function jsonataError(code: string, message: string, cause?: unknown): FormulaError {
  return new FormulaError(
    KINDS[code[0]],
    code,
    message,
    cause === undefined ? undefined : { cause },
  );
}

/** An error about a value. That may be vast or cyclic, so printing the error leaves it out. */
export function valueError(
  code: string,
  message: string,
  value: unknown,
  others?: { readonly value2?: unknown; readonly index?: number; readonly cause?: unknown },
): FormulaError {
  const { cause, ...details } = { value, ...others };
  const error = jsonataError(code, message, cause);
  for (const [name, detail] of Object.entries(details))
    Object.defineProperty(error, name, { value: detail, writable: true, configurable: true });
  return error;
}

/** What JSONata's errors have besides `code`. Neither is there if the program was stripped. */
export interface JsonataError extends FormulaError {
  /** The offset just after the token at fault. */
  position?: number;
  /** That token, or for a call the function's name. */
  token?: string;
}

const LIMIT_CODES: Record<string, string | undefined> = {
  'limit-call-depth': 'D1011',
  'limit-timeout': 'D1012',
};

/** The span of a call is its name and its opening bracket. */
const CALL = /^\$?([^\s(]+)\s*\($/;
const QUOTED = /^(["'`])(.*)\1$/s;

/** Gives one of our errors JSONata's code for it, a position and a token. */
export function adaptError(thrown: unknown): unknown {
  if (!(thrown instanceof FormulaError)) return thrown;
  const error: JsonataError = thrown;
  const { source } = error;
  error.code = LIMIT_CODES[error.code] ?? error.code;
  if (source === undefined) return error;
  const span = (error.span ??= { start: 0, end: source.length });
  const text = source.slice(span.start, span.end);
  error.position ??= span.end;
  error.token ??= text === '' ? '(end)' : (CALL.exec(text)?.[1] ?? QUOTED.exec(text)?.[2] ?? text);
  return error;
}
