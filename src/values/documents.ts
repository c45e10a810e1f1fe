// Walks over whole values. A value that shares its parts is walked as the tree that it prints as.
import type { Budget } from './budget.js';
import { addField } from './fields.js';
import { writeJson } from './json-writer.js';
import { OutputRuler } from './output-ruler.js';
import { Ruler } from './ruler.js';
import { isList, isObject, unwrap } from './types.js';

/** Refuses a value whose JSON text would pass the limits, and otherwise estimates its length. */
export function measure(value: unknown, { payer }: Budget): number {
  return (payer.outputRuler ??= new OutputRuler(payer)).lengthOf(value, payer.limits.size);
}

export function stringify(value: unknown, budget: Budget, indent = 0): string {
  const ruler = new Ruler(budget, indent);
  const length = ruler.lengthOf(value, budget.bytesLeft / 2);
  budget.buildText(length);
  budget.charge(30 + (ruler.foundBigInt ? 8 : 3) * length);
  const plain = unwrap(value);
  const text =
    (ruler.foundBigInt ? writeJson(plain, indent) : JSON.stringify(plain, null, indent)) ?? 'null';
  if (text.length > length) budget.buildText(text.length - length);
  return text;
}

export function copy(value: unknown, budget: Budget, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const below = budget.descend(depth);
  if (isList(value)) {
    const list = [];
    budget.buildList(value.length);
    for (let i = 0; i < value.length; i++) list.push(copy(value[i], budget, below));
    return list;
  }
  const object = {};
  budget.buildList(0);
  if (isObject(value)) {
    for (const key of budget.keys(value))
      addField(object, key, copy(value[key], budget, below), budget);
  }
  return object;
}
