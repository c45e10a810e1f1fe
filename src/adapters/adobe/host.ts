import { ENGINE_STATE } from '../../languages/json-formula/state.js';
import { describe } from '../../values/describe.js';
import { invalidOption } from '../../values/errors.js';
import { resolveLimits, type Limits } from '../../values/limits.js';
import type { Fields } from '../../values/types.js';
import { Machine } from '../../vm/machine.js';
import { StateKey, States } from '../../vm/states.js';
import { DebugLog } from './debug-log.js';
import type { CustomFunctions, StringToNumber } from './types.js';

export const DEFAULT_LANGUAGE = 'en-US';

/** What belongs to one instance. Programs are shared by all, and find it through the machine. */
export interface Host {
  readonly functions: CustomFunctions;
  readonly log: DebugLog;
  /** Evaluates what `compile` gave, for a custom function. */
  readonly run: (compiled: unknown, json: unknown, language: string, globals: object) => unknown;
}

/** What custom functions share during one evaluation. */
export class Evaluation {
  /** What `interpreter.globals` is. */
  globals: Fields;
  /** The large arguments that are known to be within the limits. */
  measured: Set<object> | undefined = undefined;

  constructor({ globals }: Machine) {
    this.globals = globals ?? {};
  }
}

const HOST = new StateKey<Host>();
export const EVALUATION = new StateKey<Evaluation>();

/** The machine of one instance. */
export function createMachine(
  functions: CustomFunctions,
  stringToNumber: StringToNumber,
  debug: unknown[],
  limits: Partial<Limits> | undefined,
  run: Host['run'],
): Machine {
  if (typeof stringToNumber !== 'function')
    throw invalidOption(`stringToNumber must be a function, but is ${describe(stringToNumber)}`);
  if (!Array.isArray(debug))
    throw invalidOption(`debug must be an array, but is ${describe(debug)}`);
  const log = new DebugLog(debug);
  const states = new States();
  states.set(HOST, { functions, log, run });
  states.set(ENGINE_STATE, { toNumber: stringToNumber, registry: new Map() });
  return new Machine({
    limits: resolveLimits(limits),
    locale: DEFAULT_LANGUAGE,
    timeZone: undefined,
    debug: (entry) => (entry.kind === 'hint' ? log.hint(String, entry.message) : undefined),
    track: false,
    states,
  });
}

export function hostOf(machine: Machine): Host {
  return machine.engineStates.get(HOST) as Host;
}

export function evaluationOf(machine: Machine): Evaluation {
  return machine.states.get(EVALUATION) ?? machine.states.set(EVALUATION, new Evaluation(machine));
}

/** `machine`, unless host code has called back while it runs. */
export function idle(machine: Machine): Machine {
  return machine.busy ? new Machine(machine.settings) : machine;
}

export function isLenient({ engineStates }: Machine): boolean {
  return engineStates.get(ENGINE_STATE)?.toNumber === lenientNumber;
}

/** Without a `stringToNumber`, text is read as JavaScript reads it, and what is malformed is 0. */
export function lenientNumber(text: string): number {
  return Number(text) || 0;
}
