// A result can be small in memory and vast in print, as that of `[@,@] | [@,@] | …` is. Only the
// programs that could build one pay for a walk over their result.
import { BY_OPCODE, type Mnemonic } from '../bytecode/instructions.js';
import { OPERATORS } from '../values/operators.js';
import type { Callable } from './contracts.js';
import type { Routine } from './linker.js';
import type { Machine } from './machine.js';
import type { Picks } from './picks.js';
import type { Shape } from './shapes.js';

/** How many times over a result may hold what was read or built before it must be measured. */
const TOLERATED = 256;
const LONG_TEXT = 1024;

export function mayAmplify({ code, operands, locals, bytecode }: Routine): boolean {
  if (bytecode.routines.length > 1 || locals > 0) return true;
  if (bytecode.constants.some(isLongText)) return true;
  // Copies add up side by side, and multiply once what was built becomes the current node.
  let product = 1;
  let copies = 1;
  let containers = 0;
  for (let pc = 0; pc < code.length; pc += 1 + BY_OPCODE[code[pc]].operands.length) {
    const { name } = BY_OPCODE[code[pc]];
    if (name === 'Root' || name === 'Invoke' || name === 'TailInvoke') return true;
    if (name === 'Call' && repeats(operands[pc + 1] as Callable)) return true;
    // `[@] | [@] | …` is small in print, but too deep for JSON.stringify.
    if ((name.startsWith('Make') || name === 'Pick') && ++containers > TOLERATED) return true;
    copies += Math.max(0, valuesJoined(name, operands[pc + 1]) - 1);
    if (name === 'Enter' || name === 'Each') {
      product *= copies;
      copies = 1;
    }
  }
  return product * copies > TOLERATED;
}

function repeats({ effects }: Callable): boolean {
  return effects.keeps.includes('anything') || effects.keeps.includes('repeated');
}

function valuesJoined(name: Mnemonic, operand: unknown): number {
  if (name === 'MakeArray') return operand as number;
  if (name === 'MakeObject') return (operand as Shape).keys.length;
  if (name === 'Pick') return (operand as Picks).paths.length;
  if (name === 'Call') return (operand as Callable).argumentCount;
  // Only & and ~ keep both operands.
  return name.startsWith('Operate') && (operand as number) >= OPERATORS.indexOf('&') ? 2 : 1;
}

/** Whether a loop keeps anything but its elements and their fields, which is all that a filter does. */
function collectsComputed(code: Int32Array): boolean {
  const joins = new Set<number>();
  let previous: Mnemonic | undefined;
  for (let pc = 0; pc < code.length; pc += 1 + BY_OPCODE[code[pc]].operands.length) {
    const { name } = BY_OPCODE[code[pc]];
    const isRead = (previous === 'Current' || previous === 'Field') && !joins.has(pc);
    if (name.startsWith('Collect') && !isRead) return true;
    if (name === 'And' || name === 'Or' || name === 'Jump') joins.add(code[pc + 1]);
    previous = name;
  }
  return false;
}

/** A large global that a loop reads may be in the result once for each element. */
export function noteSharing(global: unknown, routine: Routine, machine: Machine): void {
  const isLarge = typeof global === 'object' ? global !== null : isLongText(global);
  if (isLarge && (routine.collectsComputed ??= collectsComputed(routine.code)))
    machine.amplifies = true;
}

function isLongText(value: unknown): boolean {
  return typeof value === 'string' && value.length > LONG_TEXT;
}
