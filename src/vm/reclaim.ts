// The size limit adds up all that is built, so a fold that copies its accumulator in each turn
// would pay for the square of what it keeps. But values never change, and so of all that a call or
// a fold has built, only what its result reaches can still be in memory. The rest is given back.
//
// Only arrays and objects are: a short string may be a view that keeps a long one alive. Whatever
// stores a value where an older one can reach it must call `retain()`. No primitive may reclaim,
// since forged code could hide values from it.
import { ENTRY_BYTES, LIST_BYTES, SLOT_BYTES } from '../values/budget.js';
import { isList, Opaque, type Fields, type List } from '../values/types.js';
import { Closure } from './frames.js';
import type { Machine } from './machine.js';

/** The method with which a language's own value lists all that it keeps alive. */
export const CONTENTS = Symbol('contents');

interface Container {
  [CONTENTS]?(): List;
}

/** Short strings are often paid for with the array that holds them. */
const STRING_BYTES = 2 * SLOT_BYTES;
const VISIT_WORK = 2;
/** Collecting garbage takes time, which the size limit no longer bounds once it is given back. */
const BYTES_PER_STEP = 8;

/**
 * `mark` is `machine.structureBytes` at some earlier time. The caller vouches that nothing built
 * since then is reachable, except from `survivor`.
 */
export function reclaim(machine: Machine, mark: number, survivor: unknown): void {
  if (isShortOfRoom(machine, mark)) refundUnreachable(machine, mark, survivor);
}

/** Counting takes time, and so waits until half of the room that there was at `mark` is used. */
export function isShortOfRoom(machine: Machine, mark: number): boolean {
  return machine.structureBytes - mark > machine.bytesLeft;
}

function refundUnreachable(machine: Machine, mark: number, survivor: unknown): void {
  const built = machine.structureBytes - Math.max(mark, machine.retainedBytes);
  if (built <= machine.bytesLeft) return;
  const live = reachableBytes(machine, survivor, built / 2);
  // Otherwise the next turn would count the same values again.
  if (live === undefined) return machine.retain();
  // Routines that have returned leave their values behind.
  machine.stack.fill(null, machine.stackTop);
  machine.charge(Math.floor((built - live) / BYTES_PER_STEP));
  machine.refund(built - live);
}

/** Undefined if there are more than `most`, or there is no telling. Old values count too. */
function reachableBytes(machine: Machine, survivor: unknown, most: number): number | undefined {
  const seen = new Set<unknown>([machine.root]);
  const pending: List[] = [[survivor]];
  let bytes = 0;
  for (let values; (values = pending.pop()) !== undefined;) {
    machine.charge(VISIT_WORK * values.length);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (typeof value === 'string') bytes += STRING_BYTES;
      if (typeof value !== 'object' || value === null || seen.has(value)) continue;
      const contents = contentsOf(machine, value);
      if (contents === undefined) return undefined;
      bytes += LIST_BYTES + contents.length * (isList(value) ? SLOT_BYTES : ENTRY_BYTES);
      if (bytes > most) return undefined;
      machine.charge(8 * VISIT_WORK);
      seen.add(value);
      pending.push(contents);
    }
  }
  return bytes > most ? undefined : bytes;
}

function contentsOf(machine: Machine, value: object): List | undefined {
  if (isList(value)) return value;
  if (value instanceof Closure) return [value.locals, value.current, value.scope];
  if (value instanceof Opaque) return (value as Container)[CONTENTS]?.();
  // An instance of a class is the host's, and so is whatever it holds.
  if (Object.getPrototypeOf(value) !== Object.prototype) return [];
  const values = Object.values(value as Fields);
  machine.chargeKeys(values.length);
  return values;
}
