// The meanings of functions that several languages have, for their dialects to choose from.
import { isList } from '../../values/types.js';
import { among, hasText } from './comparisons.js';
import { ALWAYS, anyOf, NEVER, type Scalar, type TextPlace, type View } from './conditions.js';
import type { Meaning } from './dialect.js';
import { elementOf, through, type Selection } from './selections.js';
import { truth, UNKNOWN, type Term } from './terms.js';

export const LOWER = ofText('lower', (text) => text.toLowerCase());
export const UPPER = ofText('upper', (text) => text.toUpperCase());

export function ofText(
  name: string,
  change: (text: string, locale: string | undefined) => string,
): View {
  return {
    name,
    convert: (value, locale): Scalar => (typeof value === 'string' ? change(value, locale) : value),
  };
}

export function textOf(term: Term): string | undefined {
  return term.kind === 'constant' && typeof term.value === 'string' ? term.value : undefined;
}

/** For a function of which nothing is known unless its first argument comes from the record. */
export function ofSelection(
  meaning: (value: Selection, ...rest: Parameters<Meaning>) => Term,
): Meaning {
  return (args, settings) =>
    args[0].kind === 'selection' ? meaning(args[0], args, settings) : UNKNOWN;
}

export function converting(view: View): Meaning {
  return ofSelection((value) => through(value, view));
}

/** Whether the first argument has the second in that place. Any other type raises an error. */
export function searching(place: TextPlace): Meaning {
  return ofSelection((value, [, sought]) => {
    const text = textOf(sought);
    return text === undefined ? UNKNOWN : truth(hasText(value, place, text), ALWAYS, ALWAYS);
  });
}

/** A literal with long integers. The index knows each by its nearest double, which `rounded` has. */
export const EXACT_LITERAL: Meaning = ([rounded, json]) => {
  if (rounded.kind !== 'constant') return UNKNOWN;
  try {
    // Forged code could give two values that have nothing in common.
    const exact: unknown = JSON.parse(textOf(json) ?? '');
    const { value } = rounded;
    const isSame =
      isList(exact) && isList(value)
        ? exact.length === value.length && exact.every((item, i) => item === value[i])
        : exact === value;
    return isSame ? rounded : UNKNOWN;
  } catch {
    return UNKNOWN;
  }
};

/** A length, which for an empty array and for nothing is 0 or an error. */
export const COUNT = ofSelection(({ given }) => ({ kind: 'count', given }));

/** Whether an array has an element, or a string a part, in a language where missing is null. */
export const CONTAINS: Meaning = ([container, sought]) => {
  if (
    container.kind === 'constant' &&
    Array.isArray(container.value) &&
    sought.kind === 'selection'
  )
    return truth(among(sought, container.value, true), ALWAYS);
  // Null may count as the empty string, which has that as a part.
  if (container.kind !== 'selection' || sought.kind !== 'constant' || sought.value === '')
    return truth(ALWAYS, ALWAYS);
  const text = container.origin === 'list' ? undefined : textOf(sought);
  const inText = text === undefined ? NEVER : hasText(container, 'substring', text);
  return truth(anyOf([among(elementOf(container), [sought.value], true), inText]), ALWAYS);
};
