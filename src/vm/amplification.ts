import { BY_OPCODE } from '../bytecode/instructions.js';
import type { Routine } from './linker.js';

/** How many times over a result may hold what was read or built before it must be measured. */
const TOLERATED = 256;
const LONG_CONSTANT = 1024;

/**
 * Whether a program could build a result that is small in memory and vast in print, as
 * `[@,@] | [@,@] | …` does. Only such programs pay for a walk over their result.
 */
export function mayAmplify({ routines, constants, bytecode, functions }: Routine): boolean {
  if (routines.length > 1 || routines[0].locals > 0) return true;
  if (constants.some((value) => typeof value === 'string' && value.length > LONG_CONSTANT))
    return true;
  const { code } = routines[0];
  // Copies add up side by side, and multiply once what was built becomes the current node.
  let product = 1;
  let copies = 1;
  let containers = 0;
  let openLoops = 0;
  for (let pc = 0; pc < code.length; pc += 1 + BY_OPCODE[code[pc]].operands.length) {
    const { name } = BY_OPCODE[code[pc]];
    const operand = code[pc + 1];
    if (name === 'Root' || name === 'Invoke' || name === 'TailInvoke') return true;
    if (name === 'Call' && functions[operand].repeats) return true;
    // A global that a loop reads may be in the result once for each element.
    if (name === 'Global' && openLoops > 0) return true;
    if (name === 'Each' || name === 'Next') openLoops += name === 'Each' ? 1 : -1;
    // `[@] | [@] | …` is small in print, but too deep for JSON.stringify.
    if ((name === 'MakeArray' || name === 'MakeObject') && ++containers > TOLERATED) return true;
    if (name === 'MakeArray') copies += Math.max(0, operand - 1);
    else if (name === 'MakeObject') copies += Math.max(0, bytecode.nameLists[operand].length - 1);
    else if (name === 'Call') copies += Math.max(0, functions[operand].argumentCount - 1);
    else if (name === 'Operate' || name === 'Concatenate') copies += 1;
    else if (name === 'Enter' || name === 'Each') {
      product *= copies;
      copies = 1;
    }
  }
  return product * copies > TOLERATED;
}
