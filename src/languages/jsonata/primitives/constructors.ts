// Arrays, ranges, and objects whose keys are computed.
import { quote } from '../../../values/describe.js';
import { addField, scanKey } from '../../../values/fields.js';
import { ScalarSet, tableKey } from '../../../values/scalar-set.js';
import { isList, Opaque, type List } from '../../../values/types.js';
import { GIVES_SCALAR, PASSES_ON, REARRANGES } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { jsonataError, valueError } from '../errors.js';
import { noteOpaque } from '../evaluation.js';
import { checkLength, groupContext, splice } from '../sequences.js';
import { show } from '../types.js';
import { expect, expectList, primitive, stateful } from './primitive.js';
import { mergeTuples } from './tuples.js';

const LONGEST_RANGE = 10_000_000;

/** The jsonata package takes an object with one of these for a function, so none is built for it. */
export function isReservedKey(key: string): boolean {
  return key === '_jsonata_lambda' || key === '_jsonata_function';
}

function range(machine: Machine, start: unknown, end: unknown): List {
  const from = boundOf(start, 'T2003', 'start');
  const to = boundOf(end, 'T2004', 'end');
  if (from === undefined || to === undefined || from > to) return [];
  const length = to - from + 1;
  if (length > LONGEST_RANGE) {
    const message = `Expected a range of at most ${LONGEST_RANGE} integers, but this one has ${length}`;
    throw valueError('D2014', message, length);
  }
  checkLength(machine, length);
  machine.buildList(length);
  const integers = new Array<number>(length);
  for (let i = 0; i < length; i++) integers[i] = from + i;
  return integers;
}

function boundOf(value: unknown, code: string, end: string): number | undefined {
  const bound = typeof value === 'bigint' ? Number(value) : value;
  if (bound === undefined || Number.isInteger(bound)) return bound as number | undefined;
  const message = `Expected an integer at the ${end} of a range, but found ${show(value)}`;
  throw valueError(code, message, value);
}

function checkKey(key: unknown): asserts key is string {
  if (typeof key !== 'string')
    throw valueError('T1003', `Expected a string for a key, but found ${show(key)}`, key);
  if (isReservedKey(key)) throw jsonataError('D1013', `The key ${quote(key)} is reserved`);
}

function clash(key: string): Error {
  return valueError('D1009', `Two pairs of one object give the key ${quote(key)}`, key);
}

/** An object for a context that is one item, and so needs no grouping. */
function fromEntries(machine: Machine, entries: List): object {
  const object = {};
  const seen = entries.length > 1 ? new ScalarSet() : undefined;
  for (let i = 0; i < entries.length; i++) {
    const entry = expectList(entries[i]);
    const key = entry[0];
    if (key === undefined) continue;
    checkKey(key);
    scanKey(key, machine);
    if (seen !== undefined && !seen.add(key)) throw clash(key);
    if (entry[1] !== undefined) addField(object, key, entry[1], machine);
  }
  return object;
}

interface Group {
  readonly key: string;
  /** Which of the constructor's pairs gave the key, and its place among that pair's groups. */
  readonly pair: number;
  readonly place: number;
  readonly items: unknown[];
}

/** Items sorted by key, between the loops that find the keys and those that find the values. */
class Grouping extends Opaque {
  readonly #groups = new Map<string, Group>();
  readonly #byPair: unknown[][][];

  /** `keys` has for each pair the key of each item. */
  constructor(machine: Machine, items: List, keys: readonly List[]) {
    super();
    machine.buildList(8 + 4 * keys.length);
    machine.buildList(keys.length * items.length, 11);
    this.#byPair = keys.map(() => []);
    for (let i = 0; i < items.length; i++) {
      for (let pair = 0; pair < keys.length; pair++) {
        const key = keys[pair][i];
        if (key !== undefined) this.#add(machine, key, pair, items[i]);
      }
    }
  }

