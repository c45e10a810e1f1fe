// The thread's one instance of the WebAssembly scanner. Its memory does not grow with the input:
// readers copy a window in, and take the tape and their state out, within one synchronous step.
import { Buffer } from 'node:buffer';
import { SCANNER } from '../../../generated/scanner.js';
import type { FieldTree } from './field-tree.js';
import * as layout from './layout.js';
import type { Shortcut } from './shortcuts/table.js';

const { FIELDS, LINES, LINES_SIZE, SHORTCUT, STACK, STATE, STATE_END, TAPE, WINDOW, WINDOW_SIZE } =
  layout;

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  scan(length: number, readsItems: boolean, maxSize: number, takesShortcut: boolean): number;
  countCodeUnits(length: number): number;
}

/** Only the DOM's types declare it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Exports };
};

const PAGE_SIZE = 65_536;
/** Names are compared a block at a time, which may run past the last. */
const BLOCK_SIZE = 16;

export class Simd {
  // Views of the memory, which are made anew when it grows.
  window!: Buffer;
  state!: Int32Array;
  tape!: Int32Array;
  tapeDoubles!: Float64Array;
  lines!: Buffer;
  private shortcut: Shortcut | undefined;
  private tree: FieldTree | undefined;
  private memory = new Uint8Array();

  constructor(private readonly exports: Exports) {
    this.reserve(FIELDS);
  }

  /** Comes before any use of the views. */
  select(tree: FieldTree): void {
    if (tree === this.tree) return;
    this.reserve(FIELDS + tree.bytes.length + BLOCK_SIZE);
    this.memory.set(tree.bytes, FIELDS);
    this.tree = tree;
  }

  clearState(): void {
    for (let word = 0; word < STACK / 4; word++) this.state[word] = 0;
  }

  /** Scans the start of the window. False if it has met something for the text reader. */
  scan(length: number, readsItems: boolean, maxSize: number, shortcut?: Shortcut): boolean {
    if (shortcut !== undefined && shortcut !== this.shortcut)
      this.memory.set((this.shortcut = shortcut), SHORTCUT);
    return this.exports.scan(length, readsItems, maxSize, shortcut !== undefined) !== 0;
  }

  /** The length of valid UTF-8 as a string. */
  countCodeUnits(bytes: Uint8Array): number {
    let count = 0;
    for (let at = 0; at < bytes.length; at += WINDOW_SIZE) {
      const part = bytes.subarray(at, at + WINDOW_SIZE);
      this.window.set(part);
      count += this.exports.countCodeUnits(part.length);
    }
    return count;
  }

  private reserve(size: number): void {
    if (size <= this.memory.length) return;
    const { memory } = this.exports;
    memory.grow(Math.ceil((size - memory.buffer.byteLength) / PAGE_SIZE));
    const { buffer } = memory;
    this.memory = new Uint8Array(buffer);
    this.window = Buffer.from(buffer, WINDOW, WINDOW_SIZE);
    this.state = new Int32Array(buffer, STATE, STATE_END / 4);
    this.tape = new Int32Array(buffer, TAPE, (SHORTCUT - TAPE) / 4);
    this.tapeDoubles = new Float64Array(buffer, TAPE, (SHORTCUT - TAPE) / 8);
    this.lines = Buffer.from(buffer, LINES, LINES_SIZE);
  }
}

let shared: Simd | undefined | null = null;

/** Undefined where WebAssembly or its SIMD is missing, forbidden or short of address space. */
export function sharedSimd(): Simd | undefined {
  if (shared !== null) return shared;
  try {
    const module = new WebAssembly.Module(Buffer.from(SCANNER, 'base64'));
    // WebAssembly's memory is little-endian, and typed arrays are as the machine is.
    const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
    shared = isLittleEndian ? new Simd(new WebAssembly.Instance(module).exports) : undefined;
  } catch {
    shared = undefined;
  }
  return shared;
}
