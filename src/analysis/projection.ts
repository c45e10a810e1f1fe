import type { PickedPaths } from '../bytecode/bytecode.js';
import type { DecodedInstruction } from '../bytecode/decoded.js';
import { decodeRoutine } from '../bytecode/verifier.js';
import type { Routine } from '../vm/routine.js';

/** The paths, if all that a program does with an object is to gather them, as `{id: user.id}` does. */
export function projectionOf(main: Routine): PickedPaths | undefined {
  const { instructions } = decodeRoutine(main.bytecode, main.index);
  const start = skipsForObjects(instructions[0]) ? instructions[0].target : 0;
  const [pick, after] = instructions.slice(
    instructions.findIndex(({ offset }) => offset === start),
  );
  return pick.name === 'Pick' && after.name === 'Return' ? pick.operands[0] : undefined;
}

/** A jump past what is done for a null record. */
function skipsForObjects(instruction: DecodedInstruction): boolean {
  if (instruction.name !== 'JumpField') return false;
  const [path, relation, constant, when] = instruction.operands;
  return path.length === 0 && relation === '==' && constant === null && !when;
}
