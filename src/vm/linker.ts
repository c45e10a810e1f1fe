import type { Bytecode, PickedPaths, RoutineCode } from '../bytecode/bytecode.js';
import { BY_OPCODE, type OperandKind } from '../bytecode/instructions.js';
import { verify } from '../bytecode/verifier.js';
import type { List } from '../values/types.js';
import type { Callable, Semantics } from './contracts.js';
import { HIGHEST_COST, priceOf } from './costs.js';
import { linkPath, type Path } from './paths.js';
import { Picks } from './picks.js';
import { Shape } from './shapes.js';

/** Beside an Each whose loop has no filter, and so knows how many results to expect. */
export const KEEPS_EACH = true;
/** Beside an operator whose operand on top of the stack was built by the instruction before. */
export const SPENT = true;

/** A routine with all that its operands refer to at hand. */
export interface Routine extends RoutineCode {
  readonly bytecode: Bytecode;
  readonly semantics: Semantics;
  /**
   * Beside each word of the code, what it refers to: a constant, Path, Shape, Callable and so on,
   * or else the number itself. Beside a Next's opcode is the work of one turn of its loop.
   */
  readonly operands: List;
  /** Stack slots: locals, operands, and one for the top when an instruction spills it. */
  readonly frameSize: number;
  /** The work of running through the code once. */
  readonly cost: number;
  /** Worked out when first needed. */
  collectsComputed: boolean | undefined;
}

export interface Linkage {
  readonly semantics: Semantics;
  /** Always gives a function: an unknown one raises its error when it is called. */
  resolve(name: string, argumentCount: number): Callable;
}

/** Verifies a program, resolves its names, and gives its first routine. */
export function link(bytecode: Bytecode, linkage: Linkage): Routine {
  const heights = verify(bytecode);
  const { semantics } = linkage;
  const { constants, nameLists } = bytecode;
  const functions = bytecode.functions.map(({ name, argumentCount }) =>
    linkage.resolve(name, argumentCount),
  );
  const paths = new Array<Path>(nameLists.length);
  const shapes = new Array<Shape>(nameLists.length);
  const picks = new Array<Picks>(constants.length);
  const routines = new Array<Routine>(heights.length);

  function resolve(kind: OperandKind, operand: number): unknown {
    if (kind === 'constant' || kind === 'bounds') return constants[operand];
    if (kind === 'path') return (paths[operand] ??= linkPath(nameLists[operand], semantics));
    if (kind === 'keys') return (shapes[operand] ??= new Shape(nameLists[operand]));
    if (kind === 'picks')
      return (picks[operand] ??= new Picks(constants[operand] as PickedPaths, semantics));
    if (kind === 'function') return functions[operand];
    return kind === 'routine' ? routines[operand] : operand;
  }

  // A routine refers only to later ones, so the last is linked first.
  for (let index = routines.length - 1; index >= 0; index--) {
    const { code, locals, spans } = bytecode.routines[index];
    const { operands, cost } = linkOperands(code, resolve);
    const frameSize = locals + heights[index] + 1;
    routines[index] = {
      code,
      operands,
      locals,
      frameSize,
      cost: cost + locals,
      semantics,
      spans,
      bytecode,
      collectsComputed: undefined,
    };
  }
  return routines[0];
}

function linkOperands(
  code: Int32Array,
  resolve: (kind: OperandKind, operand: number) => unknown,
): { operands: List; cost: number } {
  const operands = new Array<unknown>(code.length);
  const costsAtLoopStart = new Map<number, number>();
  const targets = new Set<number>();
  let cost = 0;
  let previous = '';
  for (let pc = 0; pc < code.length;) {
    const { name, operands: kinds } = BY_OPCODE[code[pc]];
    cost += 1;
    // Null, and not a hole or a number, gives every routine's array the same kind for V8.
    operands[pc] = null;
    if (name === 'Each') costsAtLoopStart.set(pc + 2, cost);
    if (name === 'Next') {
      const start = code[pc + 1];
      operands[pc] = Math.min(HIGHEST_COST, cost - (costsAtLoopStart.get(start) as number));
      if (previous.startsWith('Collect') && !targets.has(pc)) operands[start - 2] = KEEPS_EACH;
    }
    if (name.startsWith('Operate') && /^(Operate|Pluck|Sift)/.test(previous) && !targets.has(pc))
      operands[pc] = SPENT;
    previous = name;
    for (const kind of kinds) {
      operands[++pc] = resolve(kind, code[pc]);
      cost += priceOf(kind, operands[pc]);
      if (kind === 'label') targets.add(code[pc]);
    }
    pc++;
  }
  return { operands, cost };
}
