// Primitives are the helpers that compiled code calls. Stored bytecode may be forged, so each
// checks its arguments as strictly as a built-in does.
import { invalidBytecode } from '../../../bytecode/bytecode.js';
import { callable, raising } from '../../../library/binding.js';
import { metered, type Cost } from '../../../library/costs.js';
import { parseParameters, type Arguments } from '../../../library/parameters.js';
import type { FunctionRecord } from '../../../library/records.js';
import type { FormulaError } from '../../../values/errors.js';
import { ARRAY, isList, typeBit, type List } from '../../../values/types.js';
import type { Callable } from '../../../vm/contracts.js';
import type { Effects } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { ANYTHING, NOTHING, VOCABULARY, type ArgumentTypes } from '../calling/parameters.js';
import { NO_ITEMS } from '../sequences.js';

interface Definition<P> {
  readonly name: string;
  /** An `array` may be undefined, as a loop over nothing gives. The body then gets an empty one. */
  readonly parameters: P;
  readonly cost: Cost;
  readonly effects: Effects;
  readonly body: (machine: Machine, ...args: Arguments<P, ArgumentTypes, false>) => unknown;
}

/**
 * For a primitive that makes or reads the marks of sequences, checks a length against the host's
 * limit, or gives what no constant can hold. Folding would lose that.
 */
export function stateful(effects: Effects): Effects {
  return { ...effects, pure: false };
}

/** Gives `body` the argument types that `parameters` promise. */
export function primitive<const P extends readonly string[]>(
  record: Definition<P>,
): FunctionRecord {
  return record as unknown as FunctionRecord;
}

export function bindPrimitive(record: FunctionRecord, count: number): Callable {
  const { name } = record;
  const parameters = parseParameters(name, record.parameters, VOCABULARY);
  const isVariadic = parameters.at(-1)?.variadic === true;
  const fixed = parameters.length - Number(isVariadic);
  if (isVariadic ? count <= fixed : count !== fixed) return raising(count, () => misuse(name));
  const body = metered(record);
  const bits = parameters.map(({ types }) => ((types | NOTHING) === ANYTHING ? ANYTHING : types));
  const apply = (machine: Machine, args: unknown[]): unknown => {
    for (let i = 0; i < fixed; i++) {
      if (bits[i] === ARRAY && args[i] === undefined) args[i] = NO_ITEMS;
      else if (bits[i] !== ANYTHING && (typeBit(args[i]) & bits[i]) === 0) throw misuse(name);
    }
    if (isVariadic) return body(machine, ...args.slice(0, fixed), args.slice(fixed));
    return body(machine, args[0], args[1], args[2], args[3]);
  };
  return callable(count, apply, record, body, isVariadic ? [] : bits);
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
