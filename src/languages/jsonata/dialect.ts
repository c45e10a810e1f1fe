// What JSONata's comparisons and functions accept, for the index of a rule set.
import { among } from '../../analysis/necessary/comparisons.js';
import {
  ALWAYS,
  both,
  IS_ANYTHING,
  IS_MISSING,
  IS_STRING,
} from '../../analysis/necessary/conditions.js';
import type { Dialect, Meaning, Ordering } from '../../analysis/necessary/dialect.js';
import {
  converting,
  COUNT,
  EXACT_LITERAL,
  LOWER,
  ofSelection,
  searching,
  textOf,
  UPPER,
} from '../../analysis/necessary/meanings.js';
import {
  elementOf,
  fieldOf,
  fits,
  listOf,
  RECORD,
  selection,
  type Selection,
} from '../../analysis/necessary/selections.js';
import { truth, truthOf, UNKNOWN, unlessTrue, type Term } from '../../analysis/necessary/terms.js';
import type { Settings } from '../../vm/machine.js';
import { isBound } from './bindings.js';
import { CONFIGURATION } from './configuration.js';
import { textNeededBy } from './regex-needs.js';

const ORDERING: Ordering = { ifTrue: 0, ifFalse: 0, ifMissing: IS_MISSING };
const PRESENT = IS_ANYTHING & ~IS_MISSING;

const isAmong: Meaning = ([sought, items]) => {
  if (sought.kind === 'selection' && items.kind === 'constant') {
    const constants = Array.isArray(items.value) ? items.value : [items.value];
    return truth(among(sought, constants, false), ALWAYS);
  }
  return sought.kind === 'constant' && items.kind === 'selection'
    ? truth(among(elementOf(items), [sought.value], false), ALWAYS)
    : truth(ALWAYS, ALWAYS);
};

const exists = ofSelection((value) => {
  // What is empty for want of `given` is undefined here, and never null.
  const given = value.mayBeEmpty ? ALWAYS : value.given;
  return truth(both(given, fits(value, PRESENT)), fits(value, IS_MISSING));
});

const items = ofSelection((value) => listOf(value));

const children = ofSelection((node, [, key]) => {
  const name = textOf(key);
  return name === undefined ? UNKNOWN : listOf(fieldOf(node, [name]));
});

/** A sequence is undefined when it is empty, and its item when it has only one. */
const sequence = ofSelection((list) => selection(elementOf(list).subject, 'either', list.given));

const substring = ofSelection((whole, [, start, length]) => {
  if (start.kind !== 'constant' || typeof start.value !== 'number') return UNKNOWN;
  if (start.value === 0) return { kind: 'edge', place: 'prefix', whole };
  const reachesEnd =
    length === undefined || (length.kind === 'constant' && length.value === -start.value);
  return start.value < 0 && Number.isInteger(start.value) && reachesEnd
    ? { kind: 'edge', place: 'suffix', whole }
    : UNKNOWN;
});

/** The context stands in for a first argument of the wrong type. A record with fields is no string. */
function withContext(meaning: Meaning): Meaning {
  return (args, settings) => {
    const [first] = args;
    const isField = first.kind === 'selection' && Boolean(first.subject?.path.length);
    return isField && args.at(-1) === RECORD ? meaning(args.slice(0, -1), settings) : UNKNOWN;
  };
}

/** A host's engine may read a pattern in any way. */
function matcher(literal: Term, { states }: Settings): Term {
  const text = textOf(literal);
  if (text === undefined || states?.get(CONFIGURATION)?.RegexEngine !== undefined) return UNKNOWN;
  return { kind: 'matcher', needs: textNeededBy(text) };
}

/** `~>` makes text of any value. */
function matching(value: Selection, pattern: Term): Term {
  if (pattern.kind !== 'matcher') return UNKNOWN;
  return truth(pattern.needs(value, PRESENT & ~IS_STRING), ALWAYS, ALWAYS, false);
}

const contains: Meaning = (args, settings) => {
  const [value, pattern] = args;
  return value.kind === 'selection' && pattern.kind === 'matcher'
    ? truth(pattern.needs(value, 0), ALWAYS, ALWAYS)
    : searching('substring')(args, settings);
};

const functions: Dialect['functions'] = {
  '%exact/2': EXACT_LITERAL,
  '%in/2': isAmong,
  '%exists/1': exists,
  '%children/2': children,
  '%candidates/2': children,
  '%items/1': items,
  '%stepItems/1': items,
  '%flatten/1': items,
  '%sequence/2': sequence,
  '%last/2': sequence,
  '%regex/1': ([literal], settings) => matcher(literal, settings),
  '%matches/2': ofSelection((value, [, literal], settings) =>
    matching(value, matcher(literal, settings)),
  ),
  '%chain/2': ofSelection((value, [, callee]) => matching(value, callee)),
  // It may make an empty sequence undefined.
  '%returned/2': ([value]) =>
    value.kind === 'truth'
      ? truth(value.ifTrue, value.ifFalse, unlessTrue(value), value.isBoolean)
      : UNKNOWN,
  '$exists/1': exists,
  '$count/1': COUNT,
  '$boolean/1'([value]) {
    const { ifTrue, ifFalse, ifMissing } = truthOf(value);
    return truth(ifTrue, ifFalse, ifMissing);
  },
  '$not/1'([value]) {
    const { ifTrue, ifFalse, ifMissing } = truthOf(value);
    return truth(ifFalse, ifTrue, ifMissing);
  },
  '$contains/2': contains,
  '$lowercase/1': converting(LOWER),
  '$uppercase/1': converting(UPPER),
  '$substring/2': substring,
  '$substring/3': substring,
  '$substring@/3': withContext(substring),
  '$substringBefore/2': ofSelection((whole) => ({ kind: 'edge', place: 'prefix', whole })),
  '$substringAfter/2': ofSelection((whole) => ({ kind: 'edge', place: 'suffix', whole })),
};

export const JSONATA_DIALECT: Dialect = {
  missingIsNull: false,
  wrapsInput: true,
  ordering: () => ORDERING,
  functions,
  isReplaced: (name, globals) => isBound(globals, name.slice(1)),
};
