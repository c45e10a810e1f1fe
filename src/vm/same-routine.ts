import { BY_OPCODE, type OperandKind } from '../bytecode/instructions.js';
import type { Budget } from '../values/budget.js';
import { isEqual } from '../values/equality.js';
import type { Routine } from './linker.js';

/** Whether two routines, perhaps of different programs, are the same code. */
export function isSameRoutine(left: Routine, right: Routine, budget: Budget, depth = 0): boolean {
  if (left === right) return true;
  if (left.code.length !== right.code.length) return false;
  budget.charge(4 * left.code.length);
  for (let pc = 0; pc < left.code.length; pc++) {
    if (left.code[pc] !== right.code[pc]) return false;
    for (const kind of BY_OPCODE[left.code[pc]].operands) {
      const [ours, theirs] = [left.code[++pc], right.code[pc]];
      const isSame =
        kind === 'routine'
          ? isSameRoutine(
              left.operands[pc] as Routine,
              right.operands[pc] as Routine,
              budget,
              budget.descend(depth),
            )
          : isEqual(referent(kind, ours, left), referent(kind, theirs, right), budget);
      if (!isSame) return false;
    }
  }
  return true;
}

function referent(kind: OperandKind, operand: number, { bytecode }: Routine): unknown {
  if (kind === 'constant' || kind === 'bounds') return bytecode.constants[operand];
  if (kind === 'picks') return JSON.stringify(bytecode.constants[operand]);
  if (kind === 'path' || kind === 'keys') return bytecode.nameLists[operand];
  return kind === 'function' ? bytecode.functions[operand] : operand;
}
