import { builtin } from '../../../library/records.js';
import { quote } from '../../../values/describe.js';
import { invalidOption } from '../../../values/errors.js';
import type { Machine } from '../../../vm/machine.js';

const WORD = /[^\s\d\p{P}]+/gu;

/** Paid for beforehand at the text's own length, and afterwards for any growth, as from ß to SS. */
function recase(
  machine: Machine,
  text: string,
  change: (text: string) => string,
  workEach = 1,
): string {
  machine.scan(text);
  machine.buildText(text.length);
  machine.charge(text.length * workEach);
  const changed = change(text);
  if (changed.length > text.length) machine.buildText(changed.length - text.length);
  return changed;
}

const toUpper = (text: string): string => text.toUpperCase();
const toLower = (text: string): string => text.toLowerCase();

function capitalise(word: string): string {
  const [first] = word;
  return first.toUpperCase() + word.slice(first.length).toLowerCase();
}

function fold(text: string, locale: string): string {
  // The methods that take a locale are far slower, and English has no rules of its own.
  if (locale === 'en-US') return text.toUpperCase().toLowerCase();
  checkLocale(locale);
  return text.toLocaleUpperCase(locale).toLocaleLowerCase(locale);
}

let lastValidLocale = 'en-US';

export function checkLocale(locale: string): void {
  if (locale === lastValidLocale) return;
  try {
    new Intl.Locale(locale);
    lastValidLocale = locale;
  } catch {
    throw invalidOption(`Expected a locale such as "en-US", but found ${quote(String(locale))}`);
  }
}

export const CASING_FUNCTIONS = [
  builtin({
    name: 'upper',
    parameters: ['text: string'],
    returns: 'string',
    summary: 'The text in capitals.',
    body: (machine, text) => recase(machine, text, toUpper),
  }),
  builtin({
    name: 'lower',
    parameters: ['text: string'],
    returns: 'string',
    summary: 'The text in small letters.',
    body: (machine, text) => recase(machine, text, toLower),
  }),
  builtin({
    name: 'proper',
    parameters: ['text: string'],
    returns: 'string',
    summary:
      'Each word with a capital and then small letters. Spaces, digits and punctuation part words.',
    body: (machine, text) => recase(machine, text, (words) => words.replace(WORD, capitalise), 24),
  }),
  builtin({
    name: 'casefold',
    parameters: ['text: string'],
    returns: 'string',
    summary: "The text in a form for comparing without case, by the locale's rules.",
    impure: true,
    cost: 60,
    body: (machine, text) =>
      recase(machine, text, (cased) => fold(cased, machine.locale ?? machine.settings.locale), 4),
  }),
];
