import type { PickedPaths } from '../bytecode/bytecode.js';
import type { DecodedInstruction } from '../bytecode/decoded.js';
import { decodeRoutine } from '../bytecode/verifier.js';
import type { Routine } from '../vm/routine.js';

export type Projection = { readonly picks: PickedPaths } | { readonly path: readonly string[] };

/**
 * Set if all that a program does with an object is to read a path, or to gather some as
 * `{id: user.id}` does. `isOwnElement` says that the language takes an object for its own first element.
 */
export function projectionOf(main: Routine, isOwnElement: boolean): Projection | undefined {
  const { instructions } = decodeRoutine(main.bytecode, main.index);
  const start = skipsForObjects(instructions[0]) ? instructions[0].target : 0;
  const rest = instructions.slice(instructions.findIndex(({ offset }) => offset === start));
  const [pick, after] = isOwnElement && entersFirstElement(rest) ? [rest[3], rest[5]] : rest;
  if (after?.name !== 'Return') return undefined;
  if (pick.name === 'Field') return { path: pick.operands[0] };
  return pick.name === 'Pick' ? { picks: pick.operands[0] } : undefined;
}

/** A jump past what is done for a null record. */
function skipsForObjects(instruction: DecodedInstruction): boolean {
  if (instruction.name !== 'JumpField') return false;
  const [path, relation, constant, when] = instruction.operands;
  return path.length === 0 && relation === '==' && constant === null && !when;
}

/** For one instruction, the fourth. */
function entersFirstElement([
  current,
  index,
  enter,
  ,
  leave,
]: readonly DecodedInstruction[]): boolean {
  const isFirst = current.name === 'Current' && index.name === 'Index' && index.operands[0] === 0;
  return isFirst && enter.name === 'Enter' && leave.name === 'Leave';
}
