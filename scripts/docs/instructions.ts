import { BY_OPCODE } from '../../src/bytecode/instructions.js';
import { code, plain, table } from './markdown.js';

const START = '<!-- instructions:start -->';
const END = '<!-- instructions:end -->';

/** The page, with a fresh table of the instructions between its markers. */
export function withInstructions(page: string): string {
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`The page needs the markers ${START} and ${END}`);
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
  return [page.slice(0, start) + START, instructions, page.slice(end)].join('\n\n');
}
