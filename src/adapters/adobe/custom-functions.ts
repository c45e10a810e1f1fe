import { forHost } from '../../library/host-functions.js';
import { builtin, type FunctionRecord } from '../../library/records.js';
import { invalidOption } from '../../values/errors.js';
import { isList } from '../../values/types.js';
import { Closure } from '../../vm/frames.js';
import type { Machine } from '../../vm/machine.js';
import { hostOf } from './host.js';
import { callWithInterpreter, Reference, RUNTIME } from './interpreter.js';
import { fitArguments } from './signatures.js';
import type { CustomFunction, CustomFunctions } from './types.js';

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
  return builtin({
    name,
    parameters: ['...currentThenArguments?: any|expression'],
    cost: 40,
    impure: true,
    body: (machine, [current, ...args]) => callCustom(machine, name, current, args),
  });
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

/** Measures a value once in an evaluation: a table may be passed along with every element. */
function vetted(value: unknown, machine: Machine): unknown {
  if (!machine.amplifies || typeof value !== 'object' || value === null) return value;
  // An instance keeps its registered functions itself, which leaves the scratch slot free.
  const seen = (machine.scratch ??= new WeakSet()) as WeakSet<object>;
  if (value !== machine.root && !seen.has(value)) seen.add(forHost(value, machine) as object);
  return value;
}
