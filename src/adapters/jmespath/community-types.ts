// The names of the types that @jmespath-community/jmespath exports.
import type { Jit } from '../../jit/contract.js';

export type JSONPrimitive = string | number | boolean | null;
export type JSONArray = JSONValue[];
export type JSONObject = { [member: string]: JSONValue };
export type JSONValue = JSONPrimitive | JSONObject | JSONArray;

export const TYPE_NUMBER = 0;
export const TYPE_ANY = 1;
export const TYPE_STRING = 2;
export const TYPE_ARRAY = 3;
export const TYPE_OBJECT = 4;
export const TYPE_BOOLEAN = 5;
export const TYPE_EXPREF = 6;
export const TYPE_NULL = 7;
export const TYPE_ARRAY_NUMBER = 8;
export const TYPE_ARRAY_STRING = 9;
export const TYPE_ARRAY_OBJECT = 10;
export const TYPE_ARRAY_ARRAY = 11;

export interface Options {
  /** Reads a bare word in backticks as a string. */
  enable_legacy_literals?: boolean;
  /** From `createJit`. */
  jit?: Jit;
}

/** What `compile` gives, and a custom function's `&expression` argument. Neither is a syntax tree. */
export interface ExpressionNode {
  readonly type: 'Program' | 'ExpressionReference';
}

export interface InputSignature {
  /** The constants whose names start with TYPE_. */
  types: number[];
  variadic?: boolean;
  optional?: boolean;
}

export type RuntimeFunction<T extends (JSONValue | ExpressionNode)[], U> = (resolvedArgs: T) => U;

export type CustomFunction = RuntimeFunction<(JSONValue | ExpressionNode)[], JSONValue>;

export interface FunctionSignature {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As in the package.
  _func: RuntimeFunction<any, JSONValue>;
  _signature: InputSignature[];
}

export interface RegisterOptions {
  /** Lets it replace a function of that name. */
  override?: boolean;
  /** Says so on the console when it does. */
  warn?: boolean;
}

export type RegistrationResult =
  | { success: true; message?: string }
  | {
      success: false;
      reason: 'already-exists' | 'invalid-signature' | 'invalid-name';
      message: string;
    };

/** Any name: a clash with a built-in is found on registration. */
export type BuiltInFunctionNames = string;

export interface FunctionRegistry {
  register(
    name: string,
    implementation: CustomFunction,
    signature: InputSignature[],
    options?: RegisterOptions,
  ): RegistrationResult;
  unregister(name: string): boolean;
  isRegistered(name: string): boolean;
  getRegistered(): string[];
  getCustomFunctions(): string[];
  clearCustomFunctions(): void;
}
