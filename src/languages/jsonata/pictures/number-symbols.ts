import type { Budget } from '../../../values/budget.js';
import { quote } from '../../../values/describe.js';
import { detach } from '../../../values/strings.js';
import { jsonataError } from '../errors.js';

/** The properties of a decimal format (XPath F&O 3.1 §4.7.1), under their names as options. */
export const DEFAULT_SYMBOLS = {
  'decimal-separator': '.',
  'grouping-separator': ',',
  'exponent-separator': 'e',
  'pattern-separator': ';',
  'minus-sign': '-',
  'zero-digit': '0',
  digit: '#',
  percent: '%',
  'per-mille': '‰',
  infinity: 'Infinity',
  NaN: 'NaN',
};

type SymbolName = keyof typeof DEFAULT_SYMBOLS;
export type Symbols = Readonly<Record<SymbolName, string>>;

const NAMES = Object.keys(DEFAULT_SYMBOLS) as SymbolName[];
/** These are only ever written, never looked for in a picture. */
const MAY_BE_EMPTY: readonly SymbolName[] = ['minus-sign', 'infinity', 'NaN'];
/** Keeps the search for a symbol linear in the length of the picture. */
const MAX_SYMBOL_LENGTH = 100;
const NAME_WORK = 10;
const HIGHEST_ZERO = 0x10ffff - 9;

/** The symbols are copies, since a picture's analysis keeps them. */
export function readSymbols(budget: Budget, options: Readonly<Record<string, unknown>>): Symbols {
  const symbols = { ...DEFAULT_SYMBOLS };
  budget.charge(NAME_WORK * NAMES.length);
  for (const name of NAMES) {
    if (!Object.hasOwn(options, name)) continue;
    symbols[name] = budget.built(detach(checkSymbol(name, options[name])));
  }
  return symbols;
}

export function areSameSymbols(left: Symbols, right: Symbols): boolean {
  return left === right || NAMES.every((name) => left[name] === right[name]);
}

function checkSymbol(name: SymbolName, value: unknown): string {
  if (typeof value !== 'string') throw badOption(name, 'a string', typeOf(value));
  const shortest = MAY_BE_EMPTY.includes(name) ? 0 : 1;
  if (value.length < shortest || value.length > MAX_SYMBOL_LENGTH) {
    throw badOption(name, `${shortest} to ${MAX_SYMBOL_LENGTH} characters`, quote(value));
  }
  if (name === 'zero-digit' && value.codePointAt(0)! > HIGHEST_ZERO) {
    throw badOption(name, 'the first of ten consecutive characters', quote(value));
  }
  return value;
}

function typeOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  return Array.isArray(value) ? 'an array' : 'an object';
}

function badOption(name: SymbolName, expected: string, found: string): Error {
  return jsonataError('T0410', `Expected ${expected} for the option "${name}", found ${found}`);
}
