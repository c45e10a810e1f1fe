// JSON.stringify throws for a BigInt, and says nothing beforehand of how long its text will be.
import { isList } from './types.js';

// eslint-disable-next-line no-control-regex
const MAY_NEED_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

/** The length of a string in JSON, with its quotes and escapes. */
export function quotedLength(text: string): number {
  let length = text.length + 2;
  for (let i = text.search(MAY_NEED_ESCAPE); i >= 0 && i < text.length; i++) {
    const unit = text.codePointAt(i) as number;
    if (unit > 0xffff) i++;
    else if (unit === 0x22 || unit === 0x5c || (unit >= 8 && unit <= 13 && unit !== 11)) length++;
    else if (unit < 0x20 || (unit & 0xf800) === 0xd800) length += 5;
  }
  return length;
}

/**
 * As JSON.stringify, but a BigInt is written as its digits. It is several times slower, and leaves
 * it to the caller to check the value's depth and size.
 */
export function writeJson(value: unknown, indent: number | string = 0): string | undefined {
  return write(value, '', typeof indent === 'number' ? ' '.repeat(indent) : indent, '\n');
}

function write(node: unknown, key: string, indent: string, margin: string): string | undefined {
  const value = inJson(node, key);
  if (typeof value === 'bigint' || value instanceof BigInt) return String(value);
  if (typeof value !== 'object' || value === null || isBoxed(value)) return JSON.stringify(value);
  const inner = margin + indent;
  const parts: string[] = [];
  if (isList(value)) {
    for (let i = 0; i < value.length; i++)
      parts.push(write(value[i], String(i), indent, inner) ?? 'null');
  } else {
    for (const [name, field] of Object.entries(value)) {
      const text = write(field, name, indent, inner);
      if (text !== undefined) parts.push(`${JSON.stringify(name)}:${indent && ' '}${text}`);
    }
  }
  const [open, close] = isList(value) ? '[]' : '{}';
  if (indent === '' || parts.length === 0) return open + parts.join(',') + close;
  return open + inner + parts.join(`,${inner}`) + margin + close;
}

function inJson(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value, key) : value;
}

function isBoxed(value: object): boolean {
  return value instanceof Number || value instanceof String || value instanceof Boolean;
}
