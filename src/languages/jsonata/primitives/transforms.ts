// The transform operator is the only thing that changes an object, and then only in its own copy.
import { ENTRY_BYTES } from '../../../values/budget.js';
import { addField, scanKey } from '../../../values/fields.js';
import { Opaque } from '../../../values/types.js';
import { PASSES_ON } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { jsonataError, valueError } from '../errors.js';
import { noteOpaque } from '../evaluation.js';
import { itemsOf } from '../sequences.js';
import { toJson } from '../text.js';
import { isRecord, show } from '../types.js';
import { expect, primitive, stateful } from './primitive.js';

class Draft extends Opaque {
  readonly #objects = new Set<unknown>();
  readonly #copy: unknown;

  constructor(machine: Machine, original: unknown) {
    super();
    machine.allocate(3 * ENTRY_BYTES);
    this.#copy = toJson(machine, original, this.#objects);
  }

  get copy(): unknown {
    return this.#copy;
  }

  editable(target: unknown): Record<string, unknown> {
    if (this.#objects.has(target)) return target as Record<string, unknown>;
    const found = isRecord(target) ? 'an object from elsewhere' : show(target);
    throw jsonataError(
      'D1014',
      `A transform can change only the objects in its argument, but found ${found}`,
    );
  }
}

function update(machine: Machine, owner: unknown, target: unknown, changes: unknown): void {
  if (changes === undefined) return;
  if (!isRecord(changes))
    throw valueError('T2011', `Expected an object of changes, but found ${show(changes)}`, changes);
  machine.retain();
  for (const key of machine.keys(changes))
    addField(expect(owner, Draft).editable(target), key, changes[key], machine);
}

function remove(machine: Machine, owner: unknown, target: unknown, keys: unknown): void {
  for (const key of itemsOf(keys)) {
    if (typeof key !== 'string')
      throw valueError(
        'T2012',
        `Expected the names of fields to delete, but found ${show(key)}`,
        keys,
      );
    scanKey(key, machine);
    if (isRecord(target)) delete expect(owner, Draft).editable(target)[key];
  }
}

const EDITS = stateful({ ...PASSES_ON, reads: ['whole'], keeps: ['anything'] });

export const TRANSFORM_PRIMITIVES = [
  primitive({
    name: '%draft',
    parameters: ['original: any'],
    cost: 120,
    effects: EDITS,
    body: (machine, original) => noteOpaque(machine, new Draft(machine, original)),
  }),
  primitive({
    name: '%copy',
    parameters: ['draft: any'],
    cost: 0,
    effects: EDITS,
    body: (_, owner) => expect(owner, Draft).copy,
  }),
  primitive({
    name: '%update',
    parameters: ['draft: any', 'target: any', 'changes: any'],
    cost: 0,
    effects: EDITS,
    body: update,
  }),
  primitive({
    name: '%delete',
    parameters: ['draft: any', 'target: any', 'keys: any'],
    cost: { steps: (_: unknown, __: unknown, keys: unknown) => 20 * itemsOf(keys).length },
    effects: EDITS,
    body: remove,
  }),
];
