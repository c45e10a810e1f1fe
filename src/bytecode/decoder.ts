// The encoder mirrors this file: the same names in the same order.
import type { JsonValue } from '../values/types.js';
import { bytecodeError, invalidBytecode, type Bytecode, type RoutineCode } from './bytecode.js';
import { crc32 } from './checksum.js';
import { FORMAT_VERSION, MAGIC } from './encoder.js';

const CHECKSUM_LENGTH = 4;
/** `String.fromCharCode` takes its units as arguments, which the stack must hold. */
const TEXT_CHUNK = 4096;

/** Reads the container. What the code does is the verifier's business. */
export function decode(bytes: Uint8Array): Bytecode {
  // A test for the view and not the class, which differs from realm to realm.
  if (!ArrayBuffer.isView(bytes) || bytes.BYTES_PER_ELEMENT !== 1) {
    throw bytecodeError('foreign', 'Expected a stored program in a Uint8Array');
  }
  if (MAGIC.some((byte, i) => i < bytes.length && bytes[i] !== byte)) {
    throw bytecodeError(
      'foreign',
      'These bytes are not a stored program: they do not start with "JFVM"',
    );
  }
  const reader = new Reader(bytes, MAGIC.length, bytes.length - CHECKSUM_LENGTH);
  const version = reader.unsigned();
  if (version !== FORMAT_VERSION) {
    const advice = `this release reads format ${FORMAT_VERSION}. Upgrade json-formula-vm, or compile again`;
    throw bytecodeError(
      'version',
      `The stored program has format version ${version}, but ${advice}`,
    );
  }
  const length = reader.count();
  if (length < reader.remaining) throw invalidBytecode('there are bytes after its end');
  let checksum = 0;
  for (let i = 0; i < CHECKSUM_LENGTH; i++) checksum |= bytes[reader.end + i] << (8 * i);
  if (checksum !== crc32(bytes, reader.end)) {
    throw bytecodeError('checksum', 'The stored program is damaged: its checksum does not match');
  }
  const bytecode = reader.program();
  if (reader.remaining > 0) throw invalidBytecode('there are bytes after its last section');
  return bytecode;
}

class Reader {
  constructor(
    private readonly bytes: Uint8Array,
    private offset: number,
    readonly end: number,
  ) {}

  get remaining(): number {
    return this.end - this.offset;
  }

  program(): Bytecode {
    const language = this.text();
    const edition = this.text();
    const constants = parseConstants(this.text());
    const nameLists = this.list(() => this.list(() => this.text()));
    const functions = this.list(() => ({ name: this.text(), argumentCount: this.unsigned() }));
    const inlined = this.list(() => this.text());
    const routines = this.list(() => this.routine());
    const source = this.unsigned() === 0 ? undefined : this.text();
    if (source !== undefined) for (const { spans } of routines) this.spans(spans, source);
    return { language, edition, constants, nameLists, functions, inlined, routines, source };
  }

  routine(): RoutineCode & { spans: number[] } {
    const locals = this.unsigned();
    const code = new Int32Array(this.count());
    for (let i = 0; i < code.length; i++) code[i] = this.signed();
    return { locals, code, spans: [] };
  }

  spans(spans: number[], source: string): void {
    for (let left = this.count(), offset = 0; left > 0; left--) {
      offset += this.unsigned();
      const start = this.unsigned();
      const end = start + this.unsigned();
      if (end > source.length) throw invalidBytecode('a span lies outside the source');
      spans.push(offset, start, end);
    }
  }

  list<T>(item: () => T): T[] {
    const items = [];
    for (let left = this.count(); left > 0; left--) items.push(item());
    return items;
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
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      if (this.offset >= this.end) throw truncated();
      const byte = this.bytes[this.offset++];
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value >>> 0;
    }
    throw invalidBytecode('a number is too long');
  }

  /** A number of things that each take a byte or more, checked before anything is allocated. */
  count(): number {
    const count = this.unsigned();
    if (count > this.remaining) throw truncated();
    return count;
  }
}

function truncated(): Error {
  return bytecodeError('truncated', 'The stored program is truncated: it ends too soon');
}

function parseConstants(json: string): JsonValue[] {
  let constants: unknown;
  try {
    constants = JSON.parse(json);
  } catch {
    throw invalidBytecode('its constants are not JSON');
  }
  if (!Array.isArray(constants)) throw invalidBytecode('its constants are not a list');
  return constants as JsonValue[];
}
