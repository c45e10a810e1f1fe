// Workers attempt batches ahead of their turn, and so does the main thread while it waits for one.
// One reader on the main thread goes through the input in order. It accepts an attempt only if it
// finds itself between records where that batch starts, and otherwise reads the batch itself.
import { setImmediate } from 'node:timers/promises';
import { ByteReader } from '../../stream/bytes/byte-reader.js';
import { blocksOfLines, placeDamage, type Block } from '../../stream/pipeline.js';
import type { RecordError } from '../../stream/record-error.js';
import { loadPrinter, type Printer } from '../printer.js';
import { attemptsWith, type Attempt, type Success } from './attempts.js';
import { piecesOf, type Content } from './batches.js';
import { Pool } from './pool.js';
import { Queue, type Batches, type Entry } from './queue.js';

/** Bounds the input and output that wait their turn. */
const BATCHES_A_THREAD = 8;

/** The threads of a run. */
export class Threads {
  private constructor(
    private readonly printer: Printer,
    private readonly size: number,
    private readonly pool: Pool,
    private readonly attemptHere: Attempt,
  ) {}

  /** `size` counts the main thread. */
  static async of(printer: Printer, size: number): Promise<Threads> {
    const setup = printer.setup();
    const pool = new Pool(size - 1, setup);
    return new Threads(printer, size, pool, attemptsWith(await loadPrinter(setup)));
  }

  /** Gives what `readChunks` would. `passed` hears of each batch that is done. */
  async *read(
    batches: Batches,
    passed?: (content: Content) => void,
  ): AsyncGenerator<Iterable<Block | RecordError>> {
    const { printer } = this;
    const reader = new ByteReader(printer.subject, printer.readOptions);
    const drain = blocksOfLines(printer.print, printer.ending);
    const queue = new Queue(batches, this.size * BATCHES_A_THREAD);
    // Where attempts keep failing, the main thread's would only be work done twice.
    let mayAttempt = true;
    try {
      for (let entry; (entry = await this.nextInTurn(queue, mayAttempt)) !== undefined;) {
        const { content, state } = entry;
        const isUsable = reader.isBetweenRecords && printer.observer === undefined;
        const success = isUsable ? entry.success : undefined;
        if (state === 'attempted') mayAttempt = success !== undefined;
        if (success === undefined) {
          for (const piece of piecesOf(content)) {
            reader.push(piece);
            yield drain(reader);
          }
        } else {
          reader.passLines(success.lines);
          printer.verdict = success.verdict ?? printer.verdict;
          yield [success.output];
        }
        passed?.(content);
      }
    } catch (error) {
      throw placeDamage(error, reader);
    } finally {
      queue.close();
    }
    reader.end();
    yield drain(reader);
  }

  /** Keeps every thread busy until the first batch is with no worker. */
  private async nextInTurn(queue: Queue, mayAttempt: boolean): Promise<Entry | undefined> {
    for (;;) {
      // Lets in answers and input.
      await setImmediate();
      const [first, ...later] = queue.entries;
      const free = later.filter(({ isShareable, state }) => isShareable && state === 'free');
      while (free.length > 0 && this.send(free[0], queue)) free.shift();
      if (first === undefined ? queue.isEnded : first.state !== 'sent') return queue.take();
      if (mayAttempt && free.length > 0) settle(free[0], this.attemptHere(free[0].content));
      else await queue.change();
    }
  }

  private send(entry: Entry, queue: Queue): boolean {
    const isSent = this.pool.offer(entry.content, (success) => {
      settle(entry, success);
      queue.notify();
    });
    if (isSent) entry.state = 'sent';
    return isSent;
  }
}

function settle(entry: Entry, success: Success | undefined): void {
  entry.state = 'attempted';
  entry.success = success;
}
