// What a template knows of where its instruction stands. Each slot of the stack is a variable.
import type { Block, Decoded } from '../bytecode/decoded.js';
import type { Mnemonic } from '../bytecode/instructions.js';
import type { JsonValue } from '../values/types.js';
import type { Semantics } from '../vm/contracts.js';
import type { Settings } from '../vm/machine.js';
import type { Routine } from '../vm/routine.js';
import { embed, js, type Code } from './code.js';

/** How the function that is being written reaches what lies outside it. */
export interface Surroundings {
  readonly routine: Routine;
  readonly settings: Settings;
  /** Reads may call hooks and give hints. */
  readonly isWatched: boolean;
  readonly machine: Code;
  readonly root: Code;
  readonly globals: Code;
}

export interface Loop {
  readonly list: Code;
  readonly index: Code;
  readonly results: Code;
  readonly kept: Code;
  readonly element: Code;
}

/** Longer constants are embedded. Those in the source are interned, and so quick to compare. */
const LONGEST_LITERAL = 128;

/** The current node where no block has changed it. */
export const INPUT = js`input`;

export const slot = (height: number): Code => js`s${height}`;
export const local = (index: number): Code => js`l${index}`;
/** Scratch variables, which hold nothing from one instruction to the next. */
export const scratch = (index: number): Code => js`t${index}`;
export const jumpTo = (offset: number): Code => js`break to${offset};`;

/** A loop's variables are the slots that the VM gives its block, which end at `floor`. */
export function loopAt(floor: number): Loop {
  const [element, list, index, results, kept] = [1, 2, 3, 4, 5].map((below) => slot(floor - below));
  return { element, list, index, results, kept };
}

export function innermostLoop(block: Block | undefined): Block | undefined {
  let inner = block;
  while (inner !== undefined && inner.kind !== '#loop') inner = inner.parent;
  return inner;
}

export function literal(value: JsonValue | undefined): Code {
  if (value === undefined) return js`undefined`;
  if (value === null) return js`null`;
  if (typeof value === 'boolean') return value ? js`true` : js`false`;
  if (typeof value === 'string' && value.length <= LONGEST_LITERAL) return js`${value}`;
  // A map of embedded values would take -0 for 0.
  if (Object.is(value, -0)) return js`(-0)`;
  return Number.isSafeInteger(value) ? js`${value as number}` : embed(value);
}

export class Place {
  readonly machine: Code;
  readonly semantics: Semantics;
  readonly missing: Code;
  /** The values that the instruction pops, lowest first, and the slot for what it pushes. */
  readonly args: readonly Code[];
  readonly result: Code;
  readonly current: Code;

  constructor(
    readonly surroundings: Surroundings,
    private readonly instruction: Decoded<Mnemonic>,
  ) {
    const { height, pops, block } = instruction;
    this.machine = surroundings.machine;
    this.semantics = surroundings.routine.semantics;
    this.missing = literal(this.semantics.missing);
    this.args = Array.from({ length: pops }, (_, i) => slot(height - pops + i));
    this.result = slot(height - pops);
    this.current = block === undefined ? INPUT : slot(block.floor - 1);
  }

  get top(): Code {
    return slot(this.instruction.height - 1);
  }

  get loop(): Loop | undefined {
    const block = innermostLoop(this.instruction.block);
    return block && loopAt(block.floor);
  }

  /** What the linker made of an operand. */
  linked<T>(operand: number): T {
    return this.surroundings.routine.operands[this.instruction.offset + 1 + operand] as T;
  }

  /** What the linker put beside the opcode. */
  get note(): unknown {
    return this.surroundings.routine.operands[this.instruction.offset];
  }

  push(value: Code): Code {
    return js`${this.result} = ${value};`;
  }

  orMissing(value: Code): Code {
    return js`${value} === undefined ? ${this.missing} : ${value}`;
  }

  charge(work: number): Code {
    return js`${this.machine}.charge(${work});`;
  }

  allocate(bytes: number): Code {
    return js`${this.machine}.allocate(${bytes});`;
  }
}
