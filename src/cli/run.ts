import type { Program } from '../engine/program.js';
import { attempt, blocksOfLines, eachResult, readChunks } from '../stream/pipeline.js';
import { RecordError } from '../stream/record-error.js';
import { parsedRecord } from '../stream/record.js';
import type { RecordSource } from '../stream/text.js';
import type { JsonValue } from '../values/types.js';
import type { Invocation } from './arguments.js';
import type { Flags } from './command.js';
import { Failure, formulaFailure, notice, recordFailure, Status } from './failure.js';
import { holdYoungGeneration } from './heap.js';
import { nameOf, readInput, STANDARD_INPUT } from './inputs.js';
import { writeErr, writeOut } from './output.js';
import { Printer, type PrinterSettings } from './printer.js';
import { Progress } from './progress.js';

type Read<T> = (source: RecordSource) => AsyncIterable<Iterable<T | RecordError>>;

const ONE_ARRAY =
  'Warning: The input is one array, which --filter tests as a whole. To select its items, leave out --filter and put the test in the expression';

/** One program over all of the input. */
export class Run {
  private readonly flags: Flags;
  private readonly files: readonly string[];
  private readonly settings: PrinterSettings;
  private readonly printer: Printer;
  private readonly progress = new Progress(process.stderr);
  private readonly skipped = { record: 0, file: 0 };
  /** That of the errors skipped so far. Bad input outranks a failed evaluation. */
  private status: number = Status.ok;

  constructor(
    private readonly program: Program<unknown>,
    { flags, files, globals }: Invocation,
  ) {
    this.flags = flags;
    this.files = files.length > 0 ? files : [STANDARD_INPUT];
    this.settings = { flags, globals, hasColour: wantsColour(flags) };
    this.printer = new Printer(program, this.settings);
  }

  /** Gives the exit status. */
  async complete(): Promise<number> {
    holdYoungGeneration();
    try {
      if (this.flags.nullInput) await this.printOnce(null);
      else if (this.flags.slurp) await this.printOnce(await this.slurp());
      else await this.readFiles(await this.blockReader(), (block) => this.write(block));
    } finally {
      this.progress.clear();
    }
    if (this.printer.filteredOnlyAnArray) await writeErr(notice(ONE_ARRAY));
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
    if (outcome !== undefined) await this.write(`${outcome}\n`);
  }

  private async slurp(): Promise<JsonValue[]> {
    const values: JsonValue[] = [];
    const drain = eachResult(({ value }) => void values.push(value));
    await this.readFiles((source) => readChunks(source, this.flags, drain));
    return values;
  }

  private async blockReader(): Promise<Read<string>> {
    const { flags, printer, program } = this;
    // Debugging output from several threads would be out of order.
    if (flags.jobs === undefined || flags.jobs === 1 || flags.debug)
      return (source) => readChunks(source, flags, blocksOfLines(printer.print));
    const [{ Pool }, { readInParallel }] = await Promise.all([
      import('./pool.js'),
      import('./parallel.js'),
    ]);
    const setup = { ...this.settings, language: program.language, bytes: program.toBytes() };
    const pool = new Pool(flags.jobs, setup);
    return (source) => readInParallel(source, flags, printer, pool);
  }

  private async readFiles<T>(read: Read<T>, use?: (outcome: T) => Promise<void>): Promise<void> {
    for (const path of this.files) {
      const name = nameOf(path);
      const source = readInput(path, (done, size) => this.progress.show(name, done, size));
      for await (const outcomes of this.skippingBadFile(read(source), name)) {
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

  private async write(text: string): Promise<void> {
    if (text === '') return;
    if (process.stdout.isTTY) this.progress.clear();
    await writeOut(text);
  }
}

function wantsColour({ colorOutput, monochromeOutput }: Flags): boolean {
  if (monochromeOutput || colorOutput) return !monochromeOutput;
  const { NO_COLOR, TERM } = process.env;
  return process.stdout.isTTY === true && !NO_COLOR && TERM !== 'dumb';
}
