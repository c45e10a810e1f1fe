// The decoder mirrors this file: the same names in the same order.
import type { Bytecode, RoutineCode } from './bytecode.js';
import { Writer, type Format } from './container.js';

export const FORMAT_VERSION = 1;
export const PROGRAM_FORMAT: Format = { name: 'program', magic: 'JFVM', version: FORMAT_VERSION };

export function encode(bytecode: Bytecode, strip: boolean): Uint8Array {
  const writer = new Writer();
  writer.text(bytecode.language);
  writer.text(bytecode.edition);
  writer.text(JSON.stringify(bytecode.constants));
  writer.list(bytecode.nameLists, (names) => writer.list(names, (name) => writer.text(name)));
  writer.list(bytecode.functions, ({ name, argumentCount }) => {
    writer.text(name);
    writer.unsigned(argumentCount);
  });
  writer.list(bytecode.inlined, (name) => writer.text(name));
  writer.list(bytecode.routines, (each) => routine(writer, each));
  const source = strip ? undefined : bytecode.source;
  writer.unsigned(source === undefined ? 0 : 1);
  if (source !== undefined) {
    writer.text(source);
    for (const each of bytecode.routines) spans(writer, each.spans);
  }
  return writer.seal(PROGRAM_FORMAT);
}

function routine(writer: Writer, { locals, code }: RoutineCode): void {
  writer.unsigned(locals);
  writer.unsigned(code.length);
  for (const word of code) writer.signed(word);
}

function spans(writer: Writer, triples: readonly number[]): void {
  writer.unsigned(triples.length / 3);
  for (let i = 0, offset = 0; i < triples.length; offset = triples[i], i += 3) {
    writer.unsigned(triples[i] - offset);
    writer.unsigned(triples[i + 1]);
    writer.unsigned(triples[i + 2] - triples[i + 1]);
  }
}
