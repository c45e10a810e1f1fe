import type { EvaluateOptions } from '../engine/options.js';
import type { Program } from '../engine/program.js';
import { projected } from '../stream/bytes/shortcuts/projection.js';
import { screened } from '../stream/bytes/shortcuts/screen.js';
import type { Line } from '../stream/pipeline.js';
import { WHOLE_RECORD, type ReadRecord, type Subject } from '../stream/record.js';
import { subjectOf } from '../stream/subject.js';
import { isList, isObject } from '../values/types.js';
import { engineOptions } from './engine-options.js';
import { languageNamed } from './languages.js';
import { RecordPrinter, type PrinterSettings } from './record-printer.js';

/** What `loadPrinter` makes the same printer from, on another thread. */
export interface PrinterSetup extends PrinterSettings {
  readonly language: string;
  readonly bytes: Uint8Array;
}

/** Runs the program on a record, and gives what to print. */
export class Printer extends RecordPrinter {
  /** A likely mistake: --csv was given an array of objects, and made a cell of each. */
  printedListAsRow = false;
  readonly subject: Subject;
  /** Whether records may be spread over threads. CSV has one header, and debugging has an order. */
  readonly isStateless: boolean;
  private readonly options: EvaluateOptions;

  constructor(
    readonly program: Program<unknown>,
    settings: PrinterSettings,
  ) {
    super(settings);
    const { flags, globals } = settings;
    this.options = { globals, bigIntegers: true };
    // A hint of a missing field lists the fields that there are.
    const { fields, shortcut } = flags.debug
      ? WHOLE_RECORD
      : this.withShortcut(subjectOf(program, globals));
    const isObserved = (): boolean => this.observer !== undefined;
    this.subject = {
      fields,
      get shortcut() {
        return isObserved() ? undefined : shortcut;
      },
    };
    this.isStateless = !flags.debug && !flags.csv;
  }

  setup(): PrinterSetup {
    return { ...this.settings, language: this.program.language, bytes: this.program.toBytes() };
  }

  private withShortcut(subject: Subject): Subject {
    const { filter, slurp, each, exitStatus } = this.settings.flags;
    if (filter) return screened(this.program, subject);
    const needsResults = slurp || each || exitStatus || !this.format.isPlainJson;
    return needsResults ? subject : projected(this.program, subject, this.format);
  }

  protected lineFor(record: ReadRecord): Line | undefined {
    if (this.settings.flags.filter) return this.match(record);
    return record.printed ?? this.result(record);
  }

  private match(record: ReadRecord): Line | undefined {
    if (!record.passes && !this.program.test(record.input, this.options)) return undefined;
    const line = this.format.match(record);
    this.verdict = true;
    return line;
  }

  private result({ input }: ReadRecord): Line | undefined {
    const result = this.program.evaluate(input, this.options);
    if (result === undefined) return undefined;
    const { csv, each } = this.settings.flags;
    const isSpread = each && isList(result);
    if (csv && !each)
      this.printedListAsRow ||= isList(result) && result.length > 0 && result.every(isObject);
    const text = isSpread ? this.format.results(result) : this.format.line(result);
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
