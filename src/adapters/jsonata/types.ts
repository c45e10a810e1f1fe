/* eslint-disable @typescript-eslint/no-explicit-any -- Code written for the package relies on its `any`. */
import type { Jit } from '../../jit/contract.js';
import type { JsonataOptions as Options } from '../../languages/jsonata/configuration.js';
import type { FormulaError } from '../../values/errors.js';

export interface JsonataOptions extends Pick<Options, 'limits'> {
  /** Milliseconds for one evaluation. */
  timeout?: number;
  /** The depth of evaluation, in which a call counts as three levels. */
  stack?: number;
  sequence?: Options['sequence'];
  RegexEngine?: Options['RegexEngine'];
  /** Lets a name read an inherited property, such as a method of a class. */
  inherited?: boolean;
  /** From `createJit`. */
  jit?: Jit;
  /** Not offered: true is refused. */
  recover?: boolean;
}

export interface Expression {
  /** `bindings` are variables, named without their $. */
  evaluate<Result = any>(
    input?: any,
    bindings?: Record<string, any>,
    callback?: (error: JsonataError & PackageError, result: Result) => void,
  ): Promise<Result>;
  /** Binds a variable, or an entry or exit hook, for all later evaluations. */
  assign(name: string | symbol, value: any): void;
  /** `signature` is such as `<s-n?:s>`. The function may return a promise, or be a generator. */
  registerFunction(
    name: string,
    implementation: (this: Focus, ...args: any[]) => any,
    signature?: string,
  ): void;
  /** Not offered: it throws. */
  ast(): ExprNode;
  /** Always undefined, since a syntax error throws. */
  errors(): undefined;
}

/** What a host function has as `this`. */
export interface Focus {
  /** The context value where it was called. */
  readonly input: any;
  readonly environment: Environment;
}

export interface Environment {
  /** The time that `$now()` gives. */
  readonly timestamp: Date;
  readonly async: boolean;
  /** A variable that the host has bound. */
  lookup(name: string | symbol): any;
  /** Not offered: it throws. */
  bind(name: string | symbol, value: any): void;
}

/** `position` is a number and `token` a string. Only a stripped program's errors lack them. */
export interface JsonataError extends FormulaError {
  position?: any;
  token?: any;
  /** The value at fault, where there is one. */
  value?: any;
}

/** An error as the package declares it. */
export interface PackageError extends Error {
  code: string;
  position: number;
  token: string;
  value?: any;
}

/** Declared so that code which mentions the syntax tree compiles. None is ever made. */
export interface ExprNode {
  type: string;
  value?: any;
  position?: number;
  name?: string;
  arguments?: ExprNode[];
  expressions?: ExprNode[];
  stages?: ExprNode[];
  steps?: ExprNode[];
  procedure?: ExprNode;
  lhs?: ExprNode | ExprNode[] | [ExprNode, ExprNode][];
  rhs?: ExprNode;
  parts?: (string | { expression: ExprNode; position: number })[];
}
