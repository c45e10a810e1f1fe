import type { Bytecode, PickedPaths } from '../bytecode/bytecode.js';
import type { DecodedRoutine } from '../bytecode/decoded.js';
import type { OperandKind } from '../bytecode/instructions.js';
import { verify } from '../bytecode/verifier.js';
import type { List } from '../values/types.js';
import type { Callable, Semantics } from './contracts.js';
import { HIGHEST_COST, priceOf } from './costs.js';
import { linkPath, type Path } from './paths.js';
import { Picks } from './picks.js';
import { RESULTS_MATCH_ELEMENTS, TOP_IS_TEMPORARY, type Routine } from './routine.js';
import { Shape } from './shapes.js';

export interface Linkage {
  readonly semantics: Semantics;
  /** Always gives a function: an unknown one raises its error when it is called. */
  resolve(name: string, argumentCount: number): Callable;
}

/** Verifies a program, resolves its names, and gives its first routine. */
export function link(bytecode: Bytecode, linkage: Linkage): Routine {
  const decoded = verify(bytecode);
  const { semantics } = linkage;
  const { constants, nameLists } = bytecode;
  const functions = bytecode.functions.map(({ name, argumentCount }) =>
    linkage.resolve(name, argumentCount),
  );
  const paths = new Array<Path>(nameLists.length);
  const shapes = new Array<Shape>(nameLists.length);
  const picks = new Array<Picks>(constants.length);
  const routines = new Array<Routine>(decoded.length);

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
    const { operands, cost } = linkOperands(code, decoded[index], resolve);
    const frameSize = locals + decoded[index].peak + 1;
    routines[index] = {
      code,
      operands,
      locals,
      frameSize,
      cost: cost + locals,
      semantics,
      spans,
      bytecode,
      index,
      translation: undefined,
    };
  }
  return routines[0];
}

function linkOperands(
  code: Int32Array,
  { instructions }: DecodedRoutine,
  resolve: (kind: OperandKind, operand: number) => unknown,
): { operands: List; cost: number } {
  const operands = new Array<unknown>(code.length);
  let costsAtLoops: Map<number, number> | undefined;
  let cost = 0;
  for (let i = 0; i < instructions.length; i++) {
    const instruction = instructions[i];
    const { offset, isTarget } = instruction;
    const { operands: kinds, effects } = instruction.definition;
    // Nothing is known of what came before a jump's target.
    const before = isTarget || i === 0 ? undefined : instructions[i - 1].definition.effects;
    cost += 1;
    // Null, and not a hole or a number, gives every routine's array the same kind for V8.
    operands[offset] = null;
    if (instruction.name === 'Each') {
      (costsAtLoops ??= new Map()).set(offset, cost);
    } else if (instruction.name === 'Next') {
      const each = instruction.operands[0] - 2;
      operands[offset] = Math.min(HIGHEST_COST, cost - (costsAtLoops?.get(each) as number));
      if (before?.collects) operands[each] = RESULTS_MATCH_ELEMENTS;
    } else if (effects.overwrites && (before?.overwrites || before?.gives === 'parts')) {
      operands[offset] = TOP_IS_TEMPORARY;
    }
    for (let k = 0, at = offset + 1; k < kinds.length; k++, at++) {
      operands[at] = resolve(kinds[k], code[at]);
      cost += priceOf(kinds[k], operands[at]);
    }
  }
  return { operands, cost };
}
