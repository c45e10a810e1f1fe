// The calling convention of the jsonata package, version 2.
import { compileProgram } from '../engine/engine.js';
import { Environment } from '../engine/environment.js';
import { LinkedProgram } from '../engine/program.js';
import { withSignature } from '../languages/jsonata/calling/host-definitions.js';
import type { Focus, HostCallable } from '../languages/jsonata/calling/host.js';
import type { JsonataOptions as Options } from '../languages/jsonata/configuration.js';
import { createLanguage } from '../languages/jsonata/language.js';
import { lateCompiler } from '../languages/jsonata/lowering/late-compiler.js';
import { lowerJsonata } from '../languages/jsonata/lowering/lower.js';
import { describe } from '../values/describe.js';
import { FormulaError, invalidOption } from '../values/errors.js';
import type { Fields } from '../values/types.js';

export interface JsonataOptions extends Pick<Options, 'sequence' | 'RegexEngine' | 'limits'> {
  /** Milliseconds for one evaluation. */
  readonly timeout?: number;
  /** The depth of evaluation, in which a call counts as three levels. */
  readonly stack?: number;
}

export interface Expression {
  /** `bindings` are variables, named without their $. */
  evaluate<Result = unknown>(
    input?: unknown,
    bindings?: Readonly<Record<string, unknown>>,
    callback?: (error: FormulaError | null, result?: Result) => void,
  ): Promise<Result>;
  /** Binds a variable for all later evaluations. */
  assign(name: string, value: unknown): void;
  /** `signature` is such as `<s-n?:s>`. The function may return a promise. */
  registerFunction(
    name: string,
    implementation: (this: Focus, ...args: never[]) => unknown,
    signature?: string,
  ): void;
}

/** The package counts nested expressions, and a typical recursive call is three of those. */
const LEVELS_IN_A_CALL = 3;

const NOT_OFFERED = {
  recover: 'a syntax error always throws',
  inherited: "an expression reads only an object's own properties",
};

const LANGUAGE = createLanguage({ compilerFor: lateCompiler, waits: true });
let plainEnvironment: Environment | undefined;

export function jsonata(source: string, options?: JsonataOptions): Expression {
  const program = compileProgram(source, environmentFor(options), lowerJsonata);
  // Replaced and never changed, so that an evaluation in progress keeps the variables it began with.
  let assigned: Fields | undefined;
  const assign = (name: string, value: unknown): void => {
    assigned = { ...assigned, [name]: value };
  };
  return {
    evaluate<Result>(
      input?: unknown,
      bindings?: Fields,
      callback?: (error: FormulaError | null, result?: Result) => void,
    ) {
      const globals = bindings ? { ...assigned, ...bindings } : assigned;
      const result = LinkedProgram.evaluateAsync(program as LinkedProgram<Result>, input, {
        globals,
      }).catch(speakForHost);
      if (typeof callback === 'function') result.then((value) => callback(null, value), callback);
      return result;
    },
    assign,
    registerFunction(name, implementation, signature) {
      if (typeof implementation !== 'function')
        throw invalidOption(
          `Expected a function to register, but found ${describe(implementation)}`,
        );
      const host = implementation as HostCallable;
      assign(name, signature === undefined ? host : withSignature(name, host, signature));
    },
  };
}

function environmentFor(options: JsonataOptions | undefined): Environment {
  if (!options) return (plainEnvironment ??= new Environment(LANGUAGE));
  const { timeout, stack, sequence, RegexEngine } = options;
  for (const [name, reason] of Object.entries(NOT_OFFERED)) {
    if ((options as Fields)[name])
      throw invalidOption(`The option ${name} is not offered: ${reason}`);
  }
  // In the package, 0 is no limit.
  const limits = { ...options.limits };
  if (timeout) limits.timeout = timeout;
  if (stack) limits.callDepth = Math.max(Math.sign(stack), Math.floor(stack / LEVELS_IN_A_CALL));
  const chosen: Options = { limits, sequence: sequence || undefined, RegexEngine };
  return new Environment(LANGUAGE, chosen);
}

/** The package lets a host function's error through, so callers look for its message and code. */
function speakForHost(error: unknown): never {
  if (error instanceof FormulaError && error.code === 'host-failure') {
    const { message, code } = Object(error.cause) as Fields;
    if (typeof message === 'string') error.message = message;
    if (typeof code === 'string') error.code = code;
  }
  throw error;
}
