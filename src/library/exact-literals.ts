import { copy } from '../values/documents.js';
import { invalidValue } from '../values/errors.js';
import { parseExact } from '../values/exact-json.js';
import { RUNS_CODE, type Effects } from '../vm/effects.js';
import type { Machine } from '../vm/machine.js';
import { builtin } from './records.js';

/** The work of reading a character of a literal: it is parsed twice, and digits become a BigInt. */
const PARSING_WORK = 4;

/** A list of ids is read once, and kept for as long as its program's constant is. */
const parsed = new WeakMap<object, { readonly json: string; readonly value: unknown }>();

export const EXACT_EFFECTS: Effects = {
  ...RUNS_CODE,
  reads: ['whole'],
  keeps: ['text'],
  result: 'any',
};

export const EXACT_LITERAL = builtin({
  name: '%exact',
  parameters: ['rounded: any', 'json: string'],
  effects: EXACT_EFFECTS,
  body: exactLiteral,
});

/** A literal with a long integer: `rounded`, unless the evaluation asks for `bigIntegers`. */
export function exactLiteral(machine: Machine, rounded: unknown, json: string): unknown {
  return copy(machine.bigIntegers ? exactValue(machine, rounded, json) : rounded, machine);
}

function exactValue(machine: Machine, rounded: unknown, json: string): unknown {
  machine.charge(PARSING_WORK * json.length);
  if (typeof rounded !== 'object' || rounded === null) return parse(json);
  if (parsed.get(rounded)?.json !== json) parsed.set(rounded, { json, value: parse(json) });
  return parsed.get(rounded)!.value;
}

function parse(json: string): unknown {
  try {
    return /^-?\d+$/.test(json) ? BigInt(json) : parseExact(json);
  } catch {
    // Only forged bytecode gets here.
    throw invalidValue('Expected the JSON text of a literal');
  }
}
