// The careful way to read, for json-formula and JMESPath: host objects, tracking and hints.
import { describe, quote } from '../values/describe.js';
import { ownField } from '../values/fields.js';
import { asList } from '../values/lists.js';
import { HOST, isObject, typeBit, unwrap } from '../values/types.js';
import { TRACK, type Machine } from '../vm/machine.js';

type Hook = (object: unknown, key: string | number) => void;

export function member(node: unknown, name: string, machine: Machine): unknown {
  const value = findField(node, name);
  if (machine.watched) {
    if (machine.tracking) track(node, name, value, machine);
    if (value === undefined) hint(`There is no field ${quote(name)} in`, node, machine);
  }
  return value ?? null;
}

/** A field of the node, or of the object that it wraps. */
export function findField(node: unknown, name: string): unknown {
  const value = ownField(node, name);
  return value === undefined && isObject(node) && typeBit(node) === HOST
    ? ownField(unwrap(node), name)
    : value;
}

export function element(node: unknown, index: number, machine: Machine): unknown {
  const list = asList(node);
  const position = index < 0 && list !== undefined ? list.length + index : index;
  const value =
    list !== undefined && position >= 0 && position < list.length ? list[position] : undefined;
  if (machine.watched) {
    if (machine.tracking) track(node, position, value, machine);
    if (value === undefined) hint(`There is no element ${index} in`, node, machine);
  }
  return value ?? null;
}

/** The message ends with a description of `value`. */
export function hint(start: string, value: unknown, machine: Machine): void {
  if (machine.settings.debug === undefined) return;
  // Quoting even the start of a string that was joined lazily copies all of it.
  if (typeof value === 'string') machine.scanUnits(value.length, 0);
  machine.report({ kind: 'hint', message: `${start} ${describe(value)}` });
}

/** The spec puts the hook on the object being read, and Adobe's hosts put it on the value. */
function track(node: unknown, key: string | number, value: unknown, machine: Machine): void {
  const onNode = hookOf(node);
  const onValue = hookOf(value);
  machine.charge(8);
  if (onNode !== undefined) machine.callHost('The track hook', () => onNode.call(node, node, key));
  if (onValue !== undefined && onValue !== onNode)
    machine.callHost('The track hook', () => onValue.call(value, node, key));
}

export function hookOf(value: unknown): Hook | undefined {
  const hook: unknown =
    typeof value === 'object' && value !== null ? Reflect.get(value, TRACK) : undefined;
  return typeof hook === 'function' ? (hook as Hook) : undefined;
}