  groupsOf(pair: number): readonly List[] {
    return this.#byPair[pair] ?? [];
  }

  /** `values` has for each pair the value of each of its groups. */
  build(machine: Machine, values: readonly List[]): object {
    const object = {};
    for (const { key, pair, place } of this.#groups.values()) {
      const value = values[pair]?.[place];
      if (value !== undefined) addField(object, key, value, machine);
    }
    return object;
  }

  #add(machine: Machine, key: unknown, pair: number, item: unknown): void {
    checkKey(key);
    scanKey(key, machine);
    const group = this.#groups.get(tableKey(key));
    if (group?.pair === pair) return void group.items.push(item);
    if (group !== undefined) throw clash(key);
    const items = [item];
    machine.buildEntries(2);
    this.#groups.set(tableKey(key), {
      key,
      pair,
      place: this.#byPair[pair].push(items) - 1,
      items,
    });
  }
}

function membersOf(
  merge: (machine: Machine, items: List) => unknown,
): (machine: Machine, grouping: unknown, pair: number) => List {
  return (machine, grouping, pair) => {
    const groups = expect(grouping, Grouping).groupsOf(pair);
    machine.buildList(groups.length);
    return groups.map((items) => merge(machine, items));
  };
}

export const CONSTRUCTOR_PRIMITIVES = [
  primitive({
    name: '%range',
    parameters: ['from: any', 'to: any'],
    cost: 0,
    effects: stateful({ ...GIVES_SCALAR, result: 'fresh' }),
    body: range,
  }),
  primitive({
    name: '%array',
    parameters: ['values: array'],
    cost: 0,
    effects: stateful(REARRANGES),
    body: (machine, values) => {
      const items = splice(machine, values);
      checkLength(machine, items.length);
      return items;
    },
  }),
  primitive({
    name: '%enclose',
    parameters: ['value: any'],
    cost: 0,
    effects: stateful({ ...REARRANGES, raises: false }),
    body: (_, value) => (value === undefined ? value : [value]),
  }),
  // An object with fixed keys makes one group of its whole context.
  primitive({
    name: '%oneGroup',
    parameters: ['context: any'],
    cost: 0,
    effects: stateful(PASSES_ON),
    body: (machine, context) => (isList(context) ? groupContext(machine, context) : context),
  }),
  primitive({
    name: '%entries',
    parameters: ['entries: array'],
    cost: { buildsList: (entries: List) => entries.length },
    effects: { ...PASSES_ON, keeps: ['nested'] },
    body: fromEntries,
  }),
  // With no items an object is still built, from an undefined context.
  primitive({
    name: '%groupItems',
    parameters: ['items: array'],
    cost: 0,
    effects: stateful(REARRANGES),
    body: (_, items) => (items.length > 0 ? items : [undefined]),
  }),
  primitive({
    name: '%group',
    parameters: ['items: array', 'keys: array'],
    cost: 0,
    effects: stateful({ ...PASSES_ON, keeps: ['elements', 'text'] }),
    body: (machine, items, keys) =>
      noteOpaque(machine, new Grouping(machine, items, keys.map(expectList))),
  }),
  primitive({
    name: '%groups',
    parameters: ['grouping: any', 'pair: integer'],
    cost: 0,
    effects: stateful(REARRANGES),
    body: membersOf(groupContext),
  }),
  primitive({
    name: '%tupleGroups',
    parameters: ['grouping: any', 'pair: integer'],
    cost: 0,
    effects: stateful(REARRANGES),
    body: membersOf(mergeTuples),
  }),
  primitive({
    name: '%object',
    parameters: ['grouping: any', 'values: array'],
    cost: { buildsList: (_: unknown, values: List) => values.length },
    effects: stateful({ ...PASSES_ON, keeps: ['text', 'nested'] }),
    body: (machine, grouping, values) =>
      expect(grouping, Grouping).build(machine, values.map(expectList)),
  }),
];
