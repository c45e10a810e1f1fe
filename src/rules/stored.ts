// A stored rule set holds ids and stored programs. The index is made anew, so it cannot be forged.
import { Reader, Writer, type Format } from '../bytecode/container.js';
import type { Program } from '../engine/program.js';
import { describe, quote } from '../values/describe.js';
import { FormulaError, invalidOption } from '../values/errors.js';

export type RuleId = string | number;

const FORMAT: Format = { name: 'rule set', magic: 'JFRS', version: 1 };
const STRING_ID = 0;
const NUMBER_ID = 1;

/** What is needed of a Map, or of a rule set. */
interface Rules<Id> extends Iterable<[Id, Program<unknown>]> {
  readonly size: number;
  set(id: Id, program: Program<unknown>): unknown;
}

export function encodeRules(
  rules: Rules<RuleId>,
  options?: { readonly strip?: boolean },
): Uint8Array {
  const writer = new Writer();
  writer.unsigned(rules.size);
  for (const [id, program] of rules) {
    writer.unsigned(typeof id === 'string' ? STRING_ID : NUMBER_ID);
    writer.text(String(id));
    writer.bytes(program.toBytes(options));
  }
  return writer.seal(FORMAT);
}

/** `rules` is empty at first. */
export function decodeRules(
  bytes: Uint8Array,
  load: (bytes: Uint8Array) => Program<unknown>,
  rules: Rules<RuleId>,
): void {
  if (typeof load !== 'function')
    throw invalidOption(`Expected a function that loads a program, but found ${describe(load)}`);
  const reader = new Reader(bytes, FORMAT);
  const count = reader.count();
  for (let i = 0; i < count; i++) {
    const id = decodeId(reader);
    const stored = reader.bytes();
    try {
      rules.set(id, load(stored));
    } catch (error) {
      throw error instanceof FormulaError ? named(error, id) : error;
    }
    if (rules.size === i) throw reader.invalid(`it has the rule ${shown(id)} twice`);
  }
  reader.finish();
}

function decodeId(reader: Reader): RuleId {
  const type = reader.unsigned();
  const text = reader.text();
  if (type === STRING_ID) return text;
  if (type === NUMBER_ID && String(Number(text)) === text) return Number(text);
  throw reader.invalid('an id is neither a string nor a number');
}

function named(cause: FormulaError, id: RuleId): FormulaError {
  return new FormulaError(cause.name, cause.code, `Rule ${shown(id)}: ${cause.message}`, { cause });
}

function shown(id: RuleId): string {
  return typeof id === 'string' ? quote(id) : String(id);
}
