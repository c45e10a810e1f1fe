import { BlockWriter } from '../stream/blocks.js';
import { attempt, blocksOfLines, eachResult, readChunks, type Block } from '../stream/pipeline.js';
import { RecordError } from '../stream/record-error.js';
import { parsedRecord } from '../stream/record.js';
import type { JsonValue } from '../values/types.js';
import type { Invocation } from './arguments.js';
import type { Flags } from './command.js';
import { Failure, formulaFailure, recordFailure, Status } from './failure.js';
import { refuseOutputAsInput } from './files.js';
import { nameOf, readInput, STANDARD_INPUT, type Watcher } from './inputs.js';
import { writeErr, writeOut } from './output.js';
import { Printer } from './printer.js';
import { Progress } from './progress.js';
import { hasThreads, readBlocks } from './reading.js';
import type { RecordPrinter } from './record-printer.js';
import { Adviser } from './slips.js';
import { holdYoungGeneration } from './v8-flags.js';

type Read<T> = (path: string, watch: Watcher) => AsyncIterable<Iterable<T | RecordError>>;

/** A run of fewer chunks than this is over before the heap has grown. */
const SHORT_RUN = 4;

/** One program, or set of rules, over all of the input. */
export class Run {
  private readonly flags: Flags;
  private readonly files: readonly string[];
  private readonly adviser: Adviser | undefined;
  private readonly progress = new Progress(process.stderr);
  private readonly skipped = { record: 0, file: 0 };
  private chunkCount = 0;
  /** That of the errors skipped so far. Bad input outranks a failed evaluation. */
  private status: number = Status.ok;

  constructor(
    private readonly printer: RecordPrinter,
    invocation: Invocation,
  ) {
    const { flags, files } = invocation;
    this.flags = flags;
    this.files = files.length > 0 ? files : [STANDARD_INPUT];
    this.adviser = printer instanceof Printer ? new Adviser(invocation, printer) : undefined;
  }

  /** Gives the exit status. */
  async complete(): Promise<number> {
    this.adviser?.beforeRun();
    try {
      if (this.flags.nullInput) await this.printOnce(null);
      else if (this.flags.slurp) await this.printOnce(await this.slurp());
      else await this.printEach();
    } catch (error) {
      this.progress.clear();
      if (error instanceof Failure && error.status === Status.evaluation)
        await this.adviser?.afterFailure();
      throw error;
    }
    this.progress.clear();
    await this.adviser?.afterRun();
    if (this.status === Status.ok && this.printer.failures > 0) return Status.evaluation;
    if (this.status === Status.ok)
      return this.flags.exitStatus && !this.printer.verdict ? Status.false : Status.ok;
    const counts = Object.entries(this.skipped)
      .filter(([, count]) => count > 0)
      .map(([unit, count]) => `${count} bad ${unit}${count === 1 ? '' : 's'}`);
    throw new Failure(this.status, `Skipped ${counts.join(' and ')}`);
  }

  private async printOnce(value: JsonValue): Promise<void> {
    // Only --filter reads the text, and it goes with -n but not with -s.
    const outcome = attempt(this.printer.print, parsedRecord(value, 'null', 1));
    if (outcome instanceof RecordError) throw formulaFailure(Status.evaluation, outcome);
    if (outcome === undefined) return;
    const writer = new BlockWriter(this.printer.ending);
    writer.add(outcome);
    await this.write(writer.take());
  }

  private async printEach(): Promise<void> {
    const { flags, printer } = this;
    refuseOutputAsInput(this.files, flags.skipErrors || flags.debug ? [1, 2] : [1]);
    const drain = blocksOfLines(printer.print, printer.ending);
    let read: Read<Block> = (path, watch) =>
      printer instanceof Printer
        ? readBlocks(path, printer, flags.jobs, watch)
        : readChunks(readInput(path, watch), flags, drain, printer.subject);
    if (flags.rawInput) {
      const { readLines } = await import('./raw-input.js');
      read = (path, watch) => readLines(readInput(path, watch), flags, drain);
    }
    await this.readFiles(read, (block) => this.write(block));
  }

  private async slurp(): Promise<JsonValue> {
    if (this.flags.rawInput) return this.slurpText();
    const values: JsonValue[] = [];
    const drain = eachResult(({ input }) => void values.push(input));
    // A path passes through arrays, so what is read of the array is read of each record.
    const { subject } = this.printer;
    await this.readFiles((path, watch) =>
      readChunks(readInput(path, watch), this.flags, drain, subject),
    );
    return values;
  }

  private async slurpText(): Promise<string> {
    const { readWholeText } = await import('./raw-input.js');
    const { flags } = this;
    let text = '';
    await this.readFiles(async function* (path, watch) {
      text = await readWholeText(readInput(path, watch), flags, text);
      yield [];
    });
    return text;
  }

  private async readFiles<T>(read: Read<T>, use?: (outcome: T) => Promise<void>): Promise<void> {
    for (const path of this.files) {
      const name = (this.printer.file = nameOf(path));
      const chunks = read(path, (done, size) => this.progress.show(name, done, size));
      for await (const outcomes of this.skippingBadFile(chunks, name)) {
        if (++this.chunkCount === SHORT_RUN && !hasThreads(this.printer)) holdYoungGeneration();
        for (const outcome of outcomes) {
          if (outcome instanceof RecordError)
            await this.skip('record', recordFailure(outcome, name));
          else await use?.(outcome);
        }
      }
    }
  }

  /** Catches the failures of reading alone: one of writing is never skipped. */
  private async *skippingBadFile<T>(chunks: AsyncIterable<T>, name: string): AsyncGenerator<T> {
    try {
      yield* chunks;
    } catch (error) {
      const failure = error instanceof RecordError ? recordFailure(error, name) : error;
      if (!(failure instanceof Failure)) throw failure;
      await this.skip('file', failure);
    }
  }

  private async skip(unit: 'record' | 'file', failure: Failure): Promise<void> {
    if (!this.flags.skipErrors) throw failure;
    this.skipped[unit]++;
    if (this.status !== Status.io) this.status = failure.status;
    this.progress.clear();
    await writeErr(failure);
  }

  private async write(block: Block): Promise<void> {
    if (block.length === 0) return;
    if (process.stdout.isTTY) this.progress.clear();
    await writeOut(block);
  }
}
