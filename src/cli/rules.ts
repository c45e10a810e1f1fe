// --rules: many expressions, each with an id.
import { createRuleSet, type MatchOptions, type RuleSet } from '../rules.js';
import { subjectOfRules } from '../stream/matching.js';
import { WHOLE_RECORD, type ReadRecord, type Subject } from '../stream/record.js';
import { describe, quote } from '../values/describe.js';
import { FormulaError } from '../values/errors.js';
import { isObject } from '../values/types.js';
import type { Flags } from './command.js';
import { Failure, formulaFailure, Status } from './failure.js';
import { nameOf } from './inputs.js';
import { writeErr } from './output.js';
import { compilerFor } from './programs.js';
import { RecordPrinter, type PrinterSettings } from './record-printer.js';
import { readValuesOf } from './variables.js';

export async function obtainRules(path: string, flags: Flags): Promise<RuleSet> {
  const name = nameOf(path);
  const values = await readValuesOf(path, flags);
  const [sources] = values;
  if (values.length !== 1 || !isObject(sources)) {
    const found = values.length === 1 ? describe(sources) : `${values.length} documents`;
    const expected = 'Expected one JSON object of ids and expressions';
    throw new Failure(Status.io, `${name}: ${expected}, but found ${found}`);
  }
  const compile = await compilerFor(flags);
  const rules = createRuleSet();
  for (const [id, source] of Object.entries(sources)) {
    const place = `${name}: Rule ${quote(id)}`;
    if (typeof source !== 'string') {
      const reason = `Expected an expression as a string, but found ${describe(source)}`;
      throw new Failure(Status.io, `${place}: ${reason}`);
    }
    rules.set(id, await compile(source, place));
  }
  return rules;
}

/** A rule that fails does not stop the others. It is reported once, however often it fails. */
export class RulePrinter extends RecordPrinter {
  readonly subject: Subject;
  private readonly options: MatchOptions;
  private readonly failed = new Set<string>();
  private line = 0;

  constructor(
    private readonly rules: RuleSet,
    settings: PrinterSettings,
  ) {
    super(settings);
    const { flags, globals } = settings;
    this.subject = flags.debug ? WHOLE_RECORD : subjectOfRules(rules, globals);
    this.options = { globals, bigIntegers: true, onError: (error, id) => this.report(error, id) };
  }

  protected lineFor(record: ReadRecord): string | undefined {
    this.line = record.line;
    const ids = this.rules.match(record.input, this.options);
    if (ids.length === 0) return undefined;
    const text = this.format.matchWithIds(record, ids);
    this.verdict = true;
    return text;
  }

  private report(error: unknown, id: string): void {
    if (!(error instanceof FormulaError)) throw error;
    if (this.failed.has(id)) return;
    this.failures = this.failed.add(id).size;
    const place = `${this.file === undefined ? '' : `${this.file}:${this.line}: `}Rule ${quote(id)}`;
    void writeErr(formulaFailure(Status.evaluation, error, place));
  }
}
