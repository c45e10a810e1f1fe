import type { Bytecode } from '../bytecode/bytecode.js';

const LEAST_STEPS = 20_000;
const STEPS_FOR_A_WORD = 24;

/** Ends an analysis, whose answer is then the safe one. */
export class TooComplex extends Error {}

/** Keeps an analysis's time and memory in proportion to its program. */
export class Effort {
  private steps: number;

  constructor({ routines, nameLists, constants }: Bytecode, mostSteps = Infinity) {
    let words = 4 * constants.length;
    for (const { code } of routines) words += code.length;
    for (const names of nameLists) words += names.length;
    // Decoding comes before any step is spent.
    if (words > mostSteps) throw new TooComplex();
    this.steps = Math.min(LEAST_STEPS + STEPS_FOR_A_WORD * words, mostSteps);
  }

  spend(steps: number): void {
    if ((this.steps -= steps) < 0) throw new TooComplex();
  }
}

/** What `analyse` gives, unless it gives up. */
export function orElse<T>(safe: T, analyse: () => T): T {
  try {
    return analyse();
  } catch (error) {
    if (error instanceof TooComplex) return safe;
    throw error;
  }
}
