// Functions that an expression defines. They are looked up when called, since any run may add one.
import { argumentError, callable } from '../../../library/binding.js';
import type { Edition } from '../../../library/library.js';
import { builtin, type FunctionRecord } from '../../../library/records.js';
import { describe, quote } from '../../../values/describe.js';
import { FormulaError } from '../../../values/errors.js';
import { detach } from '../../../values/strings.js';
import { RUNS_CODE, WORST } from '../../../vm/effects.js';
import { Closure, Transfer } from '../../../vm/frames.js';
import type { Machine } from '../../../vm/machine.js';
import { isSameRoutine } from '../../../vm/same-routine.js';
import { registryOf } from '../state.js';
import { invalidArgument } from './errors.js';

/** An engine keeps the names, and looks one up at a fixed price for each call. */
const LONGEST_NAME = 1024;

export interface NameRule {
  readonly pattern: RegExp;
  /** For messages: how a name must start. */
  readonly start: string;
}

export function registering(
  heading: { name: string; summary: string },
  names: NameRule,
  takesList: boolean,
): FunctionRecord {
  return builtin({
    ...heading,
    parameters: ['name: string', 'body: expression'],
    returns: 'object',
    effects: { ...RUNS_CODE, keeps: ['nothing'], result: 'any' },
    cost: { call: 40, perCharacter: 1, buildsList: () => 0 },
    body(machine, name, { routine }) {
      if (name.length > LONGEST_NAME) {
        throw invalidArgument(
          `${heading.name}() expected a name of at most ${LONGEST_NAME} characters, but found ${quote(name)}`,
        );
      }
      if (!names.pattern.test(name)) {
        throw invalidArgument(
          `${heading.name}() expected a name that starts with ${names.start}, but found ${quote(name)}`,
        );
      }
      const registry = registryOf(machine);
      const known = registry.get(name);
      if (known === undefined) {
        if (registry.size >= machine.limits.registrations) machine.exceed('registrations');
        // The closure given would keep the data alive.
        registry.set(detach(name), { closure: new Closure(routine), takesList });
      } else if (
        known.takesList !== takesList ||
        !isSameRoutine(known.closure.routine, routine, machine)
      ) {
        throw invalidArgument(
          `The function ${quote(name)} is already registered, with another definition`,
        );
      }
      return {};
    },
  });
}

export function linkRegistered(names: NameRule): Edition['late'] {
  return (name, argumentCount, unknown) => {
    if (!names.pattern.test(name)) return undefined;
    const call = (machine: Machine, args: unknown[]): Transfer => {
      const registration = registryOf(machine).get(name);
      if (registration === undefined) throw unknown();
      const { closure, takesList } = registration;
      if (!takesList && args.length > 1) {
        throw new FormulaError(
          'FunctionError',
          'invalid-arity',
          `${name}() takes 1 argument, but was given ${args.length}`,
        );
      }
      const reference = args.find((arg) => arg instanceof Closure);
      if (reference !== undefined)
        throw argumentError(name, '@', 'a JSON value', describe(reference));
      if (takesList) machine.buildList(args.length);
      return new Transfer({
        kind: 'call',
        closure,
        current: takesList ? args : (args[0] ?? null),
        scope: undefined,
      });
    };
    // Another program may have registered the body, so it can do anything.
    return callable(argumentCount, call, { effects: WORST, cost: 10 + (name.length >> 4) });
  };
}
