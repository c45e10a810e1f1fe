// The operations on descriptions of values. Reading one also records, on its places, what was read.
import type { JsonValue } from '../values/types.js';
import { TooComplex, type Effort } from './effort.js';
import {
  ANY_FIELD,
  isScalar,
  Place,
  SCALAR,
  SHORT_TEXT,
  TEXT,
  Value,
  valueAt,
  type Key,
  type Lambda,
  type Origin,
} from './places.js';

const LONGEST_PATH = 64;
/** Bounds the recursion over objects within objects. */
const GREATEST_HEIGHT = 32;

export class Domain {
  readonly input = new Place({ kind: 'input' }, 0);
  readonly unknown = valueAt(new Place({ kind: 'unknown', unread: [] }, 0));
  /** Functions that went where they cannot be followed, and so may be called with anything. */
  readonly escaped: Lambda[] = [];
  /** Saves walking a constant at each use. */
  readonly smallConstants = new Map<object, boolean>();
  private readonly constants = new Map<JsonValue, Place>();
  private readonly globals = new Map<string, Value>();
  private births = 0;

  constructor(readonly effort: Effort) {}

  create(origin: Origin): Place {
    return new Place(origin, ++this.births);
  }

  /** A value that the program builds, and pays for, each time that it gets here. */
  built(mayBeObject: boolean): Value {
    return valueAt(this.create({ kind: 'built' }), mayBeObject);
  }

  constant(constant: JsonValue): Value {
    const isLarge =
      typeof constant === 'string'
        ? constant.length > SHORT_TEXT
        : typeof constant === 'object' && constant !== null;
    const place = isLarge
      ? remembered(this.constants, constant, () => new Place({ kind: 'constant' }, 0))
      : undefined;
    const value = place === undefined ? new Value(SCALAR.parts, false) : valueAt(place);
    value.constant = constant;
    return value;
  }

  global(name: string): Value {
    return remembered(this.globals, name, () => valueAt(new Place({ kind: 'global', name }, 0)));
  }

  /** A new array that holds the values, or their elements. */
  array(values: readonly Value[]): Value {
    const { parts, fields } = this.all([this.built(false), ...values]);
    return new Value(parts, false, fields);
  }

  /** An array expression, which may be the arguments of a call. */
  listed(items: readonly Value[]): Value {
    const array = this.array(items);
    array.items = items;
    return array;
  }

  element({ parts, fields }: Value): Value {
    return new Value(parts, true, fields);
  }

  object(keys: readonly Key[], values: readonly Value[]): Value {
    const fields = new Map<Key, Value>(keys.map((key, i) => [key, values[i]]));
    const names = keys.map((key) => (typeof key === 'string' ? this.constant(key) : SCALAR));
    // Of two equal keys the first still counts, where the second's value is missing.
    if (fields.size < keys.length)
      return this.object([ANY_FIELD], [this.all([...names, ...values])]);
    return this.value(this.all([this.built(true), ...names]).parts, fields, true);
  }

  /** A value that holds all of these. */
  all(values: readonly Value[]): Value {
    return this.combine(values, (a, b) => a + b);
  }

  /** A value that is one of these. */
  either(values: readonly Value[]): Value {
    return values.every((value) => value === values[0])
      ? values[0]
      : this.combine(values, Math.max);
  }

  times(value: Value, count: number): Value {
    return count === 1 ? value : this.replace(value, (place) => [place, count]);
  }

  /** Puts in the stead of each place either a value, or a place so many times. */
  replace(value: Value, by: (place: Place) => Value | readonly [Place, number]): Value {
    const parts = new Map<Place, number>();
    const others: Value[] = [];
    for (const [place, count] of value.parts) {
      const replacement = by(place);
      if ('parts' in replacement) others.push(this.times(replacement, count));
      else add(parts, replacement[0], replacement[1] * count);
    }
    const fields = new Map<Key, Value>();
    for (const [key, field] of value.fields) fields.set(key, this.replace(field, by));
    return this.all([this.value(parts, fields, value.mayBeObject), ...others]);
  }

