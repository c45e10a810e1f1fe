// A shortcut is a table with which the scanner answers for a program, where the record is plain
// enough. Any other record is built, and the program runs.
import { Buffer } from 'node:buffer';
import { internalsOf, type Program, type ProgramInternals } from '../../../engine/program.js';
import type { Machine } from '../../../vm/machine.js';
import { FIRST_ROW, SHORTCUT_SIZE } from '../layout.js';

export type Shortcut = Uint8Array;

/** Under limits no lower than these, nothing that a shortcut does could have broken them. */
const AMPLE_WORK = 1e6;
const AMPLE_SIZE = 1e7;
const AMPLE_MILLISECONDS = 1;

/** Undefined for a program that is watched, or whose limits may have a say. */
export function unobserved(program: Program<unknown>): ProgramInternals | undefined {
  const internals = internalsOf(program);
  if (internals === undefined) return undefined;
  const { limits, debug, track } = internals.environment.settings;
  const isAmple =
    limits.work >= Math.max(AMPLE_WORK, 2 * internals.main.cost) &&
    limits.size >= AMPLE_SIZE &&
    limits.dataDepth > 1 &&
    limits.timeout >= AMPLE_MILLISECONDS;
  return isAmple && debug === undefined && track !== true ? internals : undefined;
}

/** So that no rule of a language is written twice. Undefined if the question raises an error. */
export function askVm<T>(
  { environment }: ProgramInternals,
  question: (machine: Machine) => T,
): T | undefined {
  const machine = environment.idleMachine();
  machine.begin(null, undefined, undefined);
  try {
    return question(machine);
  } catch {
    return undefined;
  } finally {
    machine.end();
  }
}

/** Rows of one size, and then their texts. */
export class TableWriter {
  private readonly rows: Buffer;
  private readonly texts: Buffer[] = [];
  private size: number;

  constructor(kind: number, rowBytes: number) {
    this.size = FIRST_ROW + rowBytes;
    this.rows = Buffer.alloc(this.size);
    this.rows.writeInt32LE(kind);
  }

  writeDouble(offset: number, value: number): void {
    this.rows.writeDoubleLE(value, offset);
  }

  writeWords(offset: number, words: readonly number[]): void {
    words.forEach((word, i) => this.rows.writeInt32LE(word, offset + 4 * i));
  }

  addText(text: string): [offset: number, length: number] {
    const bytes = Buffer.from(text);
    this.texts.push(bytes);
    this.size += bytes.length;
    return [this.size - bytes.length, bytes.length];
  }

  /** Undefined if it is too large. */
  finish(): Shortcut | undefined {
    if (this.size > SHORTCUT_SIZE) return undefined;
    return Buffer.concat([this.rows, ...this.texts]);
  }
}
