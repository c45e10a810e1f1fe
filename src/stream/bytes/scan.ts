import { Buffer } from 'node:buffer';
import type { Position } from '../cursor.js';
import type { Subject } from '../record.js';
import type { Tape } from './builder.js';
import * as layout from './layout.js';
import type { PendingBytes } from './pending.js';
import { Origin, ScannedRecord } from './scanned-record.js';
import type { Simd } from './simd.js';

const { ENTRY_WORDS, KIND_BITS, PRINTED, RECORD, WINDOW_SIZE } = layout;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
/** A key or number that a window cuts is scanned again. A limit keeps tiny chunks linear. */
const MOST_RESCANNED = 1024;
const MOST_RESTARTED = WINDOW_SIZE / 4;

export interface ScanSettings {
  readonly subject: Subject;
  readonly bigIntegers: boolean;
  readonly readsItems: boolean;
  readonly maxSize: number;
}

/** Takes records from pending bytes with the SIMD scanner, for as long as it accepts them. */
export class Scan implements Tape, Position {
  tape = new Int32Array();
  tapeDoubles = new Float64Array();
  /** What a projection has made of the window. */
  private lines = Buffer.alloc(0);
  /** It can go no further than the first pending byte, once its records have been taken. */
  isRejected = false;
  /** Of the first pending byte. */
  line = 1;
  offset = 0;
  indent = 0;
  private readonly state = new Int32Array(layout.STATE_END / 4);
  /** How many of the pending bytes the scanner has been shown. */
  private shown = 0;
  /** The entries that have not been taken. */
  private tapeStart = 0;
  private tapeEnd = 0;
  private recordsLeft = 0;
  /** What the entries of records count their offsets and lines from. */
  private windowStart = 0;
  private firstLine = 1;
  private record!: ScannedRecord;

  constructor(
    private readonly simd: Simd,
    private readonly pending: PendingBytes,
    private readonly settings: ScanSettings,
  ) {}

  get isAfterItem(): boolean {
    return this.state[layout.IS_AFTER_ITEM] !== 0;
  }

  /** The first pending byte must start a record. */
  startAt({ line, offset, indent }: Position): void {
    this.line = line;
    this.offset = offset;
    this.indent = indent;
    this.isRejected = false;
    this.state.fill(0);
    this.takeFields();
  }

  next(): ScannedRecord | undefined {
    while (this.recordsLeft === 0) {
      if (this.isRejected || this.shown === this.pending.length) return undefined;
      this.scanWindow();
    }
    this.recordsLeft--;
    const { tape, record, windowStart } = this;
    let last = this.tapeStart;
    record.clear();
    record.firstEntry = last;
    if (tape[last] === PRINTED)
      record.printed = this.lines.subarray(tape[last + 2], tape[last + 3]);
    else while ((tape[last] & KIND_BITS) !== RECORD) last += ENTRY_WORDS;
    record.traits = tape[last];
    record.line = this.firstLine + tape[last + 1];
    record.start = windowStart + tape[last + 2];
    record.end = windowStart + tape[last + 3];
    this.tapeStart = last + ENTRY_WORDS;
    return record;
  }

  private takeFields(): void {
    const { subject, bigIntegers } = this.settings;
    this.record = new ScannedRecord(this.pending.bytes, new Origin(this, subject, bigIntegers));
    this.restartRecord();
  }

  /** Forgets what has been scanned of an unfinished record. */
  private restartRecord(): void {
    const isAfterItem = this.state[layout.IS_AFTER_ITEM];
    this.state.fill(0)[layout.IS_AFTER_ITEM] = isAfterItem;
    this.shown = this.tapeStart = this.tapeEnd = 0;
  }

  /** A shortcut needs a record in one window. The bound by new bytes keeps tiny chunks linear. */
  private get isWorthRestarting(): boolean {
    const { shown } = this;
    return shown <= Math.min(MOST_RESTARTED, 4 * (this.pending.length - shown));
  }

  private scanWindow(): void {
    const { simd, pending, state } = this;
    const { subject, readsItems, maxSize } = this.settings;
    const { fields, shortcut } = subject;
    if (fields !== this.record.origin.fields && this.shown < WINDOW_SIZE) this.takeFields();
    else if (shortcut !== undefined && this.isWorthRestarting) this.restartRecord();
    const start = pending.start + state[layout.RESUME_AT] - state[layout.SETTLED];
    const end = Math.min(pending.end, start + WINDOW_SIZE);

    simd.select(this.record.origin.tree);
    simd.state.set(state);
    pending.bytes.copy(simd.window, 0, start, end);
    const isAccepted = simd.scan(end - start, readsItems, maxSize, shortcut);
    state.set(simd.state);
    this.takeLines(state[layout.LINE_BYTES]);
    this.extendTape(simd.tape.subarray(0, state[layout.TAPE_WORDS]));

    this.recordsLeft = state[layout.RECORD_COUNT];
    this.windowStart = start;
    this.firstLine = this.line;
    this.settle(start + state[layout.SETTLED], state[layout.SETTLED_LINES]);
    this.record.continueIn(pending.bytes, pending.start);
    this.shown = end - pending.start;
    const rescanned = end - start - state[layout.RESUME_AT];
    this.isRejected = !isAccepted || this.shown > maxSize || rescanned > MOST_RESCANNED;
  }

  private takeLines(size: number): void {
    if (size > this.lines.length) this.lines = Buffer.allocUnsafe(2 * size);
    if (size > 0) this.simd.lines.copy(this.lines, 0, 0, size);
  }

  /** Keeps the entries of an unfinished record, and adds the window's. */
  private extendTape(entries: Int32Array): void {
    const kept = this.tape.subarray(this.tapeStart, this.tapeEnd);
    const needed = kept.length + entries.length;
    const isOutgrown = needed > this.tape.length;
    if (isOutgrown) {
      this.tape = new Int32Array(2 * needed);
      this.tapeDoubles = new Float64Array(this.tape.buffer);
    }
    if (isOutgrown || this.tapeStart > 0) this.tape.set(kept);
    this.tape.set(entries, kept.length);
    this.tapeEnd = needed;
    this.tapeStart = 0;
  }

  private settle(end: number, lines: number): void {
    const { pending, simd } = this;
    const passed = pending.bytes.subarray(pending.start, end);
    const lastLine = lines === 0 ? passed : passed.subarray(passed.lastIndexOf(LINE_FEED) + 1);
    const rowStart = lastLine.lastIndexOf(CARRIAGE_RETURN) + 1;
    const width = simd.countCodeUnits(lastLine);
    if (lines > 0) this.offset = this.indent = 0;
    this.offset += width;
    if (rowStart === 0) this.indent += width;
    else this.indent = simd.countCodeUnits(lastLine.subarray(rowStart));
    this.line += lines;
    pending.start = end;
  }
}
