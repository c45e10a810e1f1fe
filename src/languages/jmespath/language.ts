import type { Language } from '../../engine/environment.js';
import { bind, hasOnly, type Binder, type Coercion } from '../../library/binding.js';
import { hostRecords } from '../../library/host-functions.js';
import { byName, Library, type Edition } from '../../library/library.js';
import { hookOf } from '../../library/reads.js';
import { HOST, isList, typeBit, unwrap } from '../../values/types.js';
import { COMMUNITY_FUNCTIONS, ORIGINAL_FUNCTIONS } from './functions/index.js';
import { createSemantics } from './semantics.js';

export type JmesPathEdition = 'original' | 'community';

/** Nothing coerces, but an array of a host's fields stands for the array of their values. */
const unwrapElements: Coercion = (value, { elementTypes }, machine) => {
  if (!isList(value) || elementTypes.length === 0) return undefined;
  machine.buildList(value.length);
  const plain = Array.from(value, unwrap);
  return elementTypes.some((types) => hasOnly(plain, types, machine)) ? plain : undefined;
};

const bindStrictly: Binder = (record, argumentCount) => bind(record, argumentCount, unwrapElements);

const community: Edition = {
  name: 'community',
  semantics: createSemantics({ ordersStrings: false }),
  builtins: byName(COMMUNITY_FUNCTIONS),
  bind: bindStrictly,
};

const original: Edition = {
  name: 'original',
  semantics: createSemantics({ ordersStrings: true }),
  builtins: byName(ORIGINAL_FUNCTIONS),
  bind: bindStrictly,
  advice: (name) => (community.builtins.has(name) ? 'It needs the edition "community"' : undefined),
};

export const JMESPATH: Language = {
  name: 'jmespath',
  editions: [original.name, community.name],
  library: (edition, { functions }) =>
    new Library(edition === community.name ? community : original, hostRecords(functions)),
  finish: (result) => (isField(result) ? unwrap(result) : result),
};

/** A host's field is handed out as its value, but a Date or another class's instance as it is. */
function isField(value: unknown): boolean {
  return typeBit(value) === HOST && (Object.hasOwn(value as object, 'valueOf') || !!hookOf(value));
}
