import type { EvaluateOptions } from '../engine/options.js';
import type { ReadOptions } from '../stream/options.js';
import type { Line } from '../stream/pipeline.js';
import type { ReadRecord, Subject } from '../stream/record.js';
import type { Flags } from './command.js';
import { Format } from './format.js';

/** Plain data, so that a worker can be sent it. */
export interface PrinterSettings {
  readonly flags: Flags;
  readonly globals: EvaluateOptions['globals'];
  readonly hasColour: boolean;
}

/** Gives what to print for each record: that of one program, or of a set of rules. */
export abstract class RecordPrinter {
  /** For -e: whether the last thing printed was true. Undefined until there is one. */
  verdict: boolean | undefined;
  /** Hears of records on this thread, for as long as it gives true. */
  observer: ((record: ReadRecord) => boolean) | undefined;
  /** The name of the input in hand. */
  file: string | undefined;
  /** How many errors it has reported itself, and gone on from. */
  failures = 0;
  abstract readonly subject: Subject;
  readonly ending: string;
  readonly readOptions: ReadOptions;
  protected readonly format: Format;

  constructor(protected readonly settings: PrinterSettings) {
    this.readOptions = settings.flags;
    this.format = new Format(settings.flags, settings.hasColour);
    this.ending = this.format.ending;
  }

  readonly print = (record: ReadRecord): Line | undefined => {
    if (this.observer !== undefined && !this.observer(record)) this.observer = undefined;
    return this.lineFor(record);
  };

  protected abstract lineFor(record: ReadRecord): Line | undefined;
}

export function wantsColour({ colorOutput, monochromeOutput }: Flags): boolean {
  if (monochromeOutput || colorOutput) return !monochromeOutput;
  const { NO_COLOR, TERM } = process.env;
  return process.stdout.isTTY === true && !NO_COLOR && TERM !== 'dumb';
}
