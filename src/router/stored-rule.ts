// A rule as it lies in the bucket: its destination and its stored programs, in a checked container.
import { bytecodeError } from '../bytecode/bytecode.js';
import { Reader, Writer, type Format } from '../bytecode/container.js';
import { languageOf } from '../bytecode/decoder.js';
import { Environment } from '../engine/environment.js';
import { loadProgram } from '../engine/loading.js';
import type { CommonOptions } from '../engine/options.js';
import { internalsOf, type Program } from '../engine/program.js';
import { JMESPATH } from '../languages/jmespath/language.js';
import { JSON_FORMULA } from '../languages/json-formula/language.js';
import { createLanguage } from '../languages/jsonata/language.js';
import { describe, quote } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import { checkSubject } from './names.js';

export interface RoutingRule {
  /** The subject that matching events are published to. */
  readonly to: string;
  readonly test: Program<unknown>;
  /** Gives what is published in place of the event. */
  readonly select?: Program<unknown>;
}

export type Load = (bytes: Uint8Array) => Program<unknown>;

const FORMAT: Format = { name: 'routing rule', magic: 'JFRR', version: 1 };
const LANGUAGES = [JSON_FORMULA, JMESPATH, createLanguage()];
/** What JSONata's `$eval` compiles to. */
const NEEDS_PARSER = '%evaluator';

export function encodeRule({ to, test, select }: RoutingRule): Uint8Array {
  const writer = new Writer();
  writer.text(checkSubject(to, 'the destination'));
  writer.bytes(bytesOf(test));
  writer.unsigned(select === undefined ? 0 : 1);
  if (select !== undefined) writer.bytes(bytesOf(select));
  return writer.seal(FORMAT);
}

export function decodeRule(bytes: Uint8Array, load: Load): RoutingRule {
  const reader = new Reader(bytes, FORMAT);
  // Whoever can write to the bucket can forge a rule, so the subject is checked again.
  const to = checkSubject(reader.text(), 'the destination');
  const test = load(reader.bytes());
  const select = reader.unsigned() === 0 ? undefined : load(reader.bytes());
  reader.finish();
  return { to, test, select };
}

function bytesOf(program: Program<unknown>): Uint8Array {
  const main = internalsOf(program)?.main;
  if (main === undefined)
    throw invalidOption(
      `Expected a program from compile() or load(), but found ${describe(program)}`,
    );
  if (main.bytecode.functions.some(({ name }) => name === NEEDS_PARSER))
    throw invalidOption('A rule cannot use $eval(), since workers load no parser');
  return program.toBytes();
}

/** Loads a program of any language, with no parser. What one registers, no other sees. */
export function loaderFor(options: Pick<CommonOptions, 'limits' | 'jit'>): Load {
  const environments = new Map(
    LANGUAGES.map((language) => [language.name, new Environment(language, options)]),
  );
  return (bytes) => {
    const language = languageOf(bytes);
    const environment = environments.get(language);
    if (environment !== undefined) return loadProgram(bytes, environment);
    throw bytecodeError('language', `This release lacks the language ${quote(language)}`);
  };
}
