// The encoder mirrors this file: the same names in the same order.
import type { JsonValue } from '../values/types.js';
import { invalidBytecode, type Bytecode, type FunctionUse, type RoutineCode } from './bytecode.js';
import { Reader } from './container.js';
import { PROGRAM_FORMAT } from './encoder.js';

const NO_SPANS: readonly number[] = [];

/** Reads the sections. What the code does is the verifier's business. */
export function decode(bytes: Uint8Array): Bytecode {
  const reader = new Reader(bytes, PROGRAM_FORMAT);
  const language = reader.name();
  const edition = reader.name();
  const constants = parseConstants(reader.text());
  const nameLists = reader.list(names);
  const functions = reader.list(functionUse);
  const inlined = names(reader);
  const routines = reader.list(routine);
  const source = reader.unsigned() === 0 ? undefined : reader.text();
  if (source !== undefined) for (const each of routines) each.spans = spans(reader, source);
  reader.finish();
  return { language, edition, constants, nameLists, functions, inlined, routines, source };
}

/** The language of a stored program, such as "jsonata", by which to choose the `load` for it. */
export function languageOf(bytes: Uint8Array): string {
  return new Reader(bytes, PROGRAM_FORMAT).text();
}

function name(reader: Reader): string {
  return reader.name();
}

function names(reader: Reader): string[] {
  return reader.list(name);
}

function functionUse(reader: Reader): FunctionUse {
  return { name: reader.name(), argumentCount: reader.unsigned() };
}

function routine(reader: Reader): RoutineCode & { spans: readonly number[] } {
  const locals = reader.unsigned();
  const code = new Int32Array(reader.count());
  for (let i = 0; i < code.length; i++) code[i] = reader.signed();
  return { locals, code, spans: NO_SPANS };
}

function spans(reader: Reader, source: string): number[] {
  const triples = new Array<number>(3 * reader.count());
  for (let i = 0, offset = 0; i < triples.length; i += 3) {
    triples[i] = offset += reader.unsigned();
    triples[i + 1] = reader.unsigned();
    triples[i + 2] = triples[i + 1] + reader.unsigned();
    if (triples[i + 2] > source.length) throw invalidBytecode('a span lies outside the source');
  }
  return triples;
}

function parseConstants(json: string): JsonValue[] {
  let constants: unknown;
  try {
    constants = JSON.parse(json);
  } catch {
    throw invalidBytecode('its constants are not JSON');
  }
  if (!Array.isArray(constants)) throw invalidBytecode('its constants are not a list');
  return constants as JsonValue[];
}
