// Where reading goes on after a malformed record. The syntax no longer says, so the layout does.
import { Scanner } from './scanner.js';

const LATER_LINE = /\n[ \t\r]*(?=[^ \t\r\n])/g;
const STARTS_VALUE = /[[{"\dtfn-]/;

/**
 * A record that was cut short runs on into those after it, and goes wrong only at the start of a
 * later line, or at the end of the input. Gives the offset where the next record starts, if so.
 * `record` is its text up to the fault, `found` the character there, and `indent` its own.
 */
export function startOfNextRecord(
  record: string,
  found: string | undefined,
  indent: number,
): number | undefined {
  const lastLine = record.slice(record.lastIndexOf('\n') + 1);
  const startsLine = lastLine.length < record.length && lastLine.trim() === '';
  if (found !== undefined && !(startsLine && lastLine.length <= indent && STARTS_VALUE.test(found)))
    return undefined;

  // When the cut came just before a value, the whole of the next line has passed for that value.
  LATER_LINE.lastIndex = 0;
  const second = LATER_LINE.exec(record);
  if (second === null || second[0].length - 1 > indent) return record.length;
  const start = LATER_LINE.lastIndex;
  if (LATER_LINE.test(record)) return record.length;
  const scanner = new Scanner();
  const end = scanner.scan(record, start);
  return scanner.isComplete && end === record.trimEnd().length ? start : record.length;
}

/** Tells which lines are the remains of a malformed record. */
export class Remains {
  constructor(
    private line: number,
    private readonly indent: number,
    /** Whether the record is known to take several lines. One of NDJSON ends with its line. */
    private spread: boolean,
    private lastCharacter: string,
  ) {}

  /** Takes in `text` if it is more of the record. It is a line, or a piece of one, unindented. */
  absorb(text: string, line: number, indent: number): boolean {
    if (line > this.line) {
      const isInside = indent > this.indent;
      const isAwaited = /[,:[{]/.test(this.lastCharacter);
      this.spread = this.spread
        ? isInside || isAwaited || /^[,\]}]/.test(text)
        : isInside && isAwaited;
      if (!this.spread) return false;
    }
    this.line = line;
    this.lastCharacter = text.trimEnd().slice(-1);
    return true;
  }
}
