// The usual slips of people who come from jq, and what to tell them.
import type { ReadRecord } from '../stream/record.js';
import { quote } from '../values/describe.js';
import { printable } from '../values/excerpt.js';
import { isList, isObject } from '../values/types.js';
import type { Invocation } from './arguments.js';
import { Failure, notice, Status } from './failure.js';
import { DATA_FILE, isReadableFile } from './files.js';
import { writeErr } from './output.js';
import type { Printer } from './printer.js';
import { withoutStrings } from './source-text.js';

/** jq calls these with no brackets. Alone or after a dot, all but two are likelier to be fields. */
const BARE_FUNCTION =
  /(?:\|\s*(length|keys|values|type|sort|reverse|unique|min|max|sum|avg|floor|ceil|abs)|(?:^\s*|\.)(length)|^\s*(keys))\b(?!\s*[(.:])/;

/** A field of an array is always null. */
const PIPED_ELEMENTS = /\[\*?\]\s*\|\s*(?!length\b)[A-Za-z_][\w.]*\s*$/;

const WHOLE_ARRAY =
  'A pipe passes on the whole array, which has no fields. For a field of each element, write list[*].name';

const ONE_ARRAY =
  'The input is one array, which --filter tests as a whole. To test each of its elements, add --items';

const ONE_ROW = 'An array of objects was printed as one row. For a row each, add --each';

/** Stops at an expression that can only be a file's name, before it waits for input. */
export function refuseFileAsExpression({ expression }: Invocation): void {
  if (expression === undefined || !isReadableFile(expression)) return;
  const isPath = /[/\\]/.test(expression) && DATA_FILE.test(expression);
  if (isPath) throw missingExpression(expression);
}

/** `data.json` is both a file's name and a valid expression, so only a failure shows the slip. */
export function explainFailure(failure: Failure, { expression, files }: Invocation): Failure {
  if (expression === undefined || !isReadableFile(expression)) return failure;
  const isSwapped = files.some((file) => file !== '-' && !isReadableFile(file));
  if (!DATA_FILE.test(expression) && failure.status !== Status.compile) return failure;
  if (failure.status === Status.io && !isSwapped) return failure;
  return missingExpression(expression, isSwapped);
}

function missingExpression(file: string, isSwapped = false): Failure {
  const fault = isSwapped ? 'The expression comes before the files' : 'The expression is missing';
  const name = printable(file);
  const example = DATA_FILE.test(file)
    ? `Run: jfvm EXPRESSION ${name}. The expression @ gives it all, or $ in JSONata.`
    : `To read the expression from it, use -f ${name}`;
  return new Failure(Status.usage, `${fault}: ${quote(file)} is a file`, example);
}

/** Watches a run for signs that it is not what was meant. */
export class Adviser {
  private count = 0;
  private firstIsArray = false;

  constructor(
    private readonly invocation: Invocation,
    private readonly printer: Printer,
  ) {
    printer.observer = (record) => this.observe(record);
  }

  /** The expression names a file, and the run is about to wait for the keyboard. */
  beforeRun(): void {
    const { files, flags } = this.invocation;
    if (files.length === 0 && !flags.nullInput && this.namesFile() && process.stdin.isTTY)
      throw missingExpression(this.invocation.expression!);
  }

  async afterFailure(): Promise<void> {
    await this.adviseOnArray();
  }

  async afterRun(): Promise<void> {
    const { expression } = this.invocation;
    if (this.printer.printedListAsRow) await warn(ONE_ROW);
    if (this.printer.verdict === true) return;
    await this.adviseOnArray();
    if (!this.namesFile()) return;
    // With no record to run on, the expression cannot have been of use.
    if (this.count === 0) throw missingExpression(expression!);
    await warn(`The expression may be missing: ${quote(expression!)} is a file`);
  }

  private async adviseOnArray(): Promise<void> {
    const { filter, items } = this.invocation.flags;
    if (filter && !items && this.count === 1 && this.firstIsArray) await warn(ONE_ARRAY);
  }

  private namesFile(): boolean {
    const { expression = '' } = this.invocation;
    return DATA_FILE.test(expression) && isReadableFile(expression);
  }

  private observe({ input }: ReadRecord): boolean {
    if (++this.count > 1) return false;
    this.firstIsArray = isList(input) && input.length > 0;
    const source = withoutStrings(this.printer.program.source ?? '');
    if (PIPED_ELEMENTS.test(source)) void warn(WHOLE_ARRAY);
    const name = BARE_FUNCTION.exec(source)?.slice(1).find(Boolean);
    if (name === undefined || new RegExp(`\\b${name}\\s*:`).test(source)) return true;
    if (!hasKey([input, this.invocation.globals], name)) {
      const call = this.callOf(name, source);
      void warn(`${name} names a field here, and the record has none. Did you mean ${call}?`);
    }
    return true;
  }

  private callOf(name: string, source: string): string {
    const owner = new RegExp(`(?<![\\w$.])([\\w$.]+)\\.${name}\\b`).exec(source)?.[1];
    if (this.printer.program.language !== 'jsonata') return `${name}(${owner ?? '@'})`;
    return `$${name === 'length' ? 'count' : name}(${owner ?? '$'})`;
  }
}

function warn(message: string): Promise<void> {
  return writeErr(notice(`Warning: ${message}`));
}

function hasKey(value: unknown, key: string): boolean {
  for (const pending = [value]; pending.length > 0;) {
    const next = pending.pop();
    if (isObject(next) && Object.hasOwn(next, key)) return true;
    if (isObject(next) || isList(next)) for (const part of Object.values(next)) pending.push(part);
  }
  return false;
}
