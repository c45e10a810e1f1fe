// Variables, and the making and calling of functions.
import { SLOT_BYTES } from '../../../values/budget.js';
import { quote } from '../../../values/describe.js';
import { isList, Opaque } from '../../../values/types.js';
import { GIVES_SCALAR, REARRANGES, RUNS_CODE, WORST, type Effects } from '../../../vm/effects.js';
import { Closure } from '../../../vm/frames.js';
import type { Machine } from '../../../vm/machine.js';
import { applyPartially, callFunction, compose } from '../calling/calls.js';
import { Lambda } from '../calling/procedures.js';
import { parseSignature } from '../calling/signatures.js';
import { jsonataError } from '../errors.js';
import { released } from '../evaluation.js';
import { evalWith } from '../functions/eval.js';
import { isAmong } from '../operators.js';
import { regexFor } from '../regex/cache.js';
import { toText } from '../text.js';
import { isFunction, show } from '../types.js';
import { expect, misuse, primitive, stateful } from './primitive.js';

/** Holds a variable that a function captures before its last assignment, as recursion does. */
class Cell extends Opaque {
  #value: unknown;

  get value(): unknown {
    return this.#value;
  }

  assign(value: unknown): unknown {
    return (this.#value = value);
  }
}

function makeCell(machine: Machine, value: unknown): Cell {
  const cell = new Cell();
  machine.allocate(2 * SLOT_BYTES);
  cell.assign(value);
  return released(machine, cell);
}

function makeLambda(machine: Machine, closure: unknown, arity: number, signature: string): Lambda {
  machine.buildList(6 * signature.length);
  const parsed = signature === '' ? undefined : parseSignature(signature);
  return released(machine, new Lambda(expect(closure, Closure), arity, parsed));
}

/** `value ~> callee`, where the right side is not a call. */
function chain(machine: Machine, value: unknown, callee: unknown): unknown {
  if (!isFunction(callee))
    throw jsonataError(
      'T2006',
      `Expected a function on the right of ~>, but found ${show(callee)}`,
    );
  return isFunction(value)
    ? compose(machine, value, callee)
    : callFunction(machine, callee, [value]);
}

/** What goes into a cell is not followed, so all of it counts as read. */
const SHARES_VARIABLE: Effects = { ...RUNS_CODE, reads: ['whole'] };

export const FUNCTION_PRIMITIVES = [
  primitive('%in', ['any', 'any'], { ...GIVES_SCALAR, raises: false }, isAmong),
  primitive(
    '%exists',
    ['any'],
    { ...GIVES_SCALAR, raises: false },
    (_, value) => value !== undefined,
  ),
  primitive('%cell', ['any'], SHARES_VARIABLE, makeCell),
  primitive('%read', ['any'], SHARES_VARIABLE, (_, cell) => expect(cell, Cell).value),
  primitive('%write', ['any', 'any'], SHARES_VARIABLE, (_, cell, value) =>
    expect(cell, Cell).assign(value),
  ),
  primitive(
    '%argument',
    ['integer'],
    stateful({ ...GIVES_SCALAR, result: 'argument' }),
    ({ scope }, index) => (isList(scope) ? scope[index] : undefined),
  ),
  primitive(
    '%lambda',
    ['any', 'integer', 'text'],
    { ...RUNS_CODE, reads: ['escapes', 'shape'], result: 'function' },
    makeLambda,
  ),
  primitive('%regex', ['text'], stateful({ ...GIVES_SCALAR, result: 'any' }), (machine, literal) =>
    released(machine, regexFor(literal, machine)),
  ),
  primitive(
    '%matches',
    ['any', 'text'],
    stateful({ ...GIVES_SCALAR, reads: ['whole'] }),
    (machine, value, literal) => {
      if (value === undefined || isFunction(value)) return false;
      return regexFor(literal, machine).test(machine, toText(machine, value));
    },
  ),
  primitive('%evaluator', ['items', 'items'], WORST, (machine, names, values) => {
    machine.charge(names.length);
    if (!names.every((name) => typeof name === 'string')) throw misuse('%evaluator');
    return evalWith(machine, names, values);
  }),
  primitive(
    '%call',
    ['any', 'items', 'any'],
    { ...RUNS_CODE, calls: { callee: 0, list: 1 } },
    callFunction,
  ),
  // `value ~> callee(…)`
  primitive(
    '%pipe',
    ['any', 'any', 'items', 'any'],
    { ...RUNS_CODE, calls: { callee: 1, list: 2 } },
    (machine, value, callee, args, context) => {
      machine.charge(args.length);
      return callFunction(machine, callee, [value, ...args], context);
    },
  ),
  primitive('%chain', ['any', 'any'], RUNS_CODE, chain),
  primitive('%partial', ['any', 'items', 'items'], RUNS_CODE, (machine, callee, holes, given) => {
    if (isFunction(callee)) return applyPartially(machine, callee, holes, given);
    throw jsonataError('T1008', `Expected a function to apply in part, but found ${show(callee)}`);
  }),
  // A call of a field whose name is also a variable's.
  primitive(
    '%forgottenDollar',
    ['any', 'text', 'any'],
    stateful({ ...REARRANGES, result: 'any' }),
    (_, callee, name, isPartial) => {
      if (callee !== undefined) return callee;
      throw jsonataError(
        isPartial === true ? 'T1007' : 'T1005',
        `There is no field ${quote(name)} to call. Did you mean ${quote(`$${name}`)}?`,
      );
    },
  ),
];
