import type { EvaluateOptions } from '../engine/options.js';
import type { Program } from '../engine/program.js';
import { onOneLine, toJson } from '../stream/json-text.js';
import type { JsonRecord } from '../stream/reader.js';
import { resolveLimits, type Limits } from '../values/limits.js';
import { isList, isObject } from '../values/types.js';
import { colour } from './colour.js';
import type { Flags } from './command.js';

/** Plain data, so that a worker can be sent it. */
export interface PrinterSettings {
  readonly flags: Flags;
  readonly globals: EvaluateOptions['globals'];
  readonly hasColour: boolean;
}

/** Runs the program on a record, and gives the text to print. */
export class Printer {
  /** For -e: whether the last thing printed was true. Undefined until there is one. */
  verdict: boolean | undefined;
  /** A likely mistake: the only record was an array of objects, and it did not match. */
  filteredOnlyAnArray = false;
  private isFirst = true;
  private readonly options: EvaluateOptions;
  private readonly limits: Limits;

  constructor(
    private readonly program: Program<unknown>,
    private readonly settings: PrinterSettings,
  ) {
    this.options = { globals: settings.globals };
    this.limits = resolveLimits(settings.flags.limit);
  }

  readonly print = (record: JsonRecord): string | undefined =>
    this.settings.flags.filter ? this.match(record) : this.result(record);

  private match({ value, text }: JsonRecord): string | undefined {
    const matches = this.program.test(value, this.options);
    this.filteredOnlyAnArray = this.isFirst && !matches && isList(value) && isObject(value[0]);
    this.isFirst = false;
    if (!matches) return undefined;
    this.verdict = true;
    if (this.settings.flags.compactOutput) return this.paint(onOneLine(text));
    return this.paint(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);
  }

  private result({ value }: JsonRecord): string | undefined {
    const { rawOutput, compactOutput } = this.settings.flags;
    const result = this.program.evaluate(value, this.options);
    const isRaw = rawOutput && typeof result === 'string';
    const text = isRaw ? result : toJson(result, compactOutput ? 0 : 2, this.limits);
    if (text === undefined) return undefined;
    this.verdict = result !== false && result !== null;
    return isRaw ? text : this.paint(text);
  }

  private paint(json: string): string {
    return this.settings.hasColour ? colour(json) : json;
  }
}
