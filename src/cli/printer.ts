import type { EvaluateOptions } from '../engine/options.js';
import type { Program } from '../engine/program.js';
import type { ReadOptions } from '../stream/options.js';
import type { Line } from '../stream/pipeline.js';
import { WHOLE_RECORD, type ReadRecord, type Subject } from '../stream/record.js';
import { subjectOf } from '../stream/subject.js';
import { isList, isObject } from '../values/types.js';
import type { Flags } from './command.js';
import { engineOptions } from './engine-options.js';
import { Format } from './format.js';
import { languageNamed } from './languages.js';

/** Plain data, so that a worker can be sent it. */
export interface PrinterSettings {
  readonly flags: Flags;
  readonly globals: EvaluateOptions['globals'];
  readonly hasColour: boolean;
}

/** What `loadPrinter` makes the same printer from, on another thread. */
export interface PrinterSetup extends PrinterSettings {
  readonly language: string;
  readonly bytes: Uint8Array;
}

/** Runs the program on a record, and gives what to print. */
export class Printer {
  /** For -e: whether the last thing printed was true. Undefined until there is one. */
  verdict: boolean | undefined;
  /** A likely mistake: --csv was given an array of objects, and made a cell of each. */
  printedListAsRow = false;
  /** Hears of records on this thread, for as long as it gives true. */
  observer: ((record: ReadRecord) => boolean) | undefined;
  readonly subject: Subject;
  readonly ending: string;
  readonly readOptions: ReadOptions;
  /** Whether records may be spread over threads. CSV has one header, and debugging has an order. */
  readonly isStateless: boolean;
  private readonly options: EvaluateOptions;
  private readonly format: Format;

  constructor(
    private readonly program: Program<unknown>,
    private readonly settings: PrinterSettings,
  ) {
    const { flags, globals, hasColour } = settings;
    this.readOptions = flags;
    this.options = { globals, bigIntegers: true };
    this.format = new Format(flags, hasColour);
    this.ending = this.format.ending;
    // A hint of a missing field lists the fields that there are.
    this.subject = flags.debug ? WHOLE_RECORD : subjectOf(program, globals);
    this.isStateless = !flags.debug && !flags.csv;
  }

  readonly print = (record: ReadRecord): Line | undefined => {
    if (this.observer !== undefined && !this.observer(record)) this.observer = undefined;
    return this.settings.flags.filter ? this.match(record) : this.result(record);
  };

  setup(): PrinterSetup {
    return { ...this.settings, language: this.program.language, bytes: this.program.toBytes() };
  }

  private match(record: ReadRecord): Line | undefined {
    if (!this.program.test(record.input, this.options)) return undefined;
    const line = this.format.match(record);
    this.verdict = true;
    return line;
  }

  private result({ input }: ReadRecord): string | undefined {
    const result = this.program.evaluate(input, this.options);
    if (result === undefined) return undefined;
    const { csv, each } = this.settings.flags;
    const isSpread = each && isList(result);
    if (csv && !each)
      this.printedListAsRow ||= isList(result) && result.length > 0 && result.every(isObject);
    const text = isSpread ? this.format.results(result) : this.format.result(result);
    if (text === undefined) return undefined;
    const last = isSpread ? result.at(-1) : result;
    this.verdict = last !== false && last !== null;
    return text;
  }
}

export async function loadPrinter(setup: PrinterSetup): Promise<Printer> {
  const { load } = await languageNamed(setup.language).runtime();
  return new Printer(load(setup.bytes, engineOptions(setup.flags)), setup);
}
