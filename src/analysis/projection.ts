import type { PickedPaths } from '../bytecode/bytecode.js';
import type { DecodedInstruction } from '../bytecode/decoded.js';
import { decodeRoutine } from '../bytecode/verifier.js';
import type { Routine } from '../vm/routine.js';

export type Projection = { readonly picks: PickedPaths } | { readonly path: readonly string[] };

/** Set if all that a program does with an object is to read a path, or to gather some as `{id: user.id}` does. */
export function projectionOf(main: Routine): Projection | undefined {
  const { instructions } = decodeRoutine(main.bytecode, main.index);
  const start = skipsForObjects(instructions[0]) ? instructions[0].target : 0;
  const [pick, after] = instructions.slice(
    instructions.findIndex(({ offset }) => offset === start),
  );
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
