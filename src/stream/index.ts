import type { Duplex } from 'node:stream';
import type { Program } from '../engine/program.js';
import type { RuleSet } from '../rules/rule-set.js';
import type { RuleId } from '../rules/stored.js';
import { DEFAULT_LIMITS } from '../values/limits.js';
import { encodeJson } from './bytes/encode.js';
import { projected } from './bytes/shortcuts/projection.js';
import { screened } from './bytes/shortcuts/screen.js';
import { onOneLine, toJson } from './json-text.js';
import { keep } from './kept-record.js';
import {
  matching,
  subjectOfRules,
  type MatchedRecord,
  type MatchRecordsOptions,
} from './matching.js';
import { checkOptions, type StreamOptions } from './options.js';
import { blocksOfLines, eachResult, readChunks, type Drain } from './pipeline.js';
import { RecordError } from './record-error.js';
import type { JsonRecord, Subject } from './record.js';
import { subjectOf } from './subject.js';
import type { RecordSource } from './text.js';
import { nodeTransform, webTransform, type WebTransform } from './transforms.js';

export { evaluateText, testText, type JsonText, type TextOptions } from './message.js';
export { RecordError };
export type {
  JsonRecord,
  MatchedRecord,
  MatchRecordsOptions,
  RecordSource,
  StreamOptions,
  WebTransform,
};

/** The records that pass the program's `test`. */
export function filterRecords(
  program: Program<unknown>,
  source: RecordSource,
  options?: StreamOptions,
): AsyncGenerator<JsonRecord, void> {
  const matches = eachResult((record) =>
    record.passes || program.test(record.input, options) ? keep(record) : undefined,
  );
  const subject = screened(program, subjectOf(program, options?.globals));
  return run(subject, source, matches, checkOptions(options));
}

/** The program's result for each record. A JSONata result of undefined is left out. */
export function mapRecords<Result>(
  program: Program<Result>,
  source: RecordSource,
  options?: StreamOptions,
): AsyncGenerator<Exclude<Result, undefined>, void> {
  const results = eachResult(({ input }) => program.evaluate(input, options));
  return run(
    subjectOf(program, options?.globals),
    source,
    results as Drain<Exclude<Result, undefined>>,
    checkOptions(options),
  );
}

/** The records that match any of the rules, with their ids. The set may change meanwhile. */
export function matchRecords<Id extends RuleId>(
  rules: RuleSet<Id>,
  source: RecordSource,
  options?: MatchRecordsOptions<Id>,
): AsyncGenerator<MatchedRecord<Id>, void> {
  const checked = checkOptions(options);
  const matches = eachResult(matching(rules, options));
  return run(subjectOfRules(rules, checked.globals), source, matches, checked);
}

/** A Node stream from JSON to the NDJSON of the records that match, spelled as they came. */
export function createFilterStream(program: Program<unknown>, options?: StreamOptions): Duplex {
  return nodeTransform(filterLines(program, checkOptions(options)));
}

/** A Node stream from JSON to the NDJSON of the results. */
export function createMapStream(program: Program<unknown>, options?: StreamOptions): Duplex {
  return nodeTransform(mapLines(program, checkOptions(options)));
}

/** As `createFilterStream`, for a web stream's `pipeThrough`. */
export function createWebFilterStream(
  program: Program<unknown>,
  options?: StreamOptions,
): WebTransform {
  return webTransform(filterLines(program, checkOptions(options)));
}

/** As `createMapStream`, for a web stream's `pipeThrough`. */
export function createWebMapStream(
  program: Program<unknown>,
  options?: StreamOptions,
): WebTransform {
  return webTransform(mapLines(program, checkOptions(options)));
}

function filterLines(program: Program<unknown>, options: StreamOptions) {
  const lines = blocksOfLines((record) => {
    if (!record.passes && !program.test(record.input, options)) return undefined;
    return record.isOneLine ? record : onOneLine(record.text);
  });
  const subject = screened(program, subjectOf(program, options.globals));
  return (source: RecordSource) => run(subject, source, lines, options);
}

function mapLines(program: Program<unknown>, options: StreamOptions) {
  const subject = projected(program, subjectOf(program, options.globals));
  const lines = blocksOfLines((record) => {
    if (record.printed !== undefined) return record.printed;
    const result = program.evaluate(record.input, options);
    return encodeJson(result, '', DEFAULT_LIMITS) ?? toJson(result);
  });
  return (source: RecordSource) => run(subject, source, lines, options);
}

async function* run<T>(
  subject: Subject,
  source: RecordSource,
  drain: Drain<T>,
  options: StreamOptions,
): AsyncGenerator<T, void> {
  for await (const outcomes of readChunks(source, options, drain, subject)) {
    for (const outcome of outcomes) {
      if (!(outcome instanceof RecordError)) yield outcome;
      else if (options.onError === undefined) throw outcome;
      else options.onError(outcome);
    }
  }
}
