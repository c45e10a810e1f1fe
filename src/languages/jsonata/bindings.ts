// The host may name a variable with its $ or without.
import type { Fields } from '../../values/types.js';

export function isBound(globals: Fields, name: string): boolean {
  return Object.hasOwn(globals, name) || Object.hasOwn(globals, `$${name}`);
}

export function readBinding(globals: Fields | undefined, name: string): unknown {
  if (globals === undefined || !isBound(globals, name)) return undefined;
  return globals[Object.hasOwn(globals, name) ? name : `$${name}`];
}
