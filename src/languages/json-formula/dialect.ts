// What json-formula's comparisons and functions accept, for the index of a rule set.
import { hasText } from '../../analysis/necessary/comparisons.js';
import {
  allOf,
  ALWAYS,
  anyOf,
  IS_ANYTHING,
  IS_ARRAY,
  IS_MISSING,
  IS_OBJECT,
  IS_STRING,
  type View,
} from '../../analysis/necessary/conditions.js';
import type { Dialect, Meaning, Ordering } from '../../analysis/necessary/dialect.js';
import {
  CONTAINS,
  COUNT,
  EXACT_LITERAL,
  LOWER,
  ofSelection,
  ofText,
  textOf,
  UPPER,
} from '../../analysis/necessary/meanings.js';
import { fieldOf, fits, through, type Selection } from '../../analysis/necessary/selections.js';
import {
  constant,
  negation,
  truth,
  truthOf,
  UNKNOWN,
  unlessTrue,
} from '../../analysis/necessary/terms.js';
import { parseDecimal } from './coercion.js';
import { ENGINE_STATE } from './state.js';

const TEXT: View = { name: 'text', convert: (value) => String(value ?? '') };

/** Text that is no number stays text. */
const NUMBER: View = {
  name: 'number',
  convert(value) {
    if (typeof value !== 'string') return Number(value ?? 0);
    const number = parseDecimal(value);
    return Number.isFinite(number) ? number : value;
  },
};

const UNORDERED = IS_STRING | IS_ARRAY | IS_OBJECT;
const ORDERING: Ordering = { view: NUMBER, ifTrue: 0, ifFalse: UNORDERED, ifMissing: 0 };

/** Only the host's `toNumber` can tell what number some text is. */
const HOST_ORDERING: Ordering = {
  view: {
    name: 'numberUnlessText',
    convert: (value) => (typeof value === 'string' ? value : Number(value ?? 0)),
  },
  ifTrue: IS_STRING,
  ifFalse: UNORDERED,
  ifMissing: 0,
};

function asText(value: Selection): Selection {
  const last = value.subject?.views.at(-1);
  // An element that is picked after a view may be null again.
  return last === undefined || value.subject?.isPart ? through(value, TEXT) : value;
}

function casefold(usual: string): View {
  return ofText(`casefold[${usual}]`, (text, chosen) => {
    const locale = chosen ?? usual;
    return locale === 'en-US'
      ? text.toUpperCase().toLowerCase()
      : text.toLocaleUpperCase(locale).toLocaleLowerCase(locale);
  });
}

/** In edition 2.0 these give an array for an array, which is true whatever is in it. */
function affix(place: 'prefix' | 'suffix'): Meaning {
  return ofSelection((value, [, sought]) => {
    const text = textOf(sought);
    if (text === undefined) return UNKNOWN;
    return truth(hasText(asText(value), place, text, IS_ARRAY), ALWAYS, ALWAYS, false);
  });
}

function edge(place: 'prefix' | 'suffix'): Meaning {
  return ofSelection((value) => ({ kind: 'edge', place, whole: asText(value) }));
}

export const JSON_FORMULA_DIALECT: Dialect = {
  missingIsNull: true,
  ordering: ({ states }) =>
    states?.get(ENGINE_STATE)?.toNumber === undefined ? ORDERING : HOST_ORDERING,
  functions: {
    '%exact/2': EXACT_LITERAL,
    'true/0': () => constant(true),
    'false/0': () => constant(false),
    'null/0': () => constant(null),
    'not/1': ([condition]) => negation(condition),
    'and/*'(args) {
      const truths = args.map(truthOf);
      return truth(allOf(truths.map(({ ifTrue }) => ifTrue)), anyOf(truths.map(unlessTrue)));
    },
    'or/*'(args) {
      const truths = args.map(truthOf);
      return truth(anyOf(truths.map(({ ifTrue }) => ifTrue)), allOf(truths.map(unlessTrue)));
    },
    'contains/2': CONTAINS,
    'length/1': COUNT,
    'startsWith/2': affix('prefix'),
    'endsWith/2': affix('suffix'),
    'left/*': edge('prefix'),
    'right/*': edge('suffix'),
    'lower/1': ofSelection((value) => through(asText(value), LOWER)),
    'upper/1': ofSelection((value) => through(asText(value), UPPER)),
    'casefold/1': ofSelection((value, _, { locale }) => through(asText(value), casefold(locale))),
    'hasProperty/2': ofSelection((object, [, key]) => {
      const name = textOf(key);
      if (name === undefined) return UNKNOWN;
      const field = fieldOf(object, [name]);
      return truth(fits(field, IS_ANYTHING & ~IS_MISSING), fits(field, IS_MISSING));
    }),
  },
};
