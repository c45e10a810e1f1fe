// Fits a call's arguments to a signature.
import { alternatives } from '../../../values/describe.js';
import { isList, NUMBER, type List } from '../../../values/types.js';
import type { Machine } from '../../../vm/machine.js';
import { jsonataError } from '../errors.js';
import { show } from '../types.js';
import { expectation, typeNames, typeOf, type Parameter, type Signature } from './signatures.js';

/** The arguments as the function wants them: with the context put in, and lone items in arrays. */
export function fitArguments(
  machine: Machine,
  label: string,
  { parameters }: Signature,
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
      fitted.push(parameter.isArray ? fitArray(machine, label, parameter, arg, next) : arg);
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
    if (parameter.repeats) return false;
    if (i < args.length ? !accepts(parameter, args[i]) : !parameter.isOptional) return false;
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
    const most = Math.min(parameter.repeats ? Infinity : 1, args.length - next);
    let count = 0;
    while (count < most && accepts(parameter, args[next + count])) count++;
    machine.charge(6 + 4 * count);
    for (; count >= (parameter.isOptional ? 0 : 1); count--) {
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
  if (accepts(parameter, context)) return context;
  throw jsonataError(
    'T0411',
    `${label} takes the context for argument ${index + 1} and expected ${expectation(parameter.types)}, but found ${show(context)}`,
  );
}

export function fitArray(
  machine: Machine,
  label: string,
  { itemTypes }: Parameter,
  arg: unknown,
  index: number,
): List | undefined {
  if (arg === undefined) return undefined;
  const items = isList(arg) ? arg : [arg];
  if (itemTypes === undefined) return items;
  machine.charge(items.length);
  const odd =
    itemTypes === NUMBER
      ? firstNonNumber(items)
      : items.findIndex((item) => (typeOf(item) & itemTypes) === 0);
  if (odd < 0) return items;
  const wanted = alternatives(typeNames(itemTypes).map((name) => `${name}s`));
  throw jsonataError(
    'T0412',
    `${label} expected an array of ${wanted} for argument ${index + 1}, but found ${show(items[odd])}`,
  );
}

/** A loop of its own, as it runs before every aggregate. */
function firstNonNumber(items: List): number {
  for (let i = 0; i < items.length; i++) if (typeof items[i] !== 'number') return i;
  return -1;
}

function mismatch(label: string, parameters: readonly Parameter[], args: List): Error {
  const parameterAt = (index: number): Parameter | undefined =>
    parameters[index] ?? parameters.findLast(({ repeats }) => repeats);
  const index = args.findIndex((arg, i) => {
    const parameter = parameterAt(i);
    return parameter === undefined || !accepts(parameter, arg);
  });
  const parameter = parameterAt(index);
  if (index >= 0 && parameter !== undefined)
    return argumentError(label, index, expectation(parameter.types), args[index]);
  const amount = index < 0 ? 'few' : 'many';
  return jsonataError('T0410', `${label} was given too ${amount} arguments: ${args.length}`);
}

export function argumentError(
  label: string,
  index: number,
  expected: string,
  found: unknown,
): Error {
  return jsonataError(
    'T0410',
    `${label} expected ${expected} for argument ${index + 1}, but found ${show(found)}`,
  );
}
