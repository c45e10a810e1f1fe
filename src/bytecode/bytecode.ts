import { FormulaError } from '../values/errors.js';
import type { Span } from '../values/excerpt.js';
import type { JsonValue } from '../values/types.js';

/** A compiled program as plain data: what the compiler makes, and what the stored bytes hold. */
export interface Bytecode {
  readonly language: string;
  readonly edition: string;
  readonly constants: readonly JsonValue[];
  /** Field paths and objects' keys. */
  readonly nameLists: readonly (readonly string[])[];
  readonly functions: readonly FunctionUse[];
  /** Built-ins that were folded or turned into instructions, and so cannot be replaced by a host. */
  readonly inlined: readonly string[];
  /** The first is the whole expression; the others are its expression references and lambdas. */
  readonly routines: readonly RoutineCode[];
  readonly source: string | undefined;
}

export interface FunctionUse {
  readonly name: string;
  readonly argumentCount: number;
}

/** The constant of a Pick: an array or object whose every member is a path. */
export type PickedPaths = string[][] | Record<string, string[]>;

export interface RoutineCode {
  readonly locals: number;
  readonly code: Int32Array;
  /** Triples of an instruction's offset and its span's start and end, by offset. */
  readonly spans: readonly number[];
}

export function spanAt({ spans }: RoutineCode, offset: number): Span | undefined {
  let low = 0;
  let high = spans.length / 3;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[3 * middle] < offset) low = middle + 1;
    else high = middle;
  }
  return spans[3 * low] === offset
    ? { start: spans[3 * low + 1], end: spans[3 * low + 2] }
    : undefined;
}

type BytecodeFault =
  'foreign' | 'version' | 'truncated' | 'checksum' | 'invalid' | 'language' | 'link';

export function bytecodeError(fault: BytecodeFault, message: string): FormulaError {
  return new FormulaError('BytecodeError', `bytecode-${fault}`, message);
}

export function invalidBytecode(reason: string): FormulaError {
  return bytecodeError('invalid', `The stored program is invalid: ${reason}`);
}
