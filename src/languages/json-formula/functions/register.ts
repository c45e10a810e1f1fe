// Functions that an expression defines. They are looked up when called, since any run may add one.
import { argumentError, callable } from '../../../library/binding.js';
import type { Edition } from '../../../library/library.js';
import { builtin, type FunctionRecord } from '../../../library/records.js';
import { describe, quote } from '../../../values/describe.js';
import { FormulaError } from '../../../values/errors.js';
import { RUNS_CODE, WORST } from '../../../vm/effects.js';
import { Closure, Transfer } from '../../../vm/frames.js';
import type { Machine } from '../../../vm/machine.js';
import { isSameRoutine } from '../../../vm/same-routine.js';
import { invalidArgument } from './errors.js';

/** An engine keeps the names, and looks one up at a fixed price for each call. */
const LONGEST_NAME = 1024;

interface Registration {
  readonly closure: Closure;
  /** Takes any number of arguments as an array, and not just one. */
  readonly takesList: boolean;
}

export interface NameRule {
  readonly pattern: RegExp;
  /** For messages: how a name must start. */
  readonly start: string;
}

function registryOf(machine: Machine): Map<string, Registration> {
  return (machine.settings.registry ?? (machine.scratch ??= new Map())) as Map<
    string,
    Registration
  >;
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
    cost: 40,
    body(machine, name, { routine }) {
      machine.charge(name.length);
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
        // Both are made afresh, as a slice of a string, or the closure given, would keep data alive.
        registry.set([...name].join(''), { closure: new Closure(routine), takesList });
      } else if (
        known.takesList !== takesList ||
        !isSameRoutine(known.closure.routine, routine, machine)
      ) {
        throw invalidArgument(
          `The function ${quote(name)} is already registered, with another definition`,
        );
      }
      machine.buildList(0);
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
