// A batch that is read ahead of its turn is only attempted: at any error the attempt is given up,
// and the main reader takes that batch. So errors, their lines and recovery have one implementation.
import { Buffer } from 'node:buffer';
import { ByteReader } from '../../stream/bytes/byte-reader.js';
import { blocksOfLines } from '../../stream/pipeline.js';
import { RecordError } from '../../stream/record-error.js';
import type { Printer } from '../printer.js';
import { piecesOf, type Content } from './batches.js';

export interface Success {
  /** Has its buffer to itself, so that it can be moved between threads. */
  readonly output: Uint8Array<ArrayBuffer>;
  readonly lines: number;
  readonly verdict: boolean | undefined;
}

export type Attempt = (content: Content) => Success | undefined;

/** More output than this is left to the main reader, which writes as it goes. */
const MOST_OUTPUT = 8 * 2 ** 20;

/** `printer` must be used for nothing else. */
export function attemptsWith(printer: Printer): Attempt {
  const drain = blocksOfLines(printer.print, printer.ending);
  const output = Buffer.allocUnsafeSlow(MOST_OUTPUT);
  let idleReader: ByteReader | undefined;

  return (content) => {
    const reader = idleReader ?? new ByteReader(printer.subject, printer.readOptions);
    idleReader = undefined;
    printer.verdict = undefined;
    const { line } = reader;
    let size = 0;
    for (const piece of piecesOf(content)) {
      reader.push(piece);
      for (const block of drain(reader)) {
        if (block instanceof RecordError) return undefined;
        const start = size;
        size += Buffer.byteLength(block);
        if (size > MOST_OUTPUT) return undefined;
        if (typeof block === 'string') output.write(block, start);
        else output.set(block, start);
      }
    }
    if (!reader.isBetweenRecords) return undefined;
    idleReader = reader;
    const { verdict } = printer;
    return { output: new Uint8Array(output.subarray(0, size)), lines: reader.line - line, verdict };
  };
}
