// The API of @jmespath-community/jmespath 1.3. As there, one table of functions serves the process.
import type { Engine } from '../../engine/engine.js';
import type { Program } from '../../engine/program.js';
import type { Jit } from '../../jit/contract.js';
import { notOffered } from '../../library/not-offered.js';
import { describe } from '../../values/describe.js';
import { FormulaError, invalidOption } from '../../values/errors.js';
import { isObject } from '../../values/types.js';
import { Runtime } from './community-runtime.js';
import type { ExpressionNode, JSONValue, Options } from './community-types.js';

const QUOTED = /(["'`])(?:\\.|(?!\1)[^\\])*(?:\1|\\?$)/gs;

/** Calls the functions that are registered when it runs. It also works after a trip through JSON. */
class Compiled implements ExpressionNode {
  readonly type = 'Program';
  readonly #jit: Jit | undefined;
  #engine: Engine;
  #program: Program;

  constructor(
    readonly expression: string,
    jit: Jit | undefined,
  ) {
    this.#jit = jit;
    this.#engine = Runtime.engineOf(runtime, jit);
    this.#program = this.#engine.compile(expression);
  }

  static evaluate(node: unknown, value: JSONValue): JSONValue {
    if (node instanceof Compiled) {
      const engine = Runtime.engineOf(runtime, node.#jit);
      if (node.#engine !== engine) node.#program = engine.compile(node.expression);
      node.#engine = engine;
      return node.#program.evaluate(value);
    }
    if (isObject(node) && node.type === 'Program')
      return Runtime.engineOf(runtime, undefined).evaluate(node.expression as string, value);
    throw invalidOption(`Expected what this package's compile() gave, but found ${describe(node)}`);
  }
}

export function compile(expression: string, options?: Options): ExpressionNode {
  return new Compiled(sourceOf(expression, options), options?.jit);
}

export function search(data: JSONValue, expression: string, options?: Options): JSONValue {
  try {
    return Runtime.engineOf(runtime, options?.jit).evaluate(sourceOf(expression, options), data);
  } catch (error) {
    throw asThrown(error);
  }
}

/** `node` is what `compile` gave, or a custom function's `&expression` argument. */
function visit(node: ExpressionNode, value: JSONValue | ExpressionNode): JSONValue {
  try {
    const reference: unknown = node;
    return typeof reference === 'function'
      ? reference(value)
      : Compiled.evaluate(node, value as JSONValue);
  } catch (error) {
    throw asThrown(error);
  }
}

/** Not offered: it throws. */
export function Scope(): never {
  throw notOffered(
    'A scope',
    'bind variables with let, or pass globals to a program of json-formula-vm/jmespath',
  );
}

export const TreeInterpreter = {
  search: visit,
  visit,
  withScope: Scope as (scope: object) => never,
  get runtime(): Runtime {
    return runtime;
  },
};

const runtime: Runtime = new Runtime(TreeInterpreter);

export const register = runtime.register.bind(runtime);
export const registerFunction = runtime.registerFunction.bind(runtime);
export const unregisterFunction = runtime.unregister.bind(runtime);
export const isRegistered = runtime.isRegistered.bind(runtime);
export const getRegisteredFunctions = runtime.getRegistered.bind(runtime);
export const getCustomFunctions = runtime.getCustomFunctions.bind(runtime);
export const clearCustomFunctions = runtime.clearCustomFunctions.bind(runtime);

/** What a custom function throws reaches the caller as it is. */
function asThrown(error: unknown): unknown {
  return error instanceof FormulaError && error.code === 'host-failure' ? error.cause : error;
}

function sourceOf(expression: string, options: Options | undefined): string {
  if (!options?.enable_legacy_literals || typeof expression !== 'string') return expression;
  return expression.replace(QUOTED, (token) =>
    isBareWord(token) ? `\`"${token.slice(1, -1).trimStart()}"\`` : token,
  );
}

function isBareWord(token: string): boolean {
  return (
    /^`(?!\s*[[{"]).*`$/s.test(token) && !/^`\s*(true|false|null|-?\d[\d.eE+-]*)\s*`$/.test(token)
  );
}
