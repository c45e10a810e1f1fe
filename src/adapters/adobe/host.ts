import { describe } from '../../values/describe.js';
import { invalidOption } from '../../values/errors.js';
import { resolveLimits, type Limits } from '../../values/limits.js';
import { Machine, type Settings } from '../../vm/machine.js';
import { DebugLog } from './debug-log.js';
import type { CustomFunctions, StringToNumber } from './types.js';

export const DEFAULT_LANGUAGE = 'en-US';

/** What belongs to one instance. Programs are shared by all, and find it through the machine. */
export interface Host extends Settings {
  readonly functions: CustomFunctions;
  readonly log: DebugLog;
  /** Evaluates what `compile` gave, for a custom function. */
  readonly run: (compiled: unknown, json: unknown, language: string, globals: object) => unknown;
}

export function createHost(
  functions: CustomFunctions,
  stringToNumber: StringToNumber,
  debug: unknown[],
  limits: Partial<Limits> | undefined,
  run: Host['run'],
): Host {
  if (typeof stringToNumber !== 'function')
    throw invalidOption(`stringToNumber must be a function, but is ${describe(stringToNumber)}`);
  if (!Array.isArray(debug))
    throw invalidOption(`debug must be an array, but is ${describe(debug)}`);
  const log = new DebugLog(debug);
  return {
    limits: resolveLimits(limits),
    locale: DEFAULT_LANGUAGE,
    timeZone: undefined,
    toNumber: stringToNumber,
    debug: (entry) => (entry.kind === 'hint' ? log.hint(String, entry.message) : undefined),
    track: false,
    registry: new Map(),
    functions,
    log,
    run,
  };
}

export function hostOf(machine: Machine): Host {
  return machine.settings as Host;
}

/** `machine`, unless host code has called back while it runs. */
export function idle(machine: Machine): Machine {
  return machine.busy ? new Machine(machine.settings) : machine;
}

/** Without a `stringToNumber`, text is read as JavaScript reads it, and what is malformed is 0. */
export function lenientNumber(text: string): number {
  return Number(text) || 0;
}
