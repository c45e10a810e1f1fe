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
   * much is paid for first, and any growth afterwards.
   */
  readonly builds?: 'result' | 'copy';
  /** The length of a new string that can dwarf the arguments, which is paid for first. */
  readonly buildsText?: Formula;
  /** The same for a new array. */
  readonly buildsList?: Formula;
}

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
  return (machine, a, b, c, d) => {
    payToRead(machine, a, perCharacter, perElement);
    if (b !== undefined) payToRead(machine, b, perCharacter, perElement);
    if (c !== undefined) payToRead(machine, c, perCharacter, perElement);
    if (d !== undefined) payToRead(machine, d, perCharacter, perElement);
    if (buildsText !== undefined) machine.buildText(atLeastZero(buildsText(a, b, c, d)));
    if (buildsList !== undefined) machine.buildList(atLeastZero(buildsList(a, b, c, d)));
    if (builds === undefined) return body(machine, a, b, c, d);
    const paid = builds === 'copy' ? payToBuild(machine, a, -1) : -1;
    const result = body(machine, a, b, c, d);
    payToBuild(machine, result, paid);
    return result;
  };
}

/** A formula runs before the body checks its values, and NaN would switch the budget off. */
function atLeastZero(length: number): number {
  return length > 0 ? length : 0;
}

function payToRead(budget: Budget, value: unknown, perCharacter: number, perElement: number): void {
  if (typeof value === 'string') {
    if (perCharacter > 0) budget.scan(value, perCharacter);
  } else if (perElement > 0 && isList(value)) {
    budget.charge(Math.ceil(perElement * value.length));
  }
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
