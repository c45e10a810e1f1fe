// What stored programs and stored rule sets have in common: the numbers, lists and text that they
// are made of, and around those a magic word, a version, a length and a checksum.
import { bytecodeError } from './bytecode.js';
import { crc32 } from './checksum.js';

export interface Format {
  /** For messages. */
  readonly name: string;
  readonly magic: string;
  readonly version: number;
}

const CHECKSUM_LENGTH = 4;
/** `String.fromCharCode` takes its units as arguments, which the stack must hold. */
const TEXT_CHUNK = 4096;
const LONGEST_NAME = 64;

/** The names that were read last, by a hash. */
const names = new Array<string>(251).fill('');

export class Writer {
  private buffer = new Uint8Array(64);
  private length = 0;

  /** All that was written, in its container. */
  seal({ magic, version }: Format): Uint8Array {
    const whole = new Writer();
    for (let i = 0; i < magic.length; i++) whole.byte(magic.charCodeAt(i));
    whole.unsigned(version);
    whole.bytes(this.buffer.subarray(0, this.length));
    const checksum = crc32(whole.buffer, whole.length);
    for (let i = 0; i < CHECKSUM_LENGTH; i++) whole.byte(checksum >>> (8 * i));
    return whole.buffer.slice(0, whole.length);
  }

  list<T>(items: readonly T[], item: (value: T) => void): void {
    this.unsigned(items.length);
    items.forEach(item);
  }

  bytes(bytes: Uint8Array): void {
    this.unsigned(bytes.length);
    this.reserve(bytes.length + CHECKSUM_LENGTH);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** A varint for each UTF-16 unit, since UTF-8 cannot hold a lone surrogate. */
  text(text: string): void {
    this.unsigned(text.length);
    for (let i = 0; i < text.length; i++) this.unsigned(text.charCodeAt(i));
  }

  signed(value: number): void {
    this.unsigned(((value << 1) ^ (value >> 31)) >>> 0);
  }

  unsigned(value: number): void {
    let rest = value;
    for (; rest > 0x7f; rest >>>= 7) this.byte(rest | 0x80);
    this.byte(rest);
  }

  private byte(value: number): void {
    this.reserve(1);
    this.buffer[this.length++] = value;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(4 * this.length + count);
    larger.set(this.buffer);
    this.buffer = larger;
  }
}

export class Reader {
  private offset: number;
  private readonly end: number;

  /** Checks the container, and stands at the start of what is in it. */
  constructor(
    private readonly source: Uint8Array,
    private readonly format: Format,
  ) {
    const { name, magic } = format;
    // A test for the view and not the class, which differs from realm to realm.
    if (!ArrayBuffer.isView(source) || source.BYTES_PER_ELEMENT !== 1)
      throw bytecodeError('foreign', `Expected a stored ${name} in a Uint8Array`);
    for (let i = 0; i < magic.length && i < source.length; i++) {
      if (source[i] === magic.charCodeAt(i)) continue;
      const message = `These bytes are not a stored ${name}: they do not start with "${magic}"`;
      throw bytecodeError('foreign', message);
    }
    this.offset = magic.length;
    this.end = source.length - CHECKSUM_LENGTH;
    const version = this.unsigned();
    if (version !== format.version) {
      const advice = `this release reads format ${format.version}. Upgrade json-formula-vm, or compile again`;
      throw this.fault('version', `has format version ${version}, but ${advice}`);
    }
    if (this.count() < this.end - this.offset) throw this.invalid('there are bytes after its end');
    let checksum = 0;
    for (let i = 0; i < CHECKSUM_LENGTH; i++) checksum |= source[this.end + i] << (8 * i);
    if (checksum !== crc32(source, this.end))
      throw this.fault('checksum', 'is damaged: its checksum does not match');
  }

  finish(): void {
    if (this.offset < this.end) throw this.invalid('there are bytes after its last section');
  }

  /** Of the exact size, since a program keeps its lists. */
  list<T>(item: (reader: Reader) => T): T[] {
    const items = new Array<T>(this.count());
    for (let i = 0; i < items.length; i++) items[i] = item(this);
    return items;
  }

  bytes(): Uint8Array {
    const length = this.count();
    const start = this.source.byteOffset + this.offset;
    this.offset += length;
    return new Uint8Array(this.source.buffer, start, length);
  }

  /** Text that many programs have. They get one string, which is neither built nor kept twice. */
  name(): string {
    const { source, offset } = this;
    const length = source[offset];
    if (!(length <= LONGEST_NAME && offset + length < this.end)) return this.text();
    const slot = (31 * length + 7 * source[offset + 1] + source[offset + length]) % names.length;
    const known = names[slot];
    let same = 0;
    for (; same < known.length; same++) {
      const byte = source[offset + 1 + same];
      if (byte > 0x7f || byte !== known.charCodeAt(same)) break;
    }
    if (same !== length || same !== known.length) return (names[slot] = this.text());
    this.offset += 1 + length;
    return known;
  }

  text(): string {
    let text = '';
    for (let left = this.count(); left > 0; left -= TEXT_CHUNK) {
      const units = new Array<number>(Math.min(left, TEXT_CHUNK));
      for (let i = 0; i < units.length; i++) units[i] = this.unsigned();
      text += String.fromCharCode.apply(null, units);
    }
    return text;
  }

  signed(): number {
    const value = this.unsigned();
    return (value >>> 1) ^ -(value & 1);
  }

  unsigned(): number {
    const first = this.source[this.offset];
    if (first > 0x7f || this.offset >= this.end) return this.longUnsigned();
    this.offset++;
    return first;
  }

  private longUnsigned(): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      if (this.offset >= this.end) throw this.truncated();
      const byte = this.source[this.offset++];
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value >>> 0;
    }
    throw this.invalid('a number is too long');
  }

  /** A number of things that each take a byte or more, checked before anything is allocated. */
  count(): number {
    const count = this.unsigned();
    if (count > this.end - this.offset) throw this.truncated();
    return count;
  }

  invalid(reason: string): Error {
    return this.fault('invalid', `is invalid: ${reason}`);
  }

  private truncated(): Error {
    return this.fault('truncated', 'is truncated: it ends too soon');
  }

  private fault(fault: Parameters<typeof bytecodeError>[0], predicate: string): Error {
    return bytecodeError(fault, `The stored ${this.format.name} ${predicate}`);
  }
}
