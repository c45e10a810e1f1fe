import { reserve } from '../values/lists.js';
import type { Fields, List } from '../values/types.js';
import type { Body, Traits } from '../vm/contracts.js';
import { REARRANGES, RUNS_CODE } from '../vm/effects.js';
import type { Closure } from '../vm/frames.js';
import type { Machine } from '../vm/machine.js';
import { evaluateClosure } from '../vm/scheduler.js';
import { costOfCall, metered, type Cost } from './costs.js';
import type { Arguments, ScalarTypes } from './parameters.js';

/** What a function says of itself. Without `effects`, the worst is assumed. */
export interface Declarations extends Partial<Omit<Traits, 'cost'>> {
  readonly cost?: Cost;
}

/**
 * All there is to a function. A name that starts with % marks a primitive: a helper that compiled
 * code calls and that no source text can name.
 */
export interface FunctionRecord extends Declarations {
  readonly name: string;
  readonly parameters: readonly string[];
  /** The result's type and one line of meaning, for the reference. Primitives have neither. */
  readonly returns?: string;
  readonly summary?: string;
  /** Gets checked arguments, a variadic parameter's as one array. It pays what `cost` cannot say. */
  readonly body: Body;
}

interface BuiltinTypes extends ScalarTypes {
  any: unknown;
  array: List;
  object: Fields;
  expression: Closure;
  field: unknown;
}

type Heading = Omit<FunctionRecord, 'body'>;

/** Gives `body` the argument types that `parameters` promise. */
export function builtin<const P extends readonly string[]>(
  record: Heading & {
    readonly parameters: P;
    readonly body: (machine: Machine, ...args: Arguments<P, BuiltinTypes, false>) => unknown;
  },
): FunctionRecord {
  return record as unknown as FunctionRecord;
}

/** The primitive that checks the array argument of a function whose loop is compiled inline. */
export function listCheck({ name, parameters }: Heading): FunctionRecord {
  const list = parameters.filter((notation) => notation.endsWith(': array'));
  return {
    name: `%${name}.list`,
    parameters: list,
    cost: 1,
    effects: REARRANGES,
    body: (_, elements) => elements,
  };
}

/**
 * A function of an array and an expression, which needs the expression's value for every element:
 * its key. Such calls compile to a loop, then `finish`, whose cost and effects the heading gives.
 * With no `finish`, the keys are the result.
 */
export function keyedBuiltin(
  heading: Heading,
  finish?: (machine: Machine, elements: List, keys: List) => unknown,
): FunctionRecord[] {
  const listComesFirst = heading.parameters[0].endsWith(': array');
  const { cost, effects } = heading;
  const paidFinish = finish && metered({ body: finish as Body, cost });
  const body: Body = (machine, first, second) => {
    const [elements, expression] = (listComesFirst ? [first, second] : [second, first]) as [
      List,
      Closure,
    ];
    const keys = reserve(elements.length, machine);
    for (let i = 0; i < keys.length; i++)
      keys[i] = evaluateClosure(machine, expression, elements[i]);
    return paidFinish === undefined ? keys : paidFinish(machine, elements, keys);
  };
  const records = [
    { ...heading, cost: costOfCall(cost), effects: RUNS_CODE, body },
    listCheck(heading),
  ];
  if (finish === undefined) return records;
  const name = `%${heading.name}.keyed`;
  return [
    ...records,
    builtin({
      name,
      parameters: ['elements: array', 'keys: array'],
      cost,
      effects,
      body: finish,
    }),
  ];
}
