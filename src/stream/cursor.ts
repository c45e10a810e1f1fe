import type { Place } from './record-error.js';
import { isBlank } from './scanner.js';

const BYTE_ORDER_MARK = 0xfeff;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const RECORD_SEPARATOR = 0x1e;

/** Where a cursor is, for another reader to go on from. */
export interface Position {
  readonly line: number;
  /** Characters since the start of the line. */
  readonly offset: number;
  /** Characters since the start of the row. */
  readonly indent: number;
}

/** A position in a text that arrives in pieces, with its line and column. */
export class Cursor {
  text = '';
  at = 0;
  line = 1;
  /** Negative when the line began in an earlier piece. */
  private lineStart = 0;
  /** A row ends at a carriage return too. Rows guide recovery, but places are given in lines. */
  row = 1;
  private rowStart = 0;
  /** Whether the mark that starts each record of an RFC 7464 sequence has been among the blanks. */
  hasPassedSeparator = false;

  get indent(): number {
    return this.at - this.rowStart;
  }

  get offset(): number {
    return this.at - this.lineStart;
  }

  get followsReturn(): boolean {
    return this.rowStart > this.lineStart;
  }

  get place(): Place {
    return { line: this.line, column: this.offset + 1 };
  }

  /** Stays at the same place in the input, which is now the start of `text`. */
  continueIn(text: string): void {
    this.lineStart -= this.at;
    this.rowStart -= this.at;
    this.at = 0;
    this.text = text;
  }

  /** Passes input that was read elsewhere. */
  jumpTo({ line, offset, indent }: Position): void {
    this.line = line;
    this.lineStart = this.at - offset;
    this.rowStart = this.at - indent;
  }

  /** False at the end of the text. Files that were joined have byte-order marks between them. */
  skipBlanks(): boolean {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code === LINE_FEED) this.startLine(this.at + 1);
      else if (code === CARRIAGE_RETURN) this.startRow(this.at + 1);
      else if (code === BYTE_ORDER_MARK) this.overlook();
      else if (code === RECORD_SEPARATOR) this.hasPassedSeparator = true;
      else if (!isBlank(code)) return true;
    }
    return false;
  }

  moveTo(end: number): void {
    // Searching only the part passed keeps a long line of many records linear.
    const passed = this.text.slice(this.at, end);
    for (let at = passed.indexOf('\n'); at >= 0; at = passed.indexOf('\n', at + 1))
      this.startLine(this.at + at + 1);
    const afterReturn = passed.lastIndexOf('\r') + 1;
    if (afterReturn > 0 && this.at + afterReturn > this.rowStart)
      this.startRow(this.at + afterReturn);
    this.at = end;
  }

  private startLine(at: number): void {
    this.line++;
    this.lineStart = at;
    this.startRow(at);
  }

  private startRow(at: number): void {
    this.row++;
    this.rowStart = at;
  }

  /** Leaves a character out of the columns. */
  private overlook(): void {
    this.lineStart++;
    this.rowStart++;
  }
}
