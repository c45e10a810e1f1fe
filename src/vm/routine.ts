import { spanAt, type Bytecode, type RoutineCode } from '../bytecode/bytecode.js';
import type { Decoded } from '../bytecode/decoded.js';
import { locate } from '../values/errors.js';
import type { List } from '../values/types.js';
import type { Callable, Semantics } from './contracts.js';
import type { Machine } from './machine.js';

/** Beside an Each whose loop has no filter, and so knows how many results to expect. */
export const RESULTS_MATCH_ELEMENTS = true;
/** Beside an operator whose operand on top of the stack was built by the instruction before. */
export const TOP_IS_TEMPORARY = true;

/** Does what the dispatch loop would for a routine that is starting. */
export type Translation = (
  machine: Machine,
  input: unknown,
  captured: List,
  base: number,
) => unknown;

/** A routine with all that its operands refer to at hand. */
export interface Routine extends RoutineCode {
  readonly bytecode: Bytecode;
  /** Its place among the bytecode's routines. */
  readonly index: number;
  readonly semantics: Semantics;
  /**
   * Beside each word of the code, what it refers to: a constant, Path, Shape, Callable and so on,
   * or else the number itself. Beside a Next's opcode is the work of one turn of its loop.
   */
  readonly operands: List;
  /** Stack slots: locals, operands, and one for the top when an instruction spills it. */
  readonly frameSize: number;
  /** The work of running through the code once. */
  readonly cost: number;
  /** Set once its program is hot. It serves the evaluations that are watched, or those that are not. */
  translation: { readonly run: Translation; readonly isWatched: boolean } | undefined;
}

/** The function that one of the routine's calls is linked to. */
export function calleeOf(
  routine: Routine,
  call: Decoded<'Call' | 'Invoke' | 'TailInvoke'>,
): Callable {
  return routine.operands[call.offset + 1] as Callable;
}

/** The routine that one of the routine's closures runs. */
export function bodyOf(routine: Routine, closure: Decoded<'Closure'>): Routine {
  return routine.operands[closure.offset + 1] as Routine;
}

/** Functions throw without a position; this is where errors get one. */
export function locateAt(error: unknown, routine: Routine, offset: number): unknown {
  return locate(error, routine.bytecode.source, spanAt(routine, offset));
}
