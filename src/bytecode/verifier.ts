// Proves what the dispatch loop takes for granted. Every jump but Next goes forward, so one pass
// in order sees each instruction after all that can lead to it. What it learns is the decoded form.
import { OPERATORS, RELATIONS } from '../values/operators.js';
import { invalidBytecode, type Bytecode, type RoutineCode } from './bytecode.js';
import type { Block, DecodedInstruction, DecodedRoutine } from './decoded.js';
import { BY_OPCODE, type OperandKind } from './instructions.js';

interface Stack {
  readonly height: number;
  readonly block: Block | undefined;
}

interface StackEffect {
  readonly pops: number;
  readonly pushes: number;
  /** The block that must lie right beneath the values popped, and the one that lies there after. */
  readonly blockBefore: Block['kind'] | undefined;
  readonly blockAfter: Block['kind'] | undefined;
}

const MOST_PICKS = 16;
export const LOOP_SLOTS = 6;
const BLOCK_SLOTS: Record<Block['kind'], number> = { '#outer': 1, '#loop': LOOP_SLOTS };

const STACK_EFFECTS = BY_OPCODE.map(({ stack, onJump }) => ({
  onward: parseEffect(stack),
  jump: parseEffect(onJump ?? stack),
}));

function parseEffect(notation: string): StackEffect {
  const [before, after] = notation
    .split('→')
    .map((side) => side.match(/[#\w]+/g) ?? ([] as string[]));
  const isBlock = (word: string): word is Block['kind'] => word.startsWith('#');
  return {
    pops: before.filter((word) => !isBlock(word)).length,
    pushes: after.filter((word) => !isBlock(word)).length,
    blockBefore: before.find(isBlock),
    blockAfter: after.find(isBlock),
  };
}

/** Raises a BytecodeError, or gives each routine decoded. */
export function verify(bytecode: Bytecode): DecodedRoutine[] {
  if (bytecode.routines.length === 0) throw invalidBytecode('it has no code');
  if (!hasOnlyFiniteNumbers(bytecode.constants))
    throw invalidBytecode('a constant is not a finite number');
  const codeLength = bytecode.routines.reduce((total, { code }) => total + code.length, 0);
  return bytecode.routines.map((routine, index) => {
    if (routine.locals > codeLength)
      throw invalidBytecode('a routine has more locals than it can use');
    return decodeRoutine(bytecode, index);
  });
}

/** Decodes one routine of a program again, at a cost that the rest of the program does not raise. */
export function decodeRoutine(bytecode: Bytecode, index: number): DecodedRoutine {
  return new RoutineVerifier(bytecode, bytecode.routines[index], index).verify();
}

export function hasOnlyFiniteNumbers(value: unknown): boolean {
  const pending = [value];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next === 'number' && !Number.isFinite(next)) return false;
    if (typeof next !== 'object' || next === null) continue;
    for (const inner of Array.isArray(next) ? next : Object.values(next)) pending.push(inner);
  }
  return true;
}

class RoutineVerifier {
  private offset = 0;
  private peak = 0;
  private readonly instructions: DecodedInstruction[] = [];
  /** The stack that jumps bring to each offset. */
  private readonly arrivals = new Map<number, Stack>();

  constructor(
    private readonly bytecode: Bytecode,
    private readonly routine: RoutineCode,
    private readonly index: number,
  ) {}

  verify(): DecodedRoutine {
    let stack: Stack | undefined = { height: 0, block: undefined };
    while (this.offset < this.routine.code.length) {
      const arrival = this.arrivals.get(this.offset);
      if (arrival !== undefined) {
        this.arrivals.delete(this.offset);
        stack = this.join(arrival, stack);
      }
      stack = this.instruction(stack ?? this.fail('nothing leads here'), arrival !== undefined);
    }
    if (stack !== undefined) this.fail('the code runs past its end');
    if (this.arrivals.size > 0) this.fail('a jump lands on no instruction');
    return { instructions: this.instructions, locals: this.routine.locals, peak: this.peak };
  }

  private instruction(stack: Stack, isTarget: boolean): Stack | undefined {
    const { offset } = this;
    const { code } = this.routine;
    const definition = BY_OPCODE[code[offset]] ?? this.fail('unknown instruction');
    const { opcode, name, operands: kinds, ends } = definition;
    const { onward, jump } = STACK_EFFECTS[opcode];
    const next = offset + 1 + kinds.length;
    if (next > code.length) this.fail('operands are missing');
    const operands = new Array<unknown>(kinds.length);
    let extraPops = 0;
    let target: number | undefined;
    for (let i = 0; i < kinds.length; i++) {
      const operand = code[offset + 1 + i];
      if (!this.isValid(kinds[i], operand, stack))
        this.fail(`${name} has a bad ${kinds[i]} operand`);
      operands[i] = this.decode(kinds[i], operand);
      extraPops += this.popsOf(kinds[i], operand);
      if (kinds[i] !== 'label') continue;
      target = operand;
      const arrival = this.apply(jump, 0, stack, next);
      this.arrivals.set(operand, this.join(arrival, this.arrivals.get(operand)));
    }
    const after = this.apply(onward, extraPops, stack, next);
    if (name === 'Return' && after.height > 0) this.fail('values are left on the stack');
    this.instructions.push({
      name,
      definition,
      offset,
      operands,
      target,
      isTarget,
      height: stack.height,
      block: stack.block,
      pops: onward.pops + extraPops,
      pushes: onward.pushes,
    } as unknown as DecodedInstruction);
    this.offset = next;
    return ends ? undefined : after;
  }

  private isValid(kind: OperandKind, operand: number, stack: Stack): boolean {
    const { constants, nameLists, functions, routines } = this.bytecode;
    if (operand < 0) return kind === 'integer';
    switch (kind) {
      case 'constant':
        return operand < constants.length;
      case 'bounds':
        return isSliceBounds(constants[operand]);
      case 'picks':
        return isPicks(constants[operand]);
      case 'path':
      case 'keys':
        return operand < nameLists.length;
      case 'function':
        return operand < functions.length;
      case 'relation':
        return operand < RELATIONS.length;
      case 'operator':
        return operand < OPERATORS.length;
      case 'when':
        return operand <= 1;
      case 'label':
        return operand > this.offset;
      case 'loop':
        return operand === stack.block?.start;
      case 'local':
        return operand < this.routine.locals;
      case 'captures':
        return operand <= this.routine.locals;
      case 'routine':
        return operand > this.index && operand < routines.length;
      case 'count':
      case 'integer':
        return true;
    }
  }

  private decode(kind: OperandKind, operand: number): unknown {
    switch (kind) {
      case 'constant':
      case 'bounds':
      case 'picks':
        return this.bytecode.constants[operand];
      case 'path':
      case 'keys':
        return this.bytecode.nameLists[operand];
      case 'function':
        return this.bytecode.functions[operand];
      case 'relation':
        return RELATIONS[operand];
      case 'operator':
        return OPERATORS[operand];
      case 'when':
        return operand === 1;
      default:
        return operand;
    }
  }

  private popsOf(kind: OperandKind, operand: number): number {
    if (kind === 'keys') return this.bytecode.nameLists[operand].length;
    if (kind === 'function') return this.bytecode.functions[operand].argumentCount;
    return kind === 'count' ? operand : 0;
  }

  private apply(effect: StackEffect, extraPops: number, stack: Stack, next: number): Stack {
    let { block, height } = stack;
    height -= effect.pops + extraPops;
    if (height < (block?.floor ?? 0)) this.fail('the stack has too few values');
    if (effect.blockBefore !== undefined) {
      if (block?.kind !== effect.blockBefore || height !== block.floor)
        this.fail('blocks do not nest');
      if (effect.blockAfter === undefined) {
        height -= BLOCK_SLOTS[block.kind];
        block = block.parent;
      }
    } else if (effect.blockAfter !== undefined) {
      height += BLOCK_SLOTS[effect.blockAfter];
      block = { kind: effect.blockAfter, floor: height, start: next, parent: block };
    }
    height += effect.pushes;
    this.peak = Math.max(this.peak, height);
    return { height, block };
  }

  private join(stack: Stack, other: Stack | undefined): Stack {
    if (other !== undefined && (other.height !== stack.height || other.block !== stack.block)) {
      this.fail('two paths meet with different stacks');
    }
    return stack;
  }

  private fail(reason: string): never {
    throw invalidBytecode(`${reason} (routine ${this.index}, offset ${this.offset})`);
  }
}

function isSliceBounds(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    value.length === 3 &&
    value.every((part) => part === null || Number.isInteger(part))
  );
}

/** Small, so that checking one for every use stays linear. */
export function isPicks(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const paths: unknown[] = Object.values(value);
  const isPath = (path: unknown): boolean =>
    Array.isArray(path) &&
    path.length <= MOST_PICKS &&
    path.every((name) => typeof name === 'string');
  return paths.length <= MOST_PICKS && paths.every(isPath);
}
