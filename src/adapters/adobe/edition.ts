// Edition 2.0, with the tracking calls and the debug output that Adobe's hosts expect.
import { EDITION_2_0 } from '../../languages/json-formula/editions/second.js';
import { toText } from '../../languages/json-formula/functions/conversion.js';
import { canHold } from '../../languages/json-formula/functions/objects.js';
import { forHost } from '../../library/host-functions.js';
import { byName, type Edition } from '../../library/library.js';
import { findField, hookOf } from '../../library/reads.js';
import { builtin, type FunctionRecord } from '../../library/records.js';
import { ownField } from '../../values/fields.js';
import { asList } from '../../values/lists.js';
import type { Relation } from '../../values/operators.js';
import { isList, unwrap } from '../../values/types.js';
import { LOOKS_UP } from '../../vm/effects.js';
import { Closure } from '../../vm/frames.js';
import type { Machine } from '../../vm/machine.js';
import { evaluateClosure } from '../../vm/scheduler.js';
import { bindCustom } from './custom-functions.js';
import { NO_ELEMENT, NO_FIELD, NO_FIELD_IN_ARRAY } from './debug-log.js';
import { EVALUATION, hostOf, isLenient } from './host.js';

type Key = string | number;

/** The hook is that of the value read, wherever it is found, and its exceptions pass as they are. */
function tracked(node: unknown, key: Key, value: unknown, machine: Machine): unknown {
  const hook = hookOf(value);
  if (hook !== undefined) {
    machine.charge(8);
    hook.call(value, node, key);
    machine.checkClock();
  }
  return value;
}

function missed(node: unknown, key: Key, machine: Machine): null {
  const { log } = hostOf(machine);
  if (typeof key === 'number') log.hint(NO_ELEMENT, key);
  else log.hint(isList(node) ? NO_FIELD_IN_ARRAY : NO_FIELD, key);
  return null;
}

function member(node: unknown, name: string, machine: Machine): unknown {
  const value = findField(node, name);
  return value === undefined ? missed(node, name, machine) : tracked(node, name, value, machine);
}

/** An index in brackets calls no hook. */
function element(node: unknown, index: number, machine: Machine): unknown {
  const value = asList(node)?.at(index);
  return value === undefined ? missed(node, index, machine) : value;
}

function lookUp(name: string, subject: unknown, key: Key, machine: Machine): unknown {
  if (!canHold(name, subject, key, machine)) return undefined;
  const value = typeof key === 'string' ? findField(subject, key) : asList(subject)?.[key];
  return tracked(subject, key, value, machine);
}

/**
 * By default malformed text is 0, except beside null or a boolean, where it has no order. So
 * `[?date >= "2024-01-01"]` passes over the records that have no date.
 */
function compare(left: unknown, relation: Relation, right: unknown, machine: Machine) {
  const isOrdering = relation !== '==' && relation !== '!=';
  const areTexts = typeof left === 'string' && typeof right === 'string';
  if (isOrdering && !areTexts && isLenient(machine)) {
    const [first, second] = [unwrap(left), unwrap(right)];
    if (hasNoOrder(first, second, machine) || hasNoOrder(second, first, machine)) return false;
  }
  return EDITION_2_0.semantics.compare(left, relation, right, machine);
}

function hasNoOrder(text: unknown, other: unknown, machine: Machine): boolean {
  if (typeof text !== 'string' || (other !== null && typeof other !== 'boolean')) return false;
  machine.scan(text);
  return Number.isNaN(Number(text));
}

const original = (name: string) => EDITION_2_0.builtins.get(name) as FunctionRecord;

const builtins = byName([
  ...EDITION_2_0.builtins.values(),
  builtin({
    ...original('value'),
    parameters: ['subject: any', 'key: string|integer'],
    // A miss writes to the log, which folding would not.
    effects: { ...LOOKS_UP, pure: false },
    body(machine, subject, key) {
      const value = lookUp('value', subject, key, machine);
      return value === undefined ? missed(subject, key, machine) : value;
    },
  }),
  builtin({
    ...original('hasProperty'),
    parameters: ['subject: any', 'key: string|integer'],
    body: (machine, subject, key) => lookUp('hasProperty', subject, key, machine) !== undefined,
  }),
  builtin({
    ...original('debug'),
    parameters: ['value: any', 'shown?: any|expression'],
    body(machine, value, shown = toText(machine, value)) {
      const entry = shown instanceof Closure ? evaluateClosure(machine, shown, value) : shown;
      hostOf(machine).log.add(forHost(entry, machine));
      return value;
    },
  }),
]);

/** For `search`, where a `$name` that the globals lack is a field. */
export const SEARCHING: Edition = {
  ...EDITION_2_0,
  builtins,
  bind: (record, argumentCount) =>
    (builtins.get(record.name) === record ? EDITION_2_0.bind : bindCustom)(record, argumentCount),
  semantics: {
    ...EDITION_2_0.semantics,
    member,
    element,
    compare,
    unbound: (name, current, machine) => member(current, name, machine),
  },
};

/** Where the caller passed no globals, a custom function may yet have set one. */
function writtenGlobal(name: string, _current: unknown, { states }: Machine): unknown {
  return ownField(states.get(EVALUATION)?.globals, name) ?? null;
}

/** For `compile`, which is told the names of the globals. One that is then left out is null. */
export const DECLARING: Edition = {
  ...SEARCHING,
  semantics: { ...SEARCHING.semantics, unbound: writtenGlobal },
};
