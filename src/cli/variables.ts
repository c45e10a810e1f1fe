// The values of --arg, --argjson, --slurpfile and --rawfile.
import type { ReadOptions } from '../stream/options.js';
import { eachResult, readChunks } from '../stream/pipeline.js';
import { RecordError } from '../stream/record-error.js';
import type { RecordSource } from '../stream/text.js';
import { parseExact } from '../values/exact-json.js';
import { recordFailure, usage } from './failure.js';
import { nameOf, readInput } from './inputs.js';
import { readWholeText } from './raw-input.js';

/** An option and the two words after it. */
export interface Variable {
  readonly option: string;
  readonly name: string;
  readonly text: string;
}

export async function readVariables(
  variables: readonly Variable[],
  options: ReadOptions,
): Promise<Record<string, unknown>> {
  const entries = [];
  for (const variable of variables) {
    const { name } = variable;
    const value = await valueOf(variable, options);
    entries.push([name.startsWith('$') ? name : `$${name}`, value]);
  }
  return Object.fromEntries(entries) as Record<string, unknown>;
}

async function valueOf({ option, name, text }: Variable, options: ReadOptions): Promise<unknown> {
  try {
    if (option === '--arg') return text;
    if (option === '--rawfile') return await readWholeText(readInput(text), options);
    if (option === '--slurpfile') return await readValuesOf(text, options);
    const values = await readValues(text, {});
    if (values.length === 1) return values[0];
    throw usage(`--argjson ${name}: Expected exactly one JSON value`);
  } catch (error) {
    if (!(error instanceof RecordError)) throw error;
    throw option === '--argjson'
      ? usage(`--argjson ${name}: ${error.reason}`)
      : recordFailure(error, nameOf(text));
  }
}

/** The records of a file. */
export async function readValuesOf(
  path: string,
  { encoding, maxRecordSize }: ReadOptions,
): Promise<unknown[]> {
  try {
    return await readValues(readInput(path), { encoding, maxRecordSize });
  } catch (error) {
    throw error instanceof RecordError ? recordFailure(error, nameOf(path)) : error;
  }
}

async function readValues(source: RecordSource, options: ReadOptions): Promise<unknown[]> {
  const values = [];
  const drain = eachResult(({ text }) => parseExact(text));
  for await (const outcomes of readChunks(source, options, drain)) {
    for (const outcome of outcomes) {
      if (outcome instanceof RecordError) throw outcome;
      values.push(outcome);
    }
  }
  return values;
}
