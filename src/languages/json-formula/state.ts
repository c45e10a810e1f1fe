// What json-formula keeps beside the VM's own state.
import type { Closure } from '../../vm/frames.js';
import type { Machine } from '../../vm/machine.js';
import { StateKey } from '../../vm/states.js';

export interface Registration {
  readonly closure: Closure;
  /** Takes any number of arguments as an array, and not just one. */
  readonly takesList: boolean;
}

export type Registry = Map<string, Registration>;

export interface EngineState {
  /** The host's way to read a number, if it has one. */
  readonly toNumber: ((text: string) => number | null | undefined) | undefined;
  /** What `register()` has defined. Absent when that lasts for only one evaluation. */
  readonly registry: Registry | undefined;
}

class EvaluationState {
  registry: Registry | undefined = undefined;
  /** How often the host has been asked for the offset of its time zone. */
  zoneLookups = 0;
}

export const ENGINE_STATE = new StateKey<EngineState>();
const EVALUATION_STATE = new StateKey<EvaluationState>();

export function stateOf({ states }: Machine): EvaluationState {
  return states.get(EVALUATION_STATE) ?? states.set(EVALUATION_STATE, new EvaluationState());
}

export function registryOf(machine: Machine): Registry {
  return (
    machine.engineStates.get(ENGINE_STATE)?.registry ?? (stateOf(machine).registry ??= new Map())
  );
}
