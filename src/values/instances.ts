// Objects of JavaScript's own classes, which hosts leave in their data.
import type { Budget } from './budget.js';
import type { Fields } from './types.js';

/** Whether the object's content is not in its fields, as with a Map, a Set, a RegExp or a URL. */
export function hidesContent(object: object): boolean {
  if (object.constructor === Object || ArrayBuffer.isView(object)) return false;
  return Object.prototype.toString.call(object) !== '[object Object]';
}

/** The truth of an object in json-formula and JMESPath. */
export function hasContent(object: Fields, budget: Budget): boolean {
  return ArrayBuffer.isView(object) || budget.hasKeys(object) || hidesContent(object);
}
