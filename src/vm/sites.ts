// V8 learns at each place in the source where a property is used. One `object[name]` that sees every
// name learns nothing, and searches each time. A place that only ever sees one name compiles to a
// check of the object's shape and a load. So each busy name gets one of these identical functions
// to itself. They are written out because closures of one function would share what they learn.
import type { Fields } from '../values/types.js';

/** Gives an own field or undefined. A symbol means that the object needs a careful look. */
export type Reader = (object: Fields, name: string) => unknown;
export type Writer = (object: Record<string, unknown>, name: string, value: unknown) => unknown;

/** The uses after which a path or a shape asks for sites. They are never given back. */
export const BUSY = 256;

const LONGEST_NAME = 256;
const UNUSUAL = Symbol('unusual');
const BASE = Object.prototype;
const { getPrototypeOf: protoOf } = Object;

/** For the names that have no site of their own. */
export const readAny: Reader = (object, name) => {
  if (Array.isArray(object)) return UNUSUAL;
  if (Object.prototype.hasOwnProperty.call(object, name)) return object[name];
  return object.constructor === Object ? undefined : UNUSUAL;
};

export const writeAny: Writer = (object, name, value) => (object[name] = value);

export class Sites<Site> {
  private readonly taken = new Map<string, Site>();

  constructor(private readonly sites: readonly Site[]) {}

  /** `variant` keeps apart the uses of one name on objects of different kinds. */
  claim(name: string, variant: number): Site | undefined {
    if (name.length > LONGEST_NAME) return undefined;
    const key = `${variant} ${name}`;
    if (!this.taken.has(key) && this.taken.size < this.sites.length)
      this.taken.set(key, this.sites[this.taken.size]);
    return this.taken.get(key);
  }
}

/** V8's own copy of a name, which a site can recognise by its address. */
export function intern(name: string): string {
  return Object.keys({ [name]: null })[0];
}

// Reading `constructor` shows V8 the shape, after which the other two tests cost nothing.
// prettier-ignore
export const READERS = new Sites<Reader>([
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
  (o, k) => o.constructor === Object && protoOf(o) === BASE && !(k in BASE) ? o[k] : readAny(o, k),
]);

// prettier-ignore
export const WRITERS = new Sites<Writer>([
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
  (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v), (o, k, v) => (o[k] = v),
]);
