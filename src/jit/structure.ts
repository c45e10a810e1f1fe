// JavaScript has no goto. A jump forward becomes a break out of a labelled block that ends at its
// target, and the code from an Each to its Next becomes a loop.
import type { DecodedInstruction, DecodedRoutine } from '../bytecode/decoded.js';
import { js, type Code } from './code.js';
import { innermostLoop, local, Place, slot, type Surroundings } from './place.js';
import { translateInstruction } from './templates.js';

/** A routine, or the body of a loop. No jump leaves one. */
interface Region {
  readonly labels: Code[];
  readonly statements: Code[];
}

/** Whether each loop's code lies all together. The compiler's does, but the verifier asks for less. */
export function isWellNested({ instructions }: DecodedRoutine): boolean {
  const open: number[] = [];
  return instructions.every(({ name, block }, i) => {
    if (innermostLoop(block)?.start !== open.at(-1)) return false;
    if (name === 'Each') open.push(instructions[i + 1].offset);
    if (name === 'Next') open.pop();
    return true;
  });
}

/** The variables of a routine's function. Its locals start with the values that were captured. */
export function declarations({ locals, peak }: DecodedRoutine, captured?: Code): Code {
  const initial = (i: number): Code =>
    captured ? js`${i} < ${captured}.length ? ${captured}[${i}] : null` : js`null`;
  return js`let outcome, offset = 0, left, right, loaded, isInputPlain
    ${Array.from({ length: peak }, (_, height) => js`, ${slot(height)}`)}
    ${Array.from({ length: locals }, (_, i) => js`, ${local(i)} = ${initial(i)}`)};`;
}

/** Statements that leave the routine's value in `outcome`, and the place of any error in `offset`. */
export function body({ instructions }: DecodedRoutine, surroundings: Surroundings): Code {
  const regions: Region[] = [{ labels: [], statements: [] }];
  for (const instruction of instructions) {
    add(regions.at(-1)!, instruction, surroundings);
    if (instruction.name === 'Each') regions.push({ labels: [], statements: [] });
    if (instruction.name !== 'Next') continue;
    const loop = js`for (;;) { ${close(regions.pop()!)} }`;
    regions.at(-1)!.statements.push(loop);
  }
  return js`routine: { ${close(regions[0])} }`;
}

function add(
  { labels, statements }: Region,
  instruction: DecodedInstruction,
  surroundings: Surroundings,
): void {
  const { offset, isTarget } = instruction;
  if (isTarget) {
    labels.push(js`to${offset}: { `);
    statements.push(js`}`);
  }
  const code = translateInstruction(new Place(surroundings, instruction), instruction);
  statements.push(js`\noffset = ${offset}; ${code}`);
}

/** All of a region's blocks open at its start, and the one that ends last opens first. */
function close({ labels, statements }: Region): Code {
  return js`${labels.reverse()} ${statements}`;
}