  path(value: Value, names: readonly string[]): Value {
    return names.reduce((node, name) => this.field(node, name), value);
  }

  /** With ANY_FIELD, all the keys and values of an object. */
  field(value: Value, key: Key): Value {
    this.effort.spend(value.parts.size);
    const parts = new Map<Place, number>();
    for (const [place, count] of value.parts) {
      const child = this.child(place, key);
      if (child !== undefined) add(parts, child, count);
    }
    const { fields } = value;
    const own = this.value(parts, SCALAR.fields, key !== TEXT);
    if (key === TEXT || fields.size === 0) return own;
    const built = key === ANY_FIELD ? fields.values() : [fields.get(key), fields.get(ANY_FIELD)];
    return this.all([own, ...[...built].filter((field) => field !== undefined)]);
  }

  /** Notes that the result may depend on any part of the value. */
  readWhole(value: Value): void {
    const pending = [value];
    for (let next; (next = pending.pop()) !== undefined;) {
      this.effort.spend(1 + next.parts.size);
      for (const field of next.fields.values()) pending.push(field);
      for (const place of next.parts.keys()) {
        if (place.isReadWhole) continue;
        place.isReadWhole = true;
        const { origin, standsFor } = place;
        if (standsFor !== undefined) pending.push(standsFor);
        if (origin.kind === 'function') this.escaped.push(origin.lambda);
        if (origin.kind === 'unknown') for (const unread of origin.unread) pending.push(unread);
      }
    }
  }

  /** Only all of an object's fields keep its keys. Those of a built object are the same anyway. */
  readKeys({ parts }: Value): void {
    this.readWhole(new Value(parts, true));
  }

  private child(place: Place, key: Key): Place | undefined {
    const { origin, path, children, standsFor } = place;
    if (origin.kind === 'unknown' || origin.kind === 'function') return place;
    if (path.at(-1) === TEXT) return typeof key === 'string' ? undefined : place;
    const known = children.get(key);
    if (known !== undefined) return known;
    const isTooLong = path.length >= LONGEST_PATH;
    if (isTooLong || key === ANY_FIELD) this.readKeys(valueAt(place));
    if (isTooLong) return place;
    this.effort.spend(2 + (path.length >> 3));
    const child = new Place(origin, place.birth, [...path, key], place);
    children.set(key, child);
    child.standsFor = standsFor && this.field(standsFor, key);
    return child;
  }

  private combine(values: readonly Value[], merge: (a: number, b: number) => number): Value {
    this.effort.spend(values.length);
    const holders = values.filter((value) => !isScalar(value));
    if (holders.length === 0) return SCALAR;
    const mayBeObject = holders.some((value) => value.mayBeObject);
    if (holders.length === 1) return new Value(holders[0].parts, mayBeObject, holders[0].fields);
    const parts = new Map<Place, number>();
    const byKey = new Map<Key, Value[]>();
    for (const value of holders) {
      this.effort.spend(value.parts.size + value.fields.size);
      for (const [place, count] of value.parts)
        parts.set(place, merge(parts.get(place) ?? 0, count));
      for (const [key, field] of value.fields) remembered(byKey, key, () => []).push(field);
    }
    const fields = new Map<Key, Value>();
    for (const [key, group] of byKey) fields.set(key, this.combine(group, merge));
    return this.value(parts, fields, mayBeObject);
  }

  private value(parts: Value['parts'], fields: Value['fields'], mayBeObject: boolean): Value {
    this.effort.spend(1 + parts.size + fields.size);
    const value = new Value(parts, mayBeObject, fields);
    if (value.height > GREATEST_HEIGHT) throw new TooComplex();
    return value;
  }
}

export function add(counts: Map<Place, number>, place: Place, count: number): void {
  counts.set(place, (counts.get(place) ?? 0) + count);
}

export function remembered<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
