import type { DecodedInstruction } from '../bytecode/decoded.js';
import { decodeRoutine } from '../bytecode/verifier.js';
import type { Budget } from '../values/budget.js';
import { isEqual } from '../values/equality.js';
import { bodyOf, type Routine } from './routine.js';

/** For each word of the two routines, which are decoded. */
const DECODING_WORK = 16;

/** Whether two routines, perhaps of different programs, are the same code. */
export function isSameRoutine(left: Routine, right: Routine, budget: Budget, depth = 0): boolean {
  if (left === right) return true;
  if (left.code.length !== right.code.length) return false;
  budget.charge(DECODING_WORK * left.code.length);
  const ours = decodeRoutine(left.bytecode, left.index).instructions;
  const theirs = decodeRoutine(right.bytecode, right.index).instructions;

  function areSame(a: DecodedInstruction, b: DecodedInstruction): boolean {
    if (a.name === 'Closure' && b.name === 'Closure') {
      return (
        a.operands[1] === b.operands[1] &&
        isSameRoutine(bodyOf(left, a), bodyOf(right, b), budget, budget.descend(depth))
      );
    }
    // The order of keys matters in an object that is built.
    if (a.name === 'Pick' && b.name === 'Pick')
      return isEqual(JSON.stringify(a.operands), JSON.stringify(b.operands), budget);
    return a.name === b.name && isEqual(a.operands, b.operands, budget);
  }

  return ours.length === theirs.length && ours.every((a, i) => areSame(a, theirs[i]));
}
