import { Buffer } from 'node:buffer';
import { Cursor } from '../cursor.js';
import { malformed } from '../faults.js';
import type { ReadOptions } from '../options.js';
import { unreadable } from '../reader.js';
import { RecordError, type Place } from '../record-error.js';
import { sizeLimit, tooLarge } from '../record-size.js';
import { parseRecord, type ReadRecord, type TextReader } from '../record.js';
import { Scanner } from '../scanner.js';
import { BadItem } from './bad-item.js';
import { Envelope } from './envelope.js';

/** An item that is being read. */
interface Item {
  readonly line: number;
  readonly scanner: Scanner;
  readonly pieces: string[];
  size: number;
}

/** Splits text into the elements of the array that each document has at a path. */
export class ItemReader implements TextReader {
  readonly cursor = new Cursor();
  /** No line of an array stands on its own. */
  readonly isBetweenRecords = false;
  failure: RecordError | undefined;
  private readonly maxSize: number;
  private ended = false;
  private envelope: Envelope | undefined;
  private item: Item | undefined;
  private badItem: BadItem | undefined;

  constructor(
    private readonly path: readonly string[],
    private readonly options: ReadOptions,
  ) {
    this.maxSize = sizeLimit(options.maxRecordSize);
  }

  push(text: string): void {
    this.cursor.continueIn(text);
  }

  end(): void {
    this.ended = true;
    // A number at the very end is complete only when something follows it.
    this.push(' ');
  }

  reachRecord(): boolean {
    if (this.item !== undefined) return false;
    if (this.badItem !== undefined && !this.skip(this.badItem)) return false;
    while (this.failure === undefined) {
      if (this.envelope === undefined && !this.cursor.skipBlanks()) break;
      const envelope = (this.envelope ??= new Envelope(this.path));
      const { scanner } = envelope;
      const stop = envelope.scan(this.cursor.text, this.cursor.at);
      const place = this.moveTo(stop);
      if (envelope.isAtItem) return true;
      if (envelope.problem !== undefined) break;
      if (scanner.fault !== undefined) this.failure = unreadable(scanner.fault, place);
      else if (scanner.isComplete) this.envelope = undefined;
      else if (this.ended) this.failure = this.cutShort(scanner);
      else break;
    }
    return false;
  }

  passItem(): void {
    this.envelope!.passItem();
  }

  next(): ReadRecord | RecordError | undefined {
    if (this.reachRecord())
      this.item = { line: this.cursor.line, scanner: new Scanner(), pieces: [], size: 0 };
    if (this.item !== undefined) return this.read(this.item);
    const { envelope, cursor } = this;
    if (envelope?.problem === undefined) return undefined;
    const error = new RecordError('TypeError', 'no-items', envelope.problem, { line: cursor.line });
    envelope.problem = undefined;
    return error;
  }

  private read(item: Item): ReadRecord | RecordError | undefined {
    const { scanner, pieces, line } = item;
    const { text, at } = this.cursor;
    const stop = scanner.scan(text, at);
    const place = this.moveTo(stop);
    const piece = text.slice(at, this.cursor.at);
    pieces.push(piece);
    item.size += Buffer.byteLength(piece);
    if (item.size > this.maxSize) return this.refuse(item, tooLarge(this.maxSize, line));
    if (scanner.fault !== undefined) return this.refuse(item, unreadable(scanner.fault, place));
    if (!scanner.isComplete) {
      if (this.ended) this.failure = this.cutShort(scanner);
      return undefined;
    }
    this.item = undefined;
    this.passItem();
    return parseRecord(pieces.join(''), line, this.options);
  }

  private refuse({ line, pieces }: Item, error: RecordError): RecordError {
    this.item = undefined;
    this.badItem = new BadItem(line);
    for (const piece of pieces) this.badItem.skip(piece, 0);
    return error;
  }

  /** False until the item has been passed. */
  private skip(badItem: BadItem): boolean {
    const { cursor } = this;
    cursor.moveTo(badItem.skip(cursor.text, cursor.at));
    if (badItem.state === 'ended') {
      this.badItem = undefined;
      this.passItem();
    } else if (badItem.state === 'lost' || this.ended) {
      const cause = 'the brackets or quotes of this item do not pair up, so no more can be read';
      this.failure = unreadable(malformed(cause), { line: badItem.line });
    }
    return this.badItem === undefined;
  }

  /** Gives the place of `stop`, which is behind the cursor for a word begun in an earlier piece. */
  private moveTo(stop: number): Place {
    const { cursor } = this;
    cursor.moveTo(Math.max(stop, cursor.at));
    return { line: cursor.line, column: cursor.offset + 1 + stop - cursor.at };
  }

  private cutShort(scanner: Scanner): RecordError {
    const expected = scanner.isBetweenTokens ? scanner.expected : 'the end of a string';
    // The column leaves out the space that `end` added.
    const place = { line: this.cursor.line, column: this.cursor.offset };
    return unreadable(malformed(`expected ${expected}, but the input ends`), place);
  }
}
