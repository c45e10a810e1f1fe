// The decoder mirrors this file: the same names in the same order.
import type { Bytecode, RoutineCode } from './bytecode.js';
import { crc32 } from './checksum.js';

/** "JFVM" */
export const MAGIC = [0x4a, 0x46, 0x56, 0x4d];
export const FORMAT_VERSION = 1;

export function encode(bytecode: Bytecode, strip: boolean): Uint8Array {
  const body = new Writer([]);
  body.program(bytecode, strip);
  const header = new Writer([...MAGIC]);
  header.unsigned(FORMAT_VERSION);
  header.unsigned(body.bytes.length);
  const bytes = header.bytes.concat(body.bytes);
  const checksum = crc32(bytes, bytes.length);
  for (let shift = 0; shift < 32; shift += 8) bytes.push((checksum >>> shift) & 0xff);
  return new Uint8Array(bytes);
}

class Writer {
  constructor(readonly bytes: number[]) {}

  program(bytecode: Bytecode, strip: boolean): void {
    this.text(bytecode.language);
    this.text(bytecode.edition);
    this.text(JSON.stringify(bytecode.constants));
    this.list(bytecode.nameLists, (names) => this.list(names, (name) => this.text(name)));
    this.list(bytecode.functions, ({ name, argumentCount }) => {
      this.text(name);
      this.unsigned(argumentCount);
    });
    this.list(bytecode.inlined, (name) => this.text(name));
    this.list(bytecode.routines, (routine) => this.routine(routine));
    const source = strip ? undefined : bytecode.source;
    this.unsigned(source === undefined ? 0 : 1);
    if (source === undefined) return;
    this.text(source);
    for (const { spans } of bytecode.routines) this.spans(spans);
  }

  routine({ locals, code }: RoutineCode): void {
    this.unsigned(locals);
    this.unsigned(code.length);
    for (const word of code) this.signed(word);
  }

  spans(spans: readonly number[]): void {
    this.unsigned(spans.length / 3);
    for (let i = 0, offset = 0; i < spans.length; offset = spans[i], i += 3) {
      this.unsigned(spans[i] - offset);
      this.unsigned(spans[i + 1]);
      this.unsigned(spans[i + 2] - spans[i + 1]);
    }
  }

  list<T>(items: readonly T[], item: (value: T) => void): void {
    this.unsigned(items.length);
    items.forEach(item);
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
    for (; rest > 0x7f; rest >>>= 7) this.bytes.push((rest & 0x7f) | 0x80);
    this.bytes.push(rest);
  }
}
