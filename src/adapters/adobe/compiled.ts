import type { LinkedProgram } from '../../engine/program.js';
import { describe } from '../../values/describe.js';
import { invalidOption } from '../../values/errors.js';
import { isList, isObject } from '../../values/types.js';
import type { Dialect } from './dialect.js';

/** What `compile` gives. Any instance can run it, even after a trip through JSON. */
export interface CompiledExpression {
  readonly expression: string;
  readonly allowedGlobalNames: readonly string[];
}

export class Compiled implements CompiledExpression {
  readonly expression: string;
  readonly allowedGlobalNames: readonly string[];
  readonly #dialect: Dialect;
  readonly #program: LinkedProgram<unknown>;

  constructor(expression: unknown, allowedGlobalNames: unknown, dialect: Dialect) {
    if (typeof expression !== 'string')
      throw invalidOption(`Expected an expression as a string, but found ${describe(expression)}`);
    if (!isList(allowedGlobalNames))
      throw invalidOption(
        `Expected the names of the globals as an array, but found ${describe(allowedGlobalNames)}`,
      );
    this.expression = expression;
    this.allowedGlobalNames = allowedGlobalNames.filter((name) => typeof name === 'string');
    this.#dialect = dialect;
    this.#program = dialect.withGlobals(expression, this.allowedGlobalNames);
  }

  static programOf(compiled: unknown, dialect: Dialect): LinkedProgram<unknown> {
    if (isObject(compiled) && #dialect in compiled && compiled.#dialect === dialect)
      return compiled.#program;
    if (!isObject(compiled) || typeof compiled.expression !== 'string')
      throw invalidOption(
        `Expected what this package's compile() gave, but found ${describe(compiled)}`,
      );
    return new Compiled(compiled.expression, compiled.allowedGlobalNames, dialect).#program;
  }
}
