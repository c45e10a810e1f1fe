// JSON text whose integers keep their digits. Those that a double may round are BigInts.

/** 2^53 has 16 digits. */
const SIXTEEN_DIGITS = /\d{16}/;
const STRING_OR_NUMBER = /"|-?\d[\d.eE+-]*/g;
const LONG_INTEGER = /^-?\d{16,}$/;

/** A quick look, which also finds digits in strings and fractions. */
export function mayHoldLongInteger(json: string): boolean {
  return SIXTEEN_DIGITS.test(json);
}

/** `json` must be valid. */
export function holdsLongInteger(json: string): boolean {
  return quoteLongIntegers(json) !== json;
}

/** JSON.parse, but an integer beyond ±(2^53 - 1) with no fraction or exponent is a BigInt. */
export function parseExact(json: string): unknown {
  const rounded: unknown = JSON.parse(json);
  const quoted = quoteLongIntegers(json);
  return quoted === json ? rounded : restoreDigits(rounded, JSON.parse(quoted));
}

function quoteLongIntegers(json: string): string {
  if (!mayHoldLongInteger(json)) return json;
  let quoted = '';
  let copied = 0;
  for (let match; (match = STRING_OR_NUMBER.exec(json)) !== null;) {
    const [token] = match;
    if (token === '"') {
      STRING_OR_NUMBER.lastIndex = endOfString(json, match.index);
    } else if (LONG_INTEGER.test(token) && !Number.isSafeInteger(Number(token))) {
      quoted += `${json.slice(copied, match.index)}"${token}"`;
      copied = STRING_OR_NUMBER.lastIndex;
    }
  }
  return copied === 0 ? json : quoted + json.slice(copied);
}

type Container = Record<string | number, unknown>;

/** The two differ only where one has a number and the other its digits. Data may be very deep. */
function restoreDigits(rounded: unknown, quoted: unknown): unknown {
  const top = [rounded];
  const pending: unknown[] = [top, [quoted]];
  while (pending.length > 0) {
    const source = pending.pop() as Container;
    const target = pending.pop() as Container;
    for (const key of Array.isArray(target) ? target.keys() : Object.keys(target)) {
      const [value, twin] = [target[key], source[key]];
      if (typeof value === 'object' && value !== null) pending.push(value, twin);
      else if (typeof value === 'number' && typeof twin === 'string') target[key] = BigInt(twin);
    }
  }
  return top[0];
}

/** A loop, since a regular expression runs out of stack on a string with very many escapes. */
export function endOfString(json: string, start: number): number {
  let at = start + 1;
  while (json[at] !== '"') at += json[at] === '\\' ? 2 : 1;
  return at + 1;
}

export interface Layout {
  /** What each level is indented by. Without it, all is on one line. */
  readonly indent?: string;
  /** Sorts each object's keys. */
  readonly compareKeys?: (left: string, right: string) => number;
}

/** JSON.stringify, but a BigInt is its digits. It recurses: check the value's depth first. */
export function writeExact(value: unknown, layout: Layout = {}): string | undefined {
  return write(value, layout, layout.indent === undefined ? '' : '\n');
}

function write(given: unknown, layout: Layout, margin: string): string | undefined {
  const { toJSON } = (typeof given === 'object' && given ? given : {}) as { toJSON?: unknown };
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given) : given;
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = margin + (layout.indent ?? '');
  let members = '';
  if (Array.isArray(value)) {
    for (const item of value)
      members += `${members && ','}${inner}${write(item, layout, inner) ?? 'null'}`;
    return `[${members}${members && margin}]`;
  }
  const keys = Object.keys(value);
  for (const key of layout.compareKeys ? keys.sort(layout.compareKeys) : keys) {
    const text = write((value as Container)[key], layout, inner);
    if (text !== undefined)
      members += `${members && ','}${inner}${JSON.stringify(key)}:${margin && ' '}${text}`;
  }
  return `{${members}${members && margin}}`;
}
