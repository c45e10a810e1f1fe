// A function's record declares what a call costs, and this is where that is paid. A body pays only
// for what the sizes of its arguments cannot tell, mostly by way of the helpers that it calls.
import { isList } from '../values/types.js';
import type { Body } from '../vm/contracts.js';

/** A count, from the checked arguments. */
type Formula = (...args: never[]) => number;

/** In steps. A number alone is the cost of the `call`. */
export type Cost = number | Tariff;

interface Tariff {
  /** The linker adds this to the price of the routine or loop, so that it costs nothing to pay. */
  readonly call?: number;
  /** For each UTF-16 unit of each argument that is a string. */
  readonly perCharacter?: number;
  /** Also for each unit of a `copy`'s argument, if it is not all Latin-1 or the copy is longer. */
  readonly perWideCharacter?: number;
  /** For each element of each argument that is an array. */
  readonly perElement?: number;
  /**
   * What it gives is new. A `result` is a string or an array that is paid for afterwards, and so
   * must be small, or have been paid for in work. A `copy` is a string made from the only argument:
   * that length is paid for first, with room to treble, and any growth afterwards.
   */
  readonly builds?: 'result' | 'copy';
  /** Any other steps that the arguments tell of. */
  readonly steps?: Formula;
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

/** The cost of a change of case, which is far slower beyond Latin-1, and from ß to SS. */
export const RECASING = { perWideCharacter: 2, builds: 'copy' } as const;

const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
/** Looking at the script of a text this short would cost more than it can make up for. */
const BRIEF_TEXT = 32;

export function costOfCall(cost: Cost = 0): number {
  return typeof cost === 'number' ? cost : (cost.call ?? 0);
}

/**
 * A body of up to four arguments that pays the part of its cost which depends on them. If no part
 * does, it is the same body.
 */
export function metered({ body, cost = 0 }: { readonly body: Body; readonly cost?: Cost }): Body {
  if (typeof cost === 'number') return body;
  const { perCharacter = 0, perWideCharacter = 0, perElement = 0, builds } = cost;
  const buildsText = cost.buildsText as ((...args: unknown[]) => number) | undefined;
  const buildsList = cost.buildsList as typeof buildsText;
  const steps = cost.steps as typeof buildsText;
  const reading =
    builds === 'copy'
      ? copying(body, perCharacter, perWideCharacter)
      : perCharacter > 0
        ? scanning(body, perCharacter)
        : body;
  // Most functions only read or copy strings, and are too quick to pass through the rest.
  if (perElement === 0 && builds !== 'result' && !steps && !buildsText && !buildsList)
    return reading;
  return (machine, a, b, c, d) => {
    const elements = countOf(a) + countOf(b) + countOf(c) + countOf(d);
    machine.charge(Math.ceil(perElement * elements + atLeastZero(steps?.(a, b, c, d) ?? 0)));
    if (buildsText !== undefined) machine.buildText(atLeastZero(buildsText(a, b, c, d)));
    if (buildsList !== undefined) machine.buildList(atLeastZero(buildsList(a, b, c, d)));
    const result = reading(machine, a, b, c, d);
    if (builds !== 'result') return result;
    if (isList(result)) machine.buildList(result.length);
    return typeof result === 'string' ? machine.built(result) : result;
  };
}

function scanning(body: Body, perCharacter: number): Body {
  if (perCharacter === SCAN) {
    // The commonest price, in integers.
    return (machine, a, b, c, d) => {
      machine.scanLength(unitsOf(a) + unitsOf(b) + unitsOf(c) + unitsOf(d));
      return body(machine, a, b, c, d);
    };
  }
  return (machine, a, b, c, d) => {
    machine.scanUnits(unitsOf(a) + unitsOf(b) + unitsOf(c) + unitsOf(d), perCharacter);
    return body(machine, a, b, c, d);
  };
}

function copying(body: Body, perCharacter: number, perWideCharacter: number): Body {
  return (machine, text) => {
    const length = unitsOf(text);
    if (length > BRIEF_TEXT) {
      if (MOST_COPY_BYTES * length > machine.bytesLeft) machine.exceed('size');
      const isWide = perWideCharacter > 0 && BEYOND_LATIN_1.test(text as string);
      machine.scanUnits(length, isWide ? perCharacter + perWideCharacter : perCharacter);
    } else if (perCharacter > 0) machine.scanUnits(length, perCharacter);
    machine.buildText(length);
    const copy = body(machine, text);
    const growth = unitsOf(copy) - length;
    if (growth > 0) machine.buildText(growth, perWideCharacter * length);
    return copy;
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
