import { callable } from '../../library/binding.js';
import type { FunctionRecord } from '../../library/records.js';
import { measure } from '../../values/documents.js';
import { invalidOption } from '../../values/errors.js';
import { ANY, EXPRESSION, isList } from '../../values/types.js';
import type { Callable } from '../../vm/contracts.js';
import { WORST } from '../../vm/effects.js';
import { Closure } from '../../vm/frames.js';
import type { Machine } from '../../vm/machine.js';
import { evaluationOf, hostOf } from './host.js';
import { callWithInterpreter, Reference, RUNTIME } from './interpreter.js';
import { fitArguments } from './signatures.js';
import type { CustomFunction, CustomFunctions } from './types.js';

/** In characters of JSON. */
const LARGE = 1000;

/** Copies the table, and gives each function the `_runtime` through which it may call back. */
export function adopt(functions: CustomFunctions): CustomFunctions {
  const table = { ...functions };
  for (const definition of Object.values(table)) {
    if (Object(definition) === definition && definition._runtime !== RUNTIME)
      Reflect.set(definition, '_runtime', RUNTIME);
  }
  return table;
}

/** Knows only a name. The definition is that of whichever instance is running the program. */
export function customRecord(name: string): FunctionRecord {
  return {
    name,
    parameters: ['current: any', '...args?: any|expression'],
    cost: 40,
    // Its result is often a field of the host's form, which must not be walked without need.
    effects: { ...WORST, keeps: ['nothing', 'elements'], result: 'any' },
    body: (machine, current, ...args) => callCustom(machine, name, current, args),
  };
}

/** Lets every argument straight through, since the definition's own signature checks them. */
export function bindCustom(record: FunctionRecord, argumentCount: number): Callable {
  const { body } = record;
  const all = ANY | EXPRESSION;
  const apply: Callable['apply'] = (machine, [current, ...args]) =>
    callCustom(machine, record.name, current, args);
  return callable(argumentCount, apply, record, body, [all, all, all]);
}

function callCustom(machine: Machine, name: string, current: unknown, args: unknown[]): unknown {
  const definition: CustomFunction | undefined = hostOf(machine).functions[name];
  if (typeof definition?._func !== 'function' || !isList(definition._signature))
    throw invalidOption(`The custom function ${name}() must have a _func and a _signature array`);
  fitArguments(name, definition._signature, args, machine);
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    args[i] = arg instanceof Closure ? new Reference(arg) : vetted(arg, machine);
  }
  const result = callWithInterpreter(machine, definition, args, current ?? null);
  machine.checkClock();
  return typeof result === 'string' ? machine.built(result) : result;
}

/** Refuses a value that the expression has made vast in print, as host code has no budget. */
function vetted(value: unknown, machine: Machine): unknown {
  if (!machine.amplifies || typeof value !== 'object' || value === null) return value;
  // The root and instances of classes are the host's own, and may be cyclic.
  const prototype: unknown = Object.getPrototypeOf(value);
  if (value === machine.root || (prototype !== Object.prototype && prototype !== Array.prototype))
    return value;
  // A table may be passed along with every element, so large values are measured only once.
  const measured = (evaluationOf(machine).measured ??= new Set());
  if (!measured.has(value) && measure(value, machine) > LARGE) measured.add(value);
  return value;
}
