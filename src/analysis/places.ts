// The analyses run a program on descriptions of values in place of values: abstract interpretation.
// A description names the places that a value's parts come from. It does not tell an array from its
// elements, which is why a path passes through arrays.
import type { JsonValue } from '../values/types.js';
import type { Routine } from '../vm/routine.js';

/** As a key: any one field of an object. */
export const ANY_FIELD = Symbol('any field');
/** As a key: the strings and BigInts that are at a place, and nothing of the objects there. */
export const TEXT = Symbol('text');

export type Key = string | typeof ANY_FIELD | typeof TEXT;

/** A closure, with what it captured. */
export interface Lambda {
  readonly routine: Routine;
  readonly locals: readonly Value[];
  readonly current: Value;
  /** Whoever calls it gives it another current node, as with an expression reference. */
  readonly takesCurrent: boolean;
}

/** Where a value first comes from. */
export type Origin =
  | { readonly kind: 'input' | 'constant' | 'built' | 'element' }
  | { readonly kind: 'global'; readonly name: string }
  | { readonly kind: 'function'; readonly lambda: Lambda }
  /** Could hold anything that has been read whole, or `unread`, which is read whole if this is. */
  | { readonly kind: 'unknown'; readonly unread: Value[] };

/** An origin, or a path from one. It exists only once the program has read it. */
export class Place {
  readonly children = new Map<Key, Place>();
  isReadWhole = false;
  /** At or below a loop's element: the same place in all of the array's elements together. */
  standsFor: Value | undefined = undefined;

  constructor(
    readonly origin: Origin,
    /** Orders origins in time. One that is older than a loop is the same for all its turns. */
    readonly birth: number,
    readonly path: readonly Key[] = [],
    readonly parent?: Place,
  ) {}
}

const NO_FIELDS: ReadonlyMap<Key, Value> = new Map();

/** All that a value may hold. Small scalars are left out. */
export class Value {
  /** The levels of `fields` within `fields`. */
  readonly height: number = 0;
  /** Its very value, or an array expression's items. Combining it with another drops these. */
  constant: JsonValue | undefined = undefined;
  items: readonly Value[] | undefined = undefined;

  constructor(
    /** The most times that it holds each place, as itself or in arrays. */
    readonly parts: ReadonlyMap<Place, number>,
    readonly mayBeObject: boolean,
    /** What it holds under each key of the objects that the program built. */
    readonly fields = NO_FIELDS,
  ) {
    if (fields.size === 0) return;
    for (const { height } of fields.values()) this.height = Math.max(this.height, height + 1);
  }
}

/** Null, a boolean, a number or a short string. */
export const SCALAR = new Value(new Map(), false);

export function valueAt(place: Place, mayBeObject = true): Value {
  return new Value(new Map<Place, number>().set(place, 1), mayBeObject);
}

export function isScalar({ parts, fields }: Value): boolean {
  return parts.size === 0 && fields.size === 0;
}

/** The function that a value is, if it can be no other. */
export function lambdaOf({ parts, fields }: Value): Lambda | undefined {
  if (parts.size !== 1 || fields.size > 0) return undefined;
  const [{ origin }] = parts.keys();
  return origin.kind === 'function' ? origin.lambda : undefined;
}

/** Text up to this length, such as a UUID, prints in about the bytes that its slot is charged. */
export const SHORT_TEXT = 40;
