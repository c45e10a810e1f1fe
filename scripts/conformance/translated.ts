import type { Program } from '../../src/index.js';
import { createJit } from '../../src/jit.js';

export const jit = createJit({ threshold: 0 });

/** The programs that were compiled with the JIT, by the tier that they got. */
export const tiers = { bytecode: 0, javascript: 0 };

export function counted<Result>(program: Program<Result>): Program<Result> {
  tiers[program.tier]++;
  return program;
}
