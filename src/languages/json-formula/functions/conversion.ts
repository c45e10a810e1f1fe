import { hint } from '../../../library/reads.js';
import { builtin } from '../../../library/records.js';
import { stringify } from '../../../values/documents.js';
import { invalidValue } from '../../../values/errors.js';
import { asList } from '../../../values/lists.js';
import { typeName, unwrap } from '../../../values/types.js';
import { GIVES_SCALAR, GIVES_TEXT, REARRANGES } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { asNumber, asText } from '../coercion.js';

const MOST_INDENT = 10;
const DIGITS: Record<number, RegExp | undefined> = {
  2: /^[01]+$/,
  8: /^[0-7]+$/,
  16: /^[\da-f]+$/i,
};

export function toText(machine: Machine, value: unknown, indent = 0): string {
  const plain = unwrap(value);
  if (typeof plain !== 'object') return asText(plain, machine) as string;
  return stringify(plain, machine, Math.max(0, Math.min(MOST_INDENT, indent)));
}

function parseInBase(text: string, base: number, machine: Machine): number | undefined {
  const digits = DIGITS[base];
  if (digits === undefined)
    throw invalidValue(`toNumber() expected the base 2, 8, 10 or 16, but found ${base}`);
  machine.scanUnits(8 + text.length, 8);
  const trimmed = text.trim();
  if (trimmed === '') return 0;
  const [, sign, whole, fraction = ''] = /^([+-]?)(\w*)(?:\.(\w+))?$/.exec(trimmed) ?? [];
  if (sign === undefined || !digits.test(whole + fraction)) return undefined;
  const part = [...fraction].reduceRight((rest, digit) => (rest + parseInt(digit, base)) / base, 0);
  const size = parseInt(`0${whole}`, base) + part;
  return Number.isFinite(size) ? (sign === '-' ? 0 - size : size) : undefined;
}

export const CONVERSION_FUNCTIONS = [
  builtin({
    name: 'toArray',
    parameters: ['value: any'],
    returns: 'array',
    summary: 'An array as it is, and anything else in an array of its own.',
    effects: { ...REARRANGES, raises: false },
    cost: { buildsList: () => 1 },
    body: (_, value) => asList(value) ?? [value],
  }),
  builtin({
    name: 'toNumber',
    parameters: ['value: any', 'base?: integer'],
    returns: 'number|null',
    summary:
      'The value as a number, or null if it is none. A string may be in base 2, 8, 10 or 16.',
    effects: GIVES_TEXT,
    body(machine, value, base = 10) {
      const plain = unwrap(value);
      if (typeof plain === 'bigint') return plain;
      const number =
        typeof plain === 'string' && base !== 10
          ? parseInBase(plain, base, machine)
          : asNumber(plain, machine);
      if (number === undefined && machine.watched)
        hint('toNumber() cannot convert', plain, machine);
      return number ?? null;
    },
  }),
  builtin({
    name: 'toString',
    parameters: ['value: any', 'indent?: integer'],
    returns: 'string',
    summary: 'A string as it is, and anything else as JSON.',
    effects: { ...GIVES_TEXT, reads: ['whole'] },
    body: toText,
  }),
  builtin({
    name: 'type',
    parameters: ['value: any'],
    returns: 'string',
    summary: '"number", "string", "boolean", "array", "object" or "null".',
    effects: { ...GIVES_SCALAR, raises: false },
    body: (_, value) => typeName(unwrap(value)),
  }),
];
