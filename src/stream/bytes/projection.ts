// A program that only picks fields need not run at all: while the fields are there and are scalars,
// its JSON is fixed text around the record's own bytes. Any other record is left to the program.
import { Buffer } from 'node:buffer';
import { projectionOf } from '../../analysis/projection.js';
import type { PickedPaths } from '../../bytecode/bytecode.js';
import { internalsOf, type Program } from '../../engine/program.js';
import type { Limits } from '../../values/limits.js';
import type { ReadRecord, Subject } from '../record.js';
import { FieldTree } from './field-tree.js';
import * as layout from './layout.js';
import {
  CAPACITY,
  endJson,
  output,
  startOfJson,
  writeAscii,
  writeNumber,
  type EncodedJson,
} from './output.js';
import { ScannedRecord } from './scanned-record.js';

const { ARRAY, CLOSE, ENTRY_WORDS, FIELD_SIZE_BITS, KIND_BITS, NUMBER, STRING } = layout;
/** By their kinds. */
const WORDS = ['null', 'false', 'true'];
const ABSENT = -1;
const MOST_PICKS = 100;
/** Under limits no lower than this, no result that fits the output can break them. */
const AMPLE = 1e7;
/** Copying goes by words, and so may run over by most of one. */
const WORD_SIZE = 4;

const outputWords = viewOf(output);

export class Projection {
  /** For each field, where its entry is on the tape. */
  private readonly entries: Int32Array;
  private source: Buffer = output;
  private sourceWords = outputWords;

  /** `indent` is as for `toJson`. Undefined for a program that does more, or is being watched. */
  static of(program: Program<unknown>, subject: Subject, indent: string): Projection | undefined {
    const internals = internalsOf(program);
    if (internals === undefined) return undefined;
    const { limits, debug, track } = internals.environment.settings;
    const picks = projectionOf(internals.main);
    if (picks === undefined || debug !== undefined || track === true || !isAmple(limits))
      return undefined;
    const tree = FieldTree.of(subject.fields);
    const fields = Object.values(picks).map((path) => tree.fieldAt(path));
    if (fields.length === 0 || fields.length > MOST_PICKS || fields.includes(layout.NO_FIELD))
      return undefined;
    return new Projection(tree, fields, textsAround(picks, indent));
  }

  private constructor(
    private readonly tree: FieldTree,
    private readonly fields: readonly number[],
    /** What comes before each value, and after the last. */
    private readonly texts: readonly FixedText[],
  ) {
    this.entries = new Int32Array(tree.names.length);
  }

  /** What `encodeJson` would make of the program's result, or undefined to have the program run. */
  encode(record: ReadRecord): EncodedJson | undefined {
    if (!(record instanceof ScannedRecord && this.findEntries(record))) return undefined;
    const { fields, texts, entries } = this;
    let at = startOfJson();
    for (let i = 0; i < fields.length; i++) {
      const entry = entries[fields[i]];
      if (entry === ABSENT) return undefined;
      at = this.writeValue(record, entry, copy(texts[i].words, 0, texts[i].length, at));
    }
    const last = texts[fields.length];
    return endJson(copy(last.words, 0, last.length, at));
  }

  /** False if a path meets an array, or a key twice. */
  private findEntries({ origin, firstEntry, lastEntry }: ScannedRecord): boolean {
    if (origin.tree !== this.tree) return false;
    const { entries } = this;
    const { tape } = origin.source;
    for (let field = 0; field < entries.length; field++) entries[field] = ABSENT;
    for (let entry = firstEntry; entry < lastEntry; entry += ENTRY_WORDS) {
      if (tape[entry] === CLOSE) continue;
      const field = tape[entry + 1] >> FIELD_SIZE_BITS;
      if (tape[entry] === ARRAY || entries[field] !== ABSENT) return false;
      entries[field] = entry;
    }
    return true;
  }

  private writeValue({ origin, bytes, start }: ScannedRecord, entry: number, at: number): number {
    const { tape, tapeDoubles } = origin.source;
    const kind = tape[entry] & KIND_BITS;
    if (kind === NUMBER) return writeNumber(tapeDoubles[(entry >> 1) + 1], at);
    if (kind < WORDS.length) return writeAscii(WORDS[kind], at);
    // A string with no escapes is spelt as JSON.stringify would spell it.
    const end = start + tape[entry + 3] + 1;
    if (kind !== STRING || end + WORD_SIZE > bytes.length) return CAPACITY;
    if (bytes !== this.source) this.sourceWords = viewOf((this.source = bytes));
    return copy(this.sourceWords, start + tape[entry + 2] - 1, end, at);
  }
}

interface FixedText {
  readonly words: DataView;
  readonly length: number;
}

function textsAround(picks: PickedPaths, indent: string): FixedText[] {
  const [open, close] = Array.isArray(picks) ? '[]' : '{}';
  const lineBreak = indent && '\n';
  const before = Object.keys(picks).map((key, i) => {
    const label = open === '[' ? '' : `${JSON.stringify(key)}:${indent && ' '}`;
    return (i === 0 ? open : ',') + lineBreak + indent + label;
  });
  return [...before, lineBreak + close].map((text) => ({
    words: viewOf(Buffer.from(text + ' '.repeat(WORD_SIZE))),
    length: Buffer.byteLength(text),
  }));
}

function isAmple({ work, size, dataDepth, timeout }: Limits): boolean {
  return Math.min(work, size) >= AMPLE && dataDepth > 1 && timeout === Infinity;
}

function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function copy(source: DataView, start: number, end: number, at: number): number {
  if (at + end - start + WORD_SIZE > CAPACITY) return CAPACITY;
  for (let from = start, to = at; from < end; from += WORD_SIZE, to += WORD_SIZE)
    outputWords.setInt32(to, source.getInt32(from, true), true);
  return at + end - start;
}
