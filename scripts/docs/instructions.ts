import { BY_OPCODE } from '../../src/bytecode/instructions.js';
import { code, plain, table, withSections } from './markdown.js';

/** The page, with a fresh table of the instructions between its markers. */
export function withInstructions(page: string): string {
  const rows = Object.values(BY_OPCODE).map(
    ({ opcode, name, operands, stack, onJump, meaning }) => [
      String(opcode),
      code(name),
      operands.join(', '),
      code(stack) + (onJump === undefined ? '' : `; on a jump, ${code(onJump)}`),
      plain(meaning),
    ],
  );
  const instructions = table(['Opcode', 'Name', 'Operands', 'Stack', 'Meaning'], rows);
  return withSections(page, new Map([['instructions', instructions]]));
}
