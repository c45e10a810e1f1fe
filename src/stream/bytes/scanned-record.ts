import type { Buffer } from 'node:buffer';
import type { JsonValue } from '../../values/types.js';
import type { ReadRecord, Subject } from '../record.js';
import { Builder, type Tape } from './builder.js';
import { decodeText, parseSource } from './decode.js';
import { FieldTree } from './field-tree.js';
import { HAS_LINE_ENDING } from './layout.js';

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
  /** Where the entries of its values are on the tape, up to its own. */
  firstEntry = 0;
  lastEntry = 0;
  private cutDown: JsonValue | undefined = undefined;
  private decoded: string | undefined = undefined;
  private parsed: JsonValue | undefined = undefined;

  constructor(
    public bytes: Buffer,
    readonly origin: Origin,
  ) {}

  /** Forgets what was made of the last record. */
  clear(): void {
    this.cutDown = this.decoded = this.parsed = undefined;
  }

  get input(): JsonValue {
    const { tree, fields, subject, builder } = this.origin;
    if (tree.isWhole || fields !== subject.fields) return this.value;
    return (this.cutDown ??= builder.record(this.firstEntry, this.bytes, this.start));
  }

  get text(): string {
    return (this.decoded ??= decodeText(this.bytes, this.start, this.end, this.traits));
  }

  get value(): JsonValue {
    return (this.parsed ??= parseSource(this.text, this.traits, this.origin.bigIntegers));
  }

  get isOneLine(): boolean {
    return (this.traits & HAS_LINE_ENDING) === 0;
  }

  /** A way to the value once the bytes are gone, unless it has been parsed already. */
  deferValue(): (() => JsonValue) | undefined {
    if (this.parsed !== undefined) return undefined;
    const { text, traits } = this;
    const { bigIntegers } = this.origin;
    return () => parseSource(text, traits, bigIntegers);
  }
}
