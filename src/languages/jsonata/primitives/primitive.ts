// Primitives are the helpers that compiled code calls. Stored bytecode may be forged, so each
// checks its arguments as strictly as a built-in does.
import { invalidBytecode } from '../../../bytecode/bytecode.js';
import { callable, raising } from '../../../library/binding.js';
import type { FormulaError } from '../../../values/errors.js';
import { ARRAY, INTEGER, isList, STRING, typeBit, type List } from '../../../values/types.js';
import type { Body } from '../../../vm/contracts.js';
import type { Effects } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { ANYTHING } from '../calling/signatures.js';
import type { Linkable } from '../functions/builtin.js';
import { NO_ITEMS } from '../sequences.js';

interface Kinds {
  any: unknown;
  /** An array. Undefined, which a loop over nothing gives, arrives as an empty one. */
  items: List;
  text: string;
  integer: number;
  /** All further arguments, as one array. */
  rest: List;
}

const BITS = { any: ANYTHING, items: ARRAY, text: STRING, integer: INTEGER, rest: 0 };

/**
 * For a primitive that makes or reads the marks of sequences, checks a length against the host's
 * limit, or gives what no constant can hold. Folding would lose that.
 */
export function stateful(effects: Effects): Effects {
  return { ...effects, pure: false };
}

export function primitive<const K extends readonly (keyof Kinds)[]>(
  name: string,
  kinds: K,
  effects: Effects,
  typedBody: (machine: Machine, ...args: { [I in keyof K]: Kinds[K[I]] }) => unknown,
  { cost = 0 } = {},
): Linkable {
  const body = typedBody as unknown as Body;
  const hasRest = kinds.at(-1) === 'rest';
  const fixed = kinds.length - Number(hasRest);
  const traits = { effects, cost };
  const apply = (machine: Machine, args: unknown[]): unknown => {
    for (let i = 0; i < fixed; i++) {
      if (kinds[i] === 'items' && args[i] === undefined) args[i] = NO_ITEMS;
      else if (kinds[i] !== 'any' && (typeBit(args[i]) & BITS[kinds[i]]) === 0) throw misuse(name);
    }
    const at = (i: number): unknown => (i === fixed && hasRest ? args.slice(fixed) : args[i]);
    return body(machine, at(0), at(1), at(2), at(3));
  };
  const types = hasRest ? [] : kinds.map((kind) => BITS[kind]);
  return {
    name,
    parameters: [],
    body,
    ...traits,
    link: (count) =>
      count === fixed || (hasRest && count > fixed)
        ? callable(count, apply, traits, body, types)
        : raising(count, () => misuse(name)),
  };
}

export function misuse(name: string): FormulaError {
  return invalidBytecode(`${name} has the wrong arguments`);
}

/** For an argument that only another primitive can have made. */
export function expect<T>(value: unknown, type: abstract new (...args: never[]) => T): T {
  if (value instanceof type) return value;
  throw misuse('a primitive');
}

export function expectList(value: unknown): List {
  if (isList(value)) return value;
  if (value === undefined) return NO_ITEMS;
  throw misuse('a primitive');
}
