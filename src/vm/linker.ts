import type { Bytecode, RoutineCode } from '../bytecode/bytecode.js';
import { verify } from '../bytecode/verifier.js';
import type { List } from '../values/types.js';
import type { Callable, Semantics } from './contracts.js';
import { priceRoutine } from './costs.js';
import { linkPath, type Path } from './paths.js';
import { Shape } from './shapes.js';

/** A routine with all that its operands refer to at hand. */
export interface Routine extends RoutineCode {
  readonly bytecode: Bytecode;
  readonly semantics: Semantics;
  readonly constants: List;
  readonly paths: readonly Path[];
  readonly shapes: readonly Shape[];
  readonly functions: readonly Callable[];
  readonly routines: readonly Routine[];
  /** Stack slots: locals, operands, and one for the top when an instruction spills it. */
  readonly frameSize: number;
  /** The work of running through the code once. */
  readonly cost: number;
  /** The work of one turn of a loop, by the offset of the instruction that turns it. */
  readonly turnCosts: readonly number[];
}

export interface Linkage {
  readonly semantics: Semantics;
  /** Always gives a function: an unknown one raises its error when it is called. */
  resolve(name: string, argumentCount: number): Callable;
}

/** Verifies a program, resolves its names, and gives its first routine. */
export function link(bytecode: Bytecode, linkage: Linkage): Routine {
  const heights = verify(bytecode);
  const functions = bytecode.functions.map(({ name, argumentCount }) =>
    linkage.resolve(name, argumentCount),
  );
  const paths = bytecode.nameLists.map((names) => linkPath(names, linkage.semantics));
  const shapes = bytecode.nameLists.map((keys) => new Shape(keys));
  const routines: Routine[] = [];
  bytecode.routines.forEach(({ code, locals, spans }, index) => {
    const { cost, turnCosts } = priceRoutine(code, bytecode, functions);
    routines.push({
      code,
      locals,
      spans,
      bytecode,
      semantics: linkage.semantics,
      constants: bytecode.constants,
      paths,
      shapes,
      functions,
      routines,
      frameSize: locals + heights[index] + 1,
      cost: cost + locals,
      turnCosts,
    });
  });
  return routines[0];
}
