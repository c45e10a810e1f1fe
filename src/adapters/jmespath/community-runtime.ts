// The package's table of functions, and an engine that has them.
import { engineFor, type Engine } from '../../engine/engine.js';
import { Environment } from '../../engine/environment.js';
import type { Jit } from '../../jit/contract.js';
import { COMMUNITY_FUNCTIONS } from '../../languages/jmespath/functions/index.js';
import { JMESPATH } from '../../languages/jmespath/language.js';
import { lower } from '../../languages/jmespath/lowering/lower.js';
import type { HostFunction } from '../../library/host-functions.js';
import { describe } from '../../values/describe.js';
import { invalidOption } from '../../values/errors.js';
import { checkArguments, checkType, faultOf } from './community-signatures.js';
import type {
  CustomFunction,
  ExpressionNode,
  FunctionRegistry,
  InputSignature,
  JSONValue,
  RegisterOptions,
  RegistrationResult,
} from './community-types.js';

/** An expression can call no other name. */
const CALLABLE_NAME = /^[A-Za-z_]\w*$/;
const REFERENCE = { type: 'ExpressionReference', expref: true } as const;

interface Interpreter {
  visit(node: ExpressionNode, value: JSONValue): JSONValue;
}

/** It is also `this` in a custom function. */
export class Runtime implements FunctionRegistry {
  readonly #functions = new Map<string, HostFunction>();
  /** One for each jit, and one for none. A change to the functions drops them. */
  #engines = new WeakMap<object, Engine>();

  constructor(readonly _interpreter: Interpreter) {}

  static engineOf(runtime: Runtime, jit: Jit | undefined): Engine {
    const known = runtime.#engines.get(jit ?? runtime);
    if (known !== undefined) return known;
    const usable = [...runtime.#functions].filter(([name]) => CALLABLE_NAME.test(name));
    const options = { edition: 'community', functions: Object.fromEntries(usable), jit };
    const engine: Engine = engineFor(new Environment(JMESPATH, options), lower);
    runtime.#engines.set(jit ?? runtime, engine);
    return engine;
  }

  register(
    name: string,
    implementation: CustomFunction,
    signature: InputSignature[],
    options?: RegisterOptions,
  ): RegistrationResult {
    if (typeof name !== 'string' || name.trim() === '') {
      const message = `Expected a function's name, but found ${describe(name)}`;
      return { success: false, reason: 'invalid-name', message };
    }
    const fault = faultOf(signature);
    if (fault !== undefined) {
      const message = `The signature of ${name}() ${fault}`;
      return { success: false, reason: 'invalid-signature', message };
    }
    const exists = this.isRegistered(name);
    if (exists && !options?.override) {
      const message = `There is already a function ${name}(). Pass { override: true } to replace it`;
      return { success: false, reason: 'already-exists', message };
    }
    if (typeof implementation !== 'function')
      throw invalidOption(`Expected a function to register, but found ${describe(implementation)}`);
    const message = `${exists ? 'Replaced' : 'Registered'} the function ${name}()`;
    if (exists && options?.warn) console.warn(message);
    this.#functions.set(name, this.#define(name, implementation, signature));
    this.#engines = new WeakMap();
    return { success: true, message };
  }

  /** As `register`, but a refusal throws. */
  registerFunction(...args: Parameters<FunctionRegistry['register']>): void {
    const result = this.register(...args);
    if (!result.success) throw invalidOption(result.message);
  }

  unregister(name: string): boolean {
    if (this.#functions.has(name)) this.#engines = new WeakMap();
    return this.#functions.delete(name);
  }

  isRegistered(name: string): boolean {
    return this.getRegistered().includes(name);
  }

  getRegistered(): string[] {
    const builtins = COMMUNITY_FUNCTIONS.map(({ name }) => name).filter((name) => name[0] !== '%');
    return [...new Set([...builtins, ...this.#functions.keys()])];
  }

  getCustomFunctions(): string[] {
    return [...this.#functions.keys()];
  }

  clearCustomFunctions(): void {
    for (const name of this.getCustomFunctions()) this.unregister(name);
  }

  /** Makes an `&expression` argument into a function whose result must have one of these types. */
  createKeyFunction(node: ExpressionNode, types: number[]): (value: JSONValue) => JSONValue {
    return (value) => {
      const key = this._interpreter.visit(node, value);
      checkType('The key', key, types);
      return key;
    };
  }

  #define(name: string, implementation: CustomFunction, signature: InputSignature[]): HostFunction {
    return {
      parameters: ['...args?: any|expression'],
      handler: (...args: JSONValue[]) => {
        checkArguments(name, signature, args);
        for (const arg of args) if (typeof arg === 'function') Object.assign(arg, REFERENCE);
        return implementation.call(this, args);
      },
    };
  }
}
