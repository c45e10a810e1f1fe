/** The package has no declarations, and so code that was written for it takes values with no cast. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** The types that a custom function's signature can list. */
export const dataTypes = Object.freeze({
  TYPE_NUMBER: 0,
  TYPE_ANY: 1,
  TYPE_STRING: 2,
  TYPE_ARRAY: 3,
  TYPE_OBJECT: 4,
  TYPE_BOOLEAN: 5,
  TYPE_EXPREF: 6,
  TYPE_NULL: 7,
  TYPE_ARRAY_NUMBER: 8,
  TYPE_ARRAY_STRING: 9,
  TYPE_ARRAY_ARRAY: 10,
  TYPE_EMPTY_ARRAY: 11,
});

export interface CustomParameter {
  /** Values of `dataTypes`. */
  readonly types: readonly number[];
  readonly optional?: boolean;
  /** The last parameter may take all further arguments. */
  readonly variadic?: boolean;
}

export interface CustomFunction {
  /** `data` is the current node where the function is called. */
  _func(args: Untyped[], data: Untyped, interpreter: Interpreter): unknown;
  readonly _signature: readonly CustomParameter[];
  /** Set when the function is given to a constructor. It is also `this` in `_func`. */
  _runtime?: Runtime;
}

export type CustomFunctions = Readonly<Record<string, CustomFunction>>;

export type StringToNumber = (text: string) => number | null | undefined;

/** The evaluation that has called a custom function. */
export interface Interpreter {
  /** The caller's own object, or else a new one that lasts for the evaluation. */
  globals: Record<string, Untyped>;
  readonly language: string;
  readonly debug: unknown[];
  readonly runtime: Runtime;
  /** Evaluates an `&expression` argument, or the result of `compile`, on `value`. */
  visit(expression: unknown, value: unknown): Untyped;
  /** The same as `visit`. */
  search(expression: unknown, value: unknown): Untyped;
  /** Coerces as the arithmetic operators do. */
  toNumber(value: unknown): number;
}

export interface Runtime {
  /** That of the custom function which is running. */
  readonly interpreter: Interpreter;
  toNumber(value: unknown): number;
}
