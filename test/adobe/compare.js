import Adobe from '@adobe/json-formula';
import { isDeepStrictEqual } from 'node:util';
import JsonFormula from '../../src/adobe.js';
import { deepFreeze } from '../support/outcomes.js';
import { FAULTS } from './faults.js';
import { OPERAND_NAMES } from './generators.js';

/** `{ value }`, or `{ error }` with the error's name. */
export function attempt(evaluate) {
  try {
    return { value: evaluate() };
  } catch (error) {
    return { error: error.name };
  }
}

// The package may change its input, so it gets a copy.
export const theirs = (source, data, globals = {}, functions = {}) =>
  attempt(() =>
    new Adobe(functions).search(source, structuredClone(data), structuredClone(globals)),
  );

export const ours = (source, data, globals = {}) =>
  attempt(() => new JsonFormula().search(source, deepFreeze(data), deepFreeze(globals)));

/** As JSON, which has no -0, and to 12 digits, since sums and deviations are worked another way. */
function rounded(value) {
  if (typeof value === 'number') return Number(value.toPrecision(12)) + 0;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Array.from(value, rounded);
  return Object.entries(value).map(([key, field]) => ({ [key]: rounded(field) }));
}

export function agree(left, right) {
  return isDeepStrictEqual(rounded(left), rounded(right));
}

/** Both outcomes of one operation and, if they differ, the listed fault that is to blame. */
export function judge({ name, source, operands }) {
  const data = Object.fromEntries(operands.map((value, i) => [OPERAND_NAMES[i], value]));
  const verdict = {
    name,
    source,
    operands,
    theirs: theirs(source, data),
    ours: ours(source, data),
  };
  if (agree(verdict.theirs, verdict.ours)) return { ...verdict, agreed: true };
  const isRightByElement = () =>
    agree(
      attempt(() => byElement(verdict, operands)),
      verdict.ours,
    );
  const fault = FAULTS.find(({ explains }) => explains({ ...verdict, isRightByElement }));
  return { ...verdict, fault: fault?.title };
}

/** Applies an operation to each element in turn, so long as the package bears out each answer. */
function byElement(operation, operands) {
  const lists = operands.filter(Array.isArray);
  if (lists.length === 0) {
    const { agreed, fault, ours } = judge({ ...operation, operands });
    if (!agreed && fault === undefined) throw { name: 'Unexplained' };
    return unpack(ours);
  }
  return Array.from({ length: Math.max(...lists.map(({ length }) => length)) }, (_, i) =>
    byElement(
      operation,
      operands.map((operand) => (Array.isArray(operand) ? (operand[i] ?? null) : operand)),
    ),
  );
}

/** The opposite of `attempt`. */
export function unpack({ value, error }) {
  if (error !== undefined) throw { name: error };
  return value;
}
