import type { Buffer } from 'node:buffer';
import type { JsonValue } from '../../values/types.js';
import { decodeText, parseSource } from './decode.js';
import type { FieldTree } from './field-tree.js';
import * as layout from './layout.js';

const { ENTRY_WORDS, KIND_BITS, FIELD_SIZE } = layout;
const { NULL, FALSE, TRUE, NUMBER, STRING, SOURCE, ARRAY, CLOSE } = layout;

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

  private value(bytes: Buffer, record: number): JsonValue {
    const { tape } = this.source;
    const { at } = this;
    const kind = tape[at];
    this.at = at + ENTRY_WORDS;
    switch (kind & KIND_BITS) {
      case NUMBER:
        return this.source.tapeDoubles[(at >> 1) + 1];
      case STRING:
        return decodeText(bytes, record + tape[at + 2], record + tape[at + 3], kind);
      case SOURCE: {
        const source = decodeText(bytes, record + tape[at + 2], record + tape[at + 3], kind);
        return parseSource(source, kind, this.bigIntegers);
      }
      case NULL:
        return null;
      case FALSE:
        return false;
      case TRUE:
        return true;
      case ARRAY:
        return this.array(bytes, record);
      default:
        return this.object(bytes, record);
    }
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
      const field = (tape[this.at + 1] / FIELD_SIZE) | 0;
      writers[field](object, names[field], this.value(bytes, record));
    }
    this.at += ENTRY_WORDS;
    return object;
  }
}
