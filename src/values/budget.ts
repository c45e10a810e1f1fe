import { limitError, type Limits } from './limits.js';
import type { Fields } from './types.js';

/** Estimated bytes. A slot is twice a pointer, to cover boxed numbers and arrays' spare room. */
export const SLOT_BYTES = 16;
export const LIST_BYTES = 48;
/** An entry of a hash table, which is what an object with computed keys becomes. */
export const ENTRY_BYTES = 72;
export const ENTRY_WORK = 40;

/** Work is handed out in rations, and the clock is read only between them. */
export const RATION = 50_000;
/** Above this length, joining two strings is paid for when the result is read. */
export const LONG_TEXT = 1024;
/** V8 keeps larger objects as hash tables, whose keys are slow to list. */
export const SMALL_OBJECT = 16;

/** What one evaluation may still spend. Whatever walks or builds a value pays here. */
export class Budget {
  private fuel = 0;
  /** The work handed out so far, of which `fuel` is left. */
  private drawn = 0;
  private bytes = 0;
  private deadline = Infinity;
  private joinedLongText = false;
  private knownKeys: WeakMap<Fields, string> | undefined = undefined;
  /** Made when this evaluation first measures what it hands out. */
  outputRuler: { lengthOf(value: unknown, room: number): number; forget(): void } | undefined =
    undefined;
  /** Bytes paid for arrays and objects, which can be given back once those are unreachable. */
  structureBytes = 0;
  /** As many of those as are never given back. */
  retainedBytes = 0;

  constructor(readonly limits: Limits) {}

  refill(): void {
    const { work, size, timeout } = this.limits;
    this.drawn = this.fuel = work < RATION ? work | 0 : RATION;
    this.bytes = size;
    this.structureBytes = this.retainedBytes = 0;
    this.joinedLongText = false;
    this.knownKeys = this.outputRuler = undefined;
    if (timeout !== Infinity) this.deadline = performance.now() + timeout;
  }

  charge(work: number): void {
    if ((this.fuel -= work) < 0) this.refuel();
  }

  allocate(bytes: number): void {
    if ((this.bytes -= bytes) < 0) this.exceed('size');
  }

  allocateStructure(bytes: number): void {
    this.structureBytes += bytes;
    this.allocate(bytes);
  }

  /** For when the host, or an older value that is changed in place, may keep what was built. */
  retain(): void {
    this.retainedBytes = this.structureBytes;
    this.payer.outputRuler?.forget();
  }

  refund(bytes: number): void {
    this.structureBytes -= bytes;
    this.bytes += bytes;
  }

  /** Pays for reading all of `text` with one of JavaScript's own string methods. */
  scan(text: string): void {
    this.scanLength(text.length);
  }

  scanLength(length: number): void {
    this.charge(1 + (length >>> 2));
    if (length > LONG_TEXT) this.flatten(length);
  }

  /** Pays for reading this many UTF-16 units, at any price. */
  scanUnits(count: number, perUnit: number): void {
    this.charge(1 + Math.floor(count * perUnit));
    if (count > LONG_TEXT) this.flatten(count);
  }

  /** Reading a string that was joined lazily copies it into one piece. */
  private flatten(length: number): void {
    if (this.joinedLongText) this.allocate(2 * length);
  }

  /**
   * Pays for a string of this length, and for any `work` beyond copying that making it takes. Call
   * it first wherever the result can dwarf the inputs.
   */
  buildText(length: number, work = 0): void {
    this.allocate(length < 24 ? 16 + length : 2 * length);
    this.charge(2 + work + Math.floor(length / 4));
  }

  /** Pays for a string that is already built. */
  built(text: string, work = 0): string {
    this.buildText(text.length, work);
    return text;
  }

  /** V8 makes a slice a view of its text, whatever its length. */
  sliced(text: string, start: number, end: number): string {
    this.allocate(2 * SLOT_BYTES);
    return text.slice(start, end);
  }

  /** Pays for an array, and for the steps that finding each element takes. */
  buildList(length: number, perElement = 1): void {
    this.allocateStructure(LIST_BYTES + SLOT_BYTES * length);
    this.charge(4 + perElement * length);
  }

  /** Pays for an array of `count` arrays, each of this length. */
  buildLists(count: number, length: number): void {
    this.allocateStructure(LIST_BYTES + count * (LIST_BYTES + SLOT_BYTES * (1 + length)));
    this.charge(4 + count * (12 + length));
  }

  buildSlots(count: number): void {
    this.allocateStructure(SLOT_BYTES * count);
    this.charge(2 * count);
  }

  buildEntries(count: number): void {
    this.allocateStructure(ENTRY_BYTES * count);
    this.charge(ENTRY_WORK * count);
  }

  /** V8 joins strings lazily, so appending to a long one costs only what is appended. */
  concatenate(left: string, right: string): string {
    const length = left.length + right.length;
    if (length <= LONG_TEXT) {
      this.buildText(length);
    } else {
      if (2 * length > this.limits.size) this.exceed('size');
      this.joinedLongText = true;
      this.buildText(Math.min(left.length, right.length, LONG_TEXT) + 24);
    }
    return left + right;
  }

  keys(object: Fields): string[] {
    this.foreseeKeys(object);
    const keys = Object.keys(object);
    this.chargeKeys(keys.length);
    return keys;
  }

  countKeys(object: Fields): number {
    let count = 0;
    let first: string | undefined;
    this.foreseeKeys(object);
    for (const key in object)
      if (Object.prototype.hasOwnProperty.call(object, key) && count++ === 0) first = key;
    this.chargeKeys(count);
    if (count > SMALL_OBJECT) (this.knownKeys ??= new WeakMap()).set(object, first as string);
    return count;
  }

  /** V8 lists all of an object's keys to give its first, so one key of a large object is remembered. */
  hasKeys(object: Fields): boolean {
    const known = this.knownKeys?.get(object);
    return (known !== undefined && Object.hasOwn(object, known)) || this.countKeys(object) > 0;
  }

  /** Guards a recursive walk: gives the depth of the next level down. */
  descend(depth: number): number {
    if (depth >= this.limits.dataDepth) this.exceed('dataDepth');
    return depth + 1;
  }

  /** The budget that charges end up in. */
  get payer(): Budget {
    return this;
  }

  get workDone(): number {
    return this.drawn - this.fuel;
  }

  get bytesLeft(): number {
    return this.bytes;
  }

  get millisecondsLeft(): number {
    return this.deadline - performance.now();
  }

  checkClock(): void {
    if (this.deadline !== Infinity && performance.now() > this.deadline) this.exceed('timeout');
  }

  exceed(limit: keyof Limits): never {
    throw limitError(limit, this.limits);
  }

  /** A Buffer has a key for each byte, and listing them could fill the heap before they are paid for. */
  foreseeKeys(object: Fields): void {
    if (ArrayBuffer.isView(object)) this.buildEntries((object as Partial<Uint8Array>).length ?? 0);
  }

  chargeKeys(count: number): void {
    this.charge(6 + count * (count > SMALL_OBJECT ? ENTRY_WORK : 6));
  }

  private refuel(): void {
    const { workDone } = this;
    const left = this.limits.work - workDone;
    if (left < 0) this.exceed('work');
    this.checkClock();
    this.fuel = left < RATION ? left | 0 : RATION;
    this.drawn = workDone + this.fuel;
  }
}
