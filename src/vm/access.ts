// Reading and writing a property in the general way, which serves for any name and any object.
import type { Fields } from '../values/types.js';

/** Gives an own field or undefined. A symbol means that the object needs a careful look. */
export type Reader = (object: Fields, name: string) => unknown;
export type Writer = (object: Record<string, unknown>, name: string, value: unknown) => unknown;

const UNUSUAL = Symbol('unusual');

export const readAny: Reader = (object, name) => {
  if (Array.isArray(object)) return UNUSUAL;
  if (Object.prototype.hasOwnProperty.call(object, name)) return object[name];
  const isPlain =
    object.constructor === Object || Object.getPrototypeOf(object) === Object.prototype;
  return isPlain ? undefined : UNUSUAL;
};

export const writeAny: Writer = (object, name, value) => (object[name] = value);
