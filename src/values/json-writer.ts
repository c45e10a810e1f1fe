// JSON.stringify throws for a BigInt, and says nothing beforehand of how long its text will be.
import { isList, type Fields } from './types.js';

// eslint-disable-next-line no-control-regex
const MAY_NEED_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

const BATCH = 4096;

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
  const plain = inJson(value, '');
  if (!isWritten(plain)) return undefined;
  const writer = new Writer(typeof indent === 'number' ? ' '.repeat(indent) : indent);
  writer.write(plain, '\n');
  return writer.finish();
}

/** Joins pieces in batches: joining at each level would copy what is deep once for every level. */
class Writer {
  private readonly batches: string[] = [];
  private pieces: string[] = [];

  constructor(private readonly indent: string) {}

  write(value: unknown, margin: string): void {
    if (typeof value === 'bigint' || value instanceof BigInt) this.add(String(value));
    else if (typeof value !== 'object' || value === null || isBoxed(value))
      this.add(JSON.stringify(value) ?? 'null');
    else this.writeMembers(value as Fields, this.indent && margin);
  }

  finish(): string {
    return this.batches.join('') + this.pieces.join('');
  }

  private writeMembers(container: Fields, margin: string): void {
    const isArray = isList(container);
    const [open, close] = isArray ? '[]' : '{}';
    const inner = margin + this.indent;
    let isFirst = true;
    for (const key of isList(container) ? container.keys() : Object.keys(container)) {
      const member = inJson(container[key], String(key));
      if (!isArray && !isWritten(member)) continue;
      this.add(`${isFirst ? open : ','}${inner}`);
      if (!isArray) this.add(`${JSON.stringify(key)}:${this.indent && ' '}`);
      this.write(member, inner);
      isFirst = false;
    }
    this.add(isFirst ? open + close : margin + close);
  }

  private add(piece: string): void {
    if (this.pieces.push(piece) < BATCH) return;
    this.batches.push(this.pieces.join(''));
    this.pieces = [];
  }
}

function isWritten(value: unknown): boolean {
  return value !== undefined && typeof value !== 'function' && typeof value !== 'symbol';
}

function inJson(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value, key) : value;
}

function isBoxed(value: object): boolean {
  return value instanceof Number || value instanceof String || value instanceof Boolean;
}
