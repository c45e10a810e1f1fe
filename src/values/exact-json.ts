// JSON text whose integers keep their digits. Those that a double may round are BigInts.

/** 2^53 has 16 digits. */
const SIXTEEN_DIGITS = /\d{16}/;
const STRING_OR_NUMBER = /"|[-.\d][\d.eE+-]*/g;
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
