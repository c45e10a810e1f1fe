import { RECASING } from '../../../library/costs.js';
import { builtin } from '../../../library/records.js';
import { splitsPair } from '../../../values/code-points.js';
import { quote } from '../../../values/describe.js';
import { invalidOption } from '../../../values/errors.js';
import { detach } from '../../../values/strings.js';
import { GIVES_TEXT } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { SHORT_TEXT } from './text.js';

const WORD = /[^\s\d\p{P}]+/gu;
const WORD_WORK = 12;
const LOCALE_WORK = 250;

function capitalise(machine: Machine, text: string): string {
  // All the words are found, and held, before the first is paid for.
  if (text.length > SHORT_TEXT) machine.buildList(2 * text.length);
  return text.replace(WORD, (word) => {
    const firstLength = splitsPair(word, 1) ? 2 : 1;
    machine.charge(WORD_WORK);
    return word.slice(0, firstLength).toUpperCase() + word.slice(firstLength).toLowerCase();
  });
}

function fold(machine: Machine, text: string): string {
  const locale = machine.locale ?? machine.settings.locale;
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
    lastValidLocale = detach(String(locale));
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
    cost: RECASING,
    body: (_, text) => text.toUpperCase(),
  }),
  builtin({
    name: 'lower',
    parameters: ['text: string'],
    returns: 'string',
    summary: 'The text in small letters.',
    effects: GIVES_TEXT,
    cost: RECASING,
    body: (_, text) => text.toLowerCase(),
  }),
  builtin({
    name: 'proper',
    parameters: ['text: string'],
    returns: 'string',
    summary:
      'Each word with a capital and then small letters. Spaces, digits and punctuation part words.',
    effects: GIVES_TEXT,
    cost: { ...RECASING, perCharacter: 1.25 },
    body: capitalise,
  }),
  builtin({
    name: 'casefold',
    parameters: ['text: string'],
    returns: 'string',
    summary: "The text in a form for comparing without case, by the locale's rules.",
    effects: { ...GIVES_TEXT, pure: false },
    // The capitals are a second copy.
    cost: { ...RECASING, perCharacter: 1, buildsText: (text: string) => text.length },
    body: fold,
  }),
];
