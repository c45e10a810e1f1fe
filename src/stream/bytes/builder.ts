import type { Buffer } from 'node:buffer';
import type { JsonValue } from '../../values/types.js';
import { decodeAscii, decodeText, parseSource } from './decode.js';
import type { FieldTree } from './field-tree.js';
import * as layout from './layout.js';

const { ENTRY_WORDS, KIND_BITS, FIELD_SIZE_BITS } = layout;
const { NULL, FALSE, TRUE, NUMBER, STRING, ARRAY, OBJECT, CLOSE } = layout;

/** The scanner's entries, as words and as doubles. */
export interface Tape {
  readonly tape: Int32Array;
  readonly tapeDoubles: Float64Array;
}

/** Builds a record that is cut down to the wanted paths, from its entries on a tape. */
export class Builder {
  /** The first word of the next entry. */
  private at = 0;

  constructor(
    private readonly source: Tape,
    private readonly tree: FieldTree,
    private readonly bigIntegers: boolean,
  ) {}

  /** `record` is the offset in `bytes` at which the record starts. */
  record(firstEntry: number, bytes: Buffer, record: number): JsonValue {
    this.at = firstEntry;
    this.tree.noteUse();
    return this.value(bytes, record);
  }

  /** Kept small, so that V8 inlines the commonest kinds. */
  private value(bytes: Buffer, record: number): JsonValue {
    const { at } = this;
    const { tape, tapeDoubles } = this.source;
    const kind = tape[at];
    this.at = at + ENTRY_WORDS;
    if ((kind & KIND_BITS) === NUMBER) return tapeDoubles[(at >> 1) + 1];
    if (kind === OBJECT) return this.object(bytes, record);
    if (kind === STRING) return decodeAscii(bytes, record + tape[at + 2], record + tape[at + 3]);
    return this.otherValue(at, bytes, record);
  }

  private otherValue(at: number, bytes: Buffer, record: number): JsonValue {
    const { tape } = this.source;
    const kind = tape[at];
    if (kind === ARRAY) return this.array(bytes, record);
    if (kind === NULL) return null;
    if (kind === FALSE || kind === TRUE) return kind === TRUE;
    const text = decodeText(bytes, record + tape[at + 2], record + tape[at + 3], kind);
    return (kind & KIND_BITS) === STRING ? text : parseSource(text, kind, this.bigIntegers);
  }

  private array(bytes: Buffer, record: number): JsonValue {
    const { tape } = this.source;
    const array = [];
    while (tape[this.at] !== CLOSE) array.push(this.value(bytes, record));
    this.at += ENTRY_WORDS;
    return array;
  }

  /** A repeated key keeps its first place and takes its last value, as with JSON.parse. */
  private object(bytes: Buffer, record: number): JsonValue {
    const { tape } = this.source;
    const { names, writers } = this.tree;
    const object: Record<string, JsonValue> = {};
    while (tape[this.at] !== CLOSE) {
      const field = tape[this.at + 1] >> FIELD_SIZE_BITS;
      writers[field](object, names[field], this.value(bytes, record));
    }
    this.at += ENTRY_WORDS;
    return object;
  }
}
