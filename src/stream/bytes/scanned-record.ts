import type { Buffer } from 'node:buffer';
import type { JsonValue } from '../../values/types.js';
import type { ReadRecord, Subject } from '../record.js';
import { decodeText, parseSource } from './decode.js';
import { HAS_LINE_ENDING } from './layout.js';

/** What the records of one scan have in common. */
export interface Origin {
  readonly subject: Subject;
  /** Those that the subject had at the time. */
  readonly fields: Subject['fields'];
  readonly bigIntegers: boolean;
}

/** A record that is known to be valid, and is still bytes but for its wanted fields. */
export class ScannedRecord implements ReadRecord {
  private decoded: string | undefined = undefined;
  private parsed: JsonValue | undefined = undefined;

  constructor(
    readonly bytes: Buffer,
    readonly start: number,
    readonly end: number,
    readonly line: number,
    readonly traits: number,
    /** Undefined when the whole record is wanted. */
    private readonly cutDown: JsonValue | undefined,
    private readonly origin: Origin,
  ) {}

  get input(): JsonValue {
    const { cutDown, origin } = this;
    return cutDown === undefined || origin.fields !== origin.subject.fields ? this.value : cutDown;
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
