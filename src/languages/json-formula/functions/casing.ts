import { builtin } from '../../../library/records.js';
import { splitsPair } from '../../../values/code-points.js';
import { quote } from '../../../values/describe.js';
import { invalidOption } from '../../../values/errors.js';
import { GIVES_TEXT } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { SHORT_TEXT } from './text.js';

const WORD = /[^\s\d\p{P}]+/gu;
const WORD_WORK = 12;
const LOCALE_WORK = 250;

/** Paid for beforehand at the text's own length, and afterwards for any growth, as from ß to SS. */
function recase(
  machine: Machine,
  text: string,
  change: (text: string, machine: Machine) => string,
): string {
  machine.scan(text);
  machine.buildText(text.length);
  machine.charge(text.length);
  const changed = change(text, machine);
  if (changed.length > text.length) {
    machine.buildText(changed.length - text.length);
    // JavaScript converts such text twice, and by its slowest path.
    machine.charge(2 * text.length);
  }
  return changed;
}

const toUpper = (text: string): string => text.toUpperCase();
const toLower = (text: string): string => text.toLowerCase();

function capitalise(text: string, machine: Machine): string {
  // All the words are found, and held, before the first is paid for.
  if (text.length > SHORT_TEXT) machine.buildList(2 * text.length);
  return text.replace(WORD, (word) => {
    const firstLength = splitsPair(word, 1) ? 2 : 1;
    machine.charge(WORD_WORK);
    return word.slice(0, firstLength).toUpperCase() + word.slice(firstLength).toLowerCase();
  });
}

function fold(text: string, machine: Machine): string {
  const locale = machine.locale ?? machine.settings.locale;
  machine.charge(text.length);
  // The methods that take a locale are far slower, and English has no rules of its own.
  if (locale === 'en-US') return text.toUpperCase().toLowerCase();
  checkLocale(locale);
  machine.charge(LOCALE_WORK + 2 * text.length);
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
    effects: GIVES_TEXT,
    body: (machine, text) => recase(machine, text, toUpper),
  }),
  builtin({
    name: 'lower',
    parameters: ['text: string'],
    returns: 'string',
    summary: 'The text in small letters.',
    effects: GIVES_TEXT,
    body: (machine, text) => recase(machine, text, toLower),
  }),
  builtin({
    name: 'proper',
    parameters: ['text: string'],
    returns: 'string',
    summary:
      'Each word with a capital and then small letters. Spaces, digits and punctuation part words.',
    effects: GIVES_TEXT,
    body: (machine, text) => recase(machine, text, capitalise),
  }),
  builtin({
    name: 'casefold',
    parameters: ['text: string'],
    returns: 'string',
    summary: "The text in a form for comparing without case, by the locale's rules.",
    effects: { ...GIVES_TEXT, pure: false },
    body: (machine, text) => recase(machine, text, fold),
  }),
];
