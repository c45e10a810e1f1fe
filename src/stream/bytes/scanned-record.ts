import type { Buffer } from 'node:buffer';
import type { JsonValue } from '../../values/types.js';
import type { ReadRecord, Subject } from '../record.js';
import { Builder, type Tape } from './builder.js';
import { decodeText, parseSource } from './decode.js';
import { FieldTree } from './field-tree.js';
import { HAS_LINE_ENDING, NOT_ASCII, PASSES } from './layout.js';

/** Below this size, a call into Node costs more than the decoding that it does. */
const SMALL_RECORD = 1024;

/** What the records have in common that were scanned for one list of fields. */
export class Origin {
  /** Those that the subject had at the time. */
  readonly fields: Subject['fields'];
  readonly tree: FieldTree;
  readonly builder: Builder;

  constructor(
    readonly source: Tape,
    readonly subject: Subject,
    readonly bigIntegers: boolean,
  ) {
    this.fields = subject.fields;
    this.tree = FieldTree.of(this.fields);
    this.builder = new Builder(source, this.tree, bigIntegers);
  }
}

/** A record that is known to be valid, and is still bytes. One object stands for each in turn. */
export class ScannedRecord implements ReadRecord {
  start = 0;
  end = 0;
  line = 0;
  traits = 0;
  /** Where the entries of its values start on the tape. */
  firstEntry = 0;
  printed: Buffer | undefined = undefined;
  private cutDown: JsonValue | undefined = undefined;
  private decoded: string | undefined = undefined;
  private parsed: JsonValue | undefined = undefined;
  /** The rest of the records that are in hand, from the first that was wanted whole. */
  private restText = '';
  private restEnd = 0;

  constructor(
    public bytes: Buffer,
    readonly origin: Origin,
  ) {}

  /** Comes before the records of each window, which end at `end`. */
  continueIn(bytes: Buffer, end: number): void {
    this.bytes = bytes;
    this.restText = '';
    this.restEnd = end;
  }

  /** Forgets what was made of the last record. */
  clear(): void {
    this.printed = this.cutDown = this.decoded = this.parsed = undefined;
  }

  get input(): JsonValue {
    const { tree, fields, subject, builder } = this.origin;
    if (tree.isWhole || fields !== subject.fields) return this.value;
    return (this.cutDown ??= builder.record(this.firstEntry, this.bytes, this.start));
  }

  get text(): string {
    return (this.decoded ??= this.decode());
  }

  get value(): JsonValue {
    return (this.parsed ??= parseSource(this.text, this.traits, this.origin.bigIntegers));
  }

  get isOneLine(): boolean {
    return (this.traits & HAS_LINE_ENDING) === 0;
  }

  get passes(): boolean {
    return (this.traits & PASSES) !== 0;
  }

  /** A way to the value once the bytes are gone, unless it has been parsed already. */
  deferValue(): (() => JsonValue) | undefined {
    if (this.parsed !== undefined) return undefined;
    const { text, traits } = this;
    const { bigIntegers } = this.origin;
    return () => parseSource(text, traits, bigIntegers);
  }

  private decode(): string {
    const { bytes, start, end, traits, restEnd } = this;
    if (!this.origin.tree.isWhole || traits & NOT_ASCII || end - start > SMALL_RECORD)
      return decodeText(bytes, start, end, traits);
    // Every record is going to be parsed, so they are decoded at once, a character for a byte.
    this.restText ||= bytes.toString('latin1', start, restEnd);
    const restStart = restEnd - this.restText.length;
    return this.restText.slice(start - restStart, end - restStart);
  }
}
