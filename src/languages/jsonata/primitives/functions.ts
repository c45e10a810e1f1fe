// Variables, and the making and calling of functions.
import { SLOT_BYTES } from '../../../values/budget.js';
import { quote } from '../../../values/describe.js';
import { isList, Opaque, type List } from '../../../values/types.js';
import { GIVES_SCALAR, REARRANGES, RUNS_CODE, WORST, type Effects } from '../../../vm/effects.js';
import { Closure } from '../../../vm/frames.js';
import type { Machine } from '../../../vm/machine.js';
import { CONTENTS } from '../../../vm/reclaim.js';
import { applyPartially, callFunction, compose } from '../calling/calls.js';
import { Lambda } from '../calling/procedures.js';
import { parseSignature } from '../calling/signatures.js';
import { jsonataError, valueError } from '../errors.js';
import { noteOpaque } from '../evaluation.js';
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

  [CONTENTS](): List {
    return [this.#value];
  }
}

function makeCell(machine: Machine, value: unknown): Cell {
  const cell = new Cell();
  machine.allocate(2 * SLOT_BYTES);
  cell.assign(value);
  return noteOpaque(machine, cell);
}

function makeLambda(machine: Machine, closure: unknown, arity: number, signature: string): Lambda {
  machine.allocate((3 + 8 * signature.length) * SLOT_BYTES);
  const parsed = signature === '' ? undefined : parseSignature(signature);
  return noteOpaque(machine, new Lambda(expect(closure, Closure), arity, parsed));
}

/** `value ~> callee`, where the right side is not a call. */
function chain(machine: Machine, value: unknown, callee: unknown): unknown {
  if (!isFunction(callee))
    throw valueError(
      'T2006',
      `Expected a function on the right of ~>, but found ${show(callee)}`,
      callee,
    );
  return isFunction(value)
    ? compose(machine, value, callee)
    : callFunction(machine, callee, [value]);
}

/** What goes into a cell is not followed, so all of it counts as read. */
const SHARES_VARIABLE: Effects = { ...RUNS_CODE, reads: ['whole'] };

export const FUNCTION_PRIMITIVES = [
  primitive({
    name: '%in',
    parameters: ['sought: any', 'values: any'],
    cost: 0,
    effects: { ...GIVES_SCALAR, raises: false },
    body: isAmong,
  }),
  primitive({
    name: '%exists',
    parameters: ['value: any'],
    cost: 0,
    effects: { ...GIVES_SCALAR, raises: false },
    body: (_, value) => value !== undefined,
  }),
  primitive({
    name: '%cell',
    parameters: ['value: any'],
    cost: 0,
    effects: SHARES_VARIABLE,
    body: makeCell,
  }),
  primitive({
    name: '%read',
    parameters: ['cell: any'],
    cost: 0,
    effects: SHARES_VARIABLE,
    body: (_, cell) => expect(cell, Cell).value,
  }),
  primitive({
    name: '%write',
    parameters: ['cell: any', 'value: any'],
    cost: 0,
    effects: SHARES_VARIABLE,
    body: (machine, cell, value) => {
      machine.retain();
      return expect(cell, Cell).assign(value);
    },
  }),
  primitive({
    name: '%argument',
    parameters: ['index: integer'],
    cost: 0,
    effects: stateful({ ...GIVES_SCALAR, result: 'argument' }),
    body: ({ scope }, index) => (isList(scope) ? scope[index] : undefined),
  }),
  primitive({
    name: '%lambda',
    parameters: ['closure: any', 'arity: integer', 'signature: string'],
    cost: { call: 4, perCharacter: 12 },
    effects: { ...RUNS_CODE, reads: ['escapes', 'shape'], result: 'function' },
    body: makeLambda,
  }),
  primitive({
    name: '%regex',
    parameters: ['literal: string'],
    cost: 0,
    effects: stateful({ ...GIVES_SCALAR, result: 'any' }),
    body: (machine, literal) => noteOpaque(machine, regexFor(literal, machine)),
  }),
  primitive({
    name: '%matches',
    parameters: ['value: any', 'literal: string'],
    cost: 0,
    effects: stateful({ ...GIVES_SCALAR, reads: ['whole'] }),
    body: (machine, value, literal) => {
      if (value === undefined || isFunction(value)) return false;
      return regexFor(literal, machine).test(machine, toText(machine, value));
    },
  }),
  primitive({
    name: '%evaluator',
    parameters: ['names: array', 'values: array'],
    cost: { call: 20, perElement: 1 },
    effects: WORST,
    body: (machine, names, values) => {
      if (!names.every((name) => typeof name === 'string')) throw misuse('%evaluator');
      return evalWith(machine, names, values);
    },
  }),
  primitive({
    name: '%call',
    parameters: ['callee: any', 'args: array', 'context: any'],
    cost: 0,
    effects: { ...RUNS_CODE, calls: { callee: 0, list: 1 } },
    body: callFunction,
  }),
  // `value ~> callee(…)`
  primitive({
    name: '%pipe',
    parameters: ['value: any', 'callee: any', 'args: array', 'context: any'],
    cost: { buildsList: (_value: unknown, _callee: unknown, args: List) => args.length + 1 },
    effects: { ...RUNS_CODE, calls: { callee: 1, list: 2 } },
    body: (machine, value, callee, args, context) =>
      callFunction(machine, callee, [value, ...args], context),
  }),
  primitive({
    name: '%chain',
    parameters: ['value: any', 'callee: any'],
    cost: 20,
    effects: RUNS_CODE,
    body: chain,
  }),
  primitive({
    name: '%partial',
    parameters: ['callee: any', 'holes: array', 'given: array'],
    cost: 0,
    effects: RUNS_CODE,
    body: (machine, callee, holes, given) => {
      if (isFunction(callee)) return applyPartially(machine, callee, holes, given);
      throw jsonataError(
        'T1008',
        `Expected a function to apply in part, but found ${show(callee)}`,
      );
    },
  }),
  // A call of a field whose name is also a variable's.
  primitive({
    name: '%forgottenDollar',
    parameters: ['callee: any', 'name: string', 'isPartial: any'],
    cost: 0,
    effects: stateful({ ...REARRANGES, result: 'any' }),
    body: (_, callee, name, isPartial) => {
      if (callee !== undefined) return callee;
      throw jsonataError(
        isPartial === true ? 'T1007' : 'T1005',
        `There is no field ${quote(name)} to call. Did you mean ${quote(`$${name}`)}?`,
      );
    },
  }),
];
