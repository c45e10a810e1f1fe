// Fits a call's arguments to its parameters.
import { alternatives } from '../../../values/describe.js';
import { BIGINT, isList, NUMBER, type List } from '../../../values/types.js';
import type { Machine } from '../../../vm/machine.js';
import { valueError } from '../errors.js';
import { show } from '../types.js';
import { typeNames, typeOf, type Parameter } from './parameters.js';

/** The arguments as the function wants them: with the context put in, and lone items in arrays. */
export function fitArguments(
  machine: Machine,
  label: string,
  parameters: readonly Parameter[],
  args: List,
  context: unknown,
): List {
  machine.charge(8 + 2 * (args.length + parameters.length));
  const counts = fitsInOrder(parameters, args) ? undefined : share(machine, parameters, args);
  if (counts?.length === 0) throw mismatch(label, parameters, args);
  const fitted = [];
  for (let i = 0, next = 0; i < parameters.length; i++) {
    const parameter = parameters[i];
    const count = counts === undefined ? Number(i < args.length) : counts[i];
    if (count === 0 && parameter.takesContext)
      fitted.push(fitContext(label, parameter, context, i));
    for (const end = next + count; next < end; next++) {
      const arg = args[next];
      fitted.push(
        parameter.isArray
          ? fitArray(machine, label, parameter, arg, next)
          : fitNumber(arg, parameter.types),
      );
    }
  }
  return fitted;
}

function accepts(parameter: Parameter, value: unknown): boolean {
  return (parameter.accepts & typeOf(value)) !== 0;
}

/** The usual case: one argument to each parameter, with only optional ones left over. */
function fitsInOrder(parameters: readonly Parameter[], args: List): boolean {
  if (args.length > parameters.length) return false;
  for (let i = 0; i < parameters.length; i++) {
    const parameter = parameters[i];
    if (parameter.variadic) return false;
    if (i < args.length ? !accepts(parameter, args[i]) : !parameter.optional) return false;
  }
  return true;
}

/** How many arguments each parameter takes, the earlier as many as it can. Empty if none fits. */
function share(machine: Machine, parameters: readonly Parameter[], args: List): number[] {
  const counts: number[] = [];
  let deadEnds: Set<number> | undefined;
  const fitsFrom = (position: number, next: number): boolean => {
    if (position === parameters.length) return next === args.length;
    const state = position * (args.length + 1) + next;
    if (deadEnds?.has(state)) return false;
    const parameter = parameters[position];
    const most = Math.min(parameter.variadic ? Infinity : 1, args.length - next);
    let count = 0;
    while (count < most && accepts(parameter, args[next + count])) count++;
    machine.charge(6 + 4 * count);
    for (; count >= (parameter.optional ? 0 : 1); count--) {
      counts[position] = count;
      if (fitsFrom(position + 1, next + count)) return true;
    }
    // Only with many parameters can trying every way take long.
    if (parameters.length > 4) {
      machine.buildEntries(1);
      (deadEnds ??= new Set()).add(state);
    }
    return false;
  };
  return fitsFrom(0, 0) ? counts : [];
}

function fitContext(label: string, parameter: Parameter, context: unknown, index: number): unknown {
  if (accepts(parameter, context)) return fitNumber(context, parameter.types);
  throw valueError(
    'T0411',
    `${label} takes the context for argument ${index + 1} and expected ${parameter.expectation}, but found ${show(context)}`,
    context,
    { index: index + 1 },
  );
}

/** What takes only doubles gets the one that is nearest to a BigInt. */
function fitNumber(value: unknown, types: number): unknown {
  return typeof value === 'bigint' && (types & BIGINT) === 0 ? Number(value) : value;
}

export function fitArray(
  machine: Machine,
  label: string,
  { elementTypes }: Parameter,
  arg: unknown,
  index: number,
): List | undefined {
  if (arg === undefined) return undefined;
  const items = isList(arg) ? arg : [arg];
  if (elementTypes.length === 0) return items;
  const types = elementTypes[0];
  machine.charge(items.length);
  if (types & NUMBER && hasOnlyDoubles(items)) return items;
  const accepted = types & NUMBER ? types | BIGINT : types;
  const odd = items.findIndex((item) => (typeOf(item) & accepted) === 0);
  if (odd < 0 && accepted === types) return items;
  if (odd < 0) {
    machine.buildList(2 * items.length);
    return Array.from(items, Number);
  }
  const wanted = alternatives(typeNames(types).map((name) => `${name}s`));
  throw valueError(
    'T0412',
    `${label} expected an array of ${wanted} for argument ${index + 1}, but found ${show(items[odd])}`,
    arg,
    { index: index + 1 },
  );
}

/** A loop of its own, as it runs before every aggregate. */
export function hasOnlyDoubles(items: List): boolean {
  for (let i = 0; i < items.length; i++) if (typeof items[i] !== 'number') return false;
  return true;
}

function mismatch(label: string, parameters: readonly Parameter[], args: List): Error {
  const parameterAt = (index: number): Parameter | undefined =>
    parameters[index] ?? parameters.findLast(({ variadic }) => variadic);
  const index = args.findIndex((arg, i) => {
    const parameter = parameterAt(i);
    return parameter === undefined || !accepts(parameter, arg);
  });
  const parameter = parameterAt(index);
  if (index >= 0 && parameter !== undefined)
    return argumentError(label, index, parameter.expectation, args[index]);
  const amount = index < 0 ? 'few' : 'many';
  const message = `${label} was given too ${amount} arguments: ${args.length}`;
  const position = index < 0 ? args.length : index;
  return valueError('T0410', message, args[position], { index: position + 1 });
}

export function argumentError(
  label: string,
  index: number,
  expected: string,
  found: unknown,
): Error {
  return valueError(
    'T0410',
    `${label} expected ${expected} for argument ${index + 1}, but found ${show(found)}`,
    found,
    { index: index + 1 },
  );
}
