// The tests that a record must pass for a program to be true of it.
import type { Bytecode } from '../../bytecode/bytecode.js';
import { decodeRoutine } from '../../bytecode/verifier.js';
import { allOf, conjunctsOf, type Condition } from './conditions.js';
import { Interpreter, type Surroundings } from './interpreter.js';

/** Conditions are walked by recursion. */
const DEEPEST = 600;
/** A condition may be this many times as large as its program. */
const GROWTH = 4;

export function necessaryCondition(bytecode: Bytecode, surroundings: Surroundings): Condition {
  const most = GROWTH * sizeOf(bytecode);
  const condition = new Interpreter(decodeRoutine(bytecode, 0), surroundings, most).run();
  const isModest = ({ size, depth }: Condition): boolean => size <= most && depth <= DEEPEST;
  return isModest(condition) ? condition : allOf(conjunctsOf(condition).filter(isModest));
}

function sizeOf({ routines, constants }: Bytecode): number {
  let size = 256 + routines[0].code.length;
  for (const value of constants)
    if (Array.isArray(value) || typeof value === 'string') size += value.length;
  return size;
}
