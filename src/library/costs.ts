// A function's record declares what a call costs, and this is where that is paid. A body pays only
// for what the sizes of its arguments cannot tell, mostly by way of the helpers that it calls.
import type { Budget } from '../values/budget.js';
import { isList } from '../values/types.js';
import type { Body } from '../vm/contracts.js';

/** A length, from the checked arguments. */
type Formula = (...args: never[]) => number;

/** In steps. A number alone is the cost of the `call`. */
export type Cost = number | Tariff;

interface Tariff {
  /** The linker adds this to the price of the routine or loop, so that it costs nothing to pay. */
  readonly call?: number;
  /** For each UTF-16 unit of each argument that is a string. */
  readonly perCharacter?: number;
  /** For each element of each argument that is an array. */
  readonly perElement?: number;
  /**
   * The string or array that it gives is new. A `result` is paid for afterwards, and so must be
   * small, or have been paid for in work. A `copy` is about as long as the first argument: that
   * much is paid for first, and any growth afterwards. Text must have room to treble.
   */
  readonly builds?: 'result' | 'copy';
  /** The length of a new string that can dwarf the arguments, which is paid for first. */
  readonly buildsText?: Formula;
  /** The same for a new array. */
  readonly buildsList?: Formula;
}

/** For each unit: ﬃ in capitals is three, of two bytes each. */
const MOST_COPY_BYTES = 6;

/** The `perCharacter` of one pass by JavaScript's own string methods. */
export const SCAN = 0.25;

/** The cost of a function that makes one such pass over its strings. */
export const SCANS: Cost = { perCharacter: SCAN };

/** The cost of a change of case, which can lengthen text, as from ß to SS. */
export const RECASING = { perCharacter: 1.25, builds: 'copy' } as const;

export function costOfCall(cost: Cost = 0): number {
  return typeof cost === 'number' ? cost : (cost.call ?? 0);
}

/**
 * A body of up to four arguments that pays the part of its cost which depends on them. If no part
 * does, it is the same body.
 */
export function metered({ body, cost = 0 }: { readonly body: Body; readonly cost?: Cost }): Body {
  if (typeof cost === 'number') return body;
  const { perCharacter = 0, perElement = 0, builds } = cost;
  const buildsText = cost.buildsText as ((...args: unknown[]) => number) | undefined;
  const buildsList = cost.buildsList as typeof buildsText;
  const scanning: Body = (machine, a, b, c, d) => {
    machine.scanUnits(unitsOf(a) + unitsOf(b) + unitsOf(c) + unitsOf(d), perCharacter);
    return body(machine, a, b, c, d);
  };
  // Most functions that have more than a fixed cost only read strings, and are too quick for the rest.
  if (perElement === 0 && !builds && !buildsText && !buildsList)
    return perCharacter > 0 ? scanning : body;
  return (machine, a, b, c, d) => {
    if (perCharacter > 0)
      machine.scanUnits(unitsOf(a) + unitsOf(b) + unitsOf(c) + unitsOf(d), perCharacter);
    if (perElement > 0)
      machine.charge(Math.ceil(perElement * (countOf(a) + countOf(b) + countOf(c) + countOf(d))));
    if (buildsText !== undefined) machine.buildText(atLeastZero(buildsText(a, b, c, d)));
    if (buildsList !== undefined) machine.buildList(atLeastZero(buildsList(a, b, c, d)));
    if (builds === 'copy' && MOST_COPY_BYTES * unitsOf(a) > machine.bytesLeft)
      machine.exceed('size');
    const paid = builds === 'copy' ? payToBuild(machine, a, -1) : -1;
    const result = body(machine, a, b, c, d);
    if (builds !== undefined) payToBuild(machine, result, paid);
    return result;
  };
}

function unitsOf(value: unknown): number {
  return typeof value === 'string' ? value.length : 0;
}

function countOf(value: unknown): number {
  return isList(value) ? value.length : 0;
}

/** A formula runs before the body checks its values, and NaN would switch the budget off. */
function atLeastZero(length: number): number {
  return length > 0 ? length : 0;
}

/** Gives the length that is now paid for. `paid` is -1 if not even an empty value is. */
function payToBuild(budget: Budget, value: unknown, paid: number): number {
  const isText = typeof value === 'string';
  if (!(isText || isList(value)) || value.length <= paid) return paid;
  const length = value.length - Math.max(0, paid);
  if (isText) budget.buildText(length);
  else budget.buildList(length);
  return value.length;
}
