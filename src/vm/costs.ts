// Work is charged when a routine starts and when a loop turns, not for each instruction. The prices
// are worked out here, at link time, so that stored programs neither fix nor forge them.
import type { Bytecode } from '../bytecode/bytecode.js';
import { BY_OPCODE } from '../bytecode/instructions.js';
import type { Callable } from './contracts.js';

export const READ_WORK = 2;
const KEY_WORK = 3;
/** Keeps the budget's arithmetic in small integers. */
const HIGHEST_COST = 2 ** 29;

export function priceRoutine(
  code: Int32Array,
  { nameLists }: Bytecode,
  functions: readonly Callable[],
): { cost: number; turnCosts: number[] } {
  const turnCosts: number[] = [];
  const costsAtLoopStart: number[] = [];
  let cost = 0;
  for (let pc = 0; pc < code.length;) {
    const { name, operands } = BY_OPCODE[code[pc]];
    cost += 1;
    for (let i = 0; i < operands.length; i++) {
      const operand = code[pc + 1 + i];
      if (operands[i] === 'path') cost += READ_WORK * nameLists[operand].length;
      else if (operands[i] === 'keys') cost += KEY_WORK * nameLists[operand].length;
      else if (operands[i] === 'function') cost += functions[operand].cost;
      else if (operands[i] === 'loop')
        turnCosts[pc] = Math.min(HIGHEST_COST, cost - costsAtLoopStart[operand]);
    }
    pc += 1 + operands.length;
    if (name === 'Each') costsAtLoopStart[pc] = cost;
  }
  return { cost, turnCosts };
}
