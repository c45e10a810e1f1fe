import type { DecodedRoutine } from '../bytecode/decoded.js';
import { verify } from '../bytecode/verifier.js';
import { describe } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import type { Settings } from '../vm/machine.js';
import { bodyOf, type Routine, type Translation } from '../vm/routine.js';
import { commas, js, render, type Source } from './code.js';
import type { Entry, Gate, Jit, Translator } from './contract.js';
import { entryFunction, isAlwaysWatched, routineFunction } from './functions.js';
import { isWellNested } from './structure.js';

export interface JitOptions {
  /** The steps of work that a program does in the VM before it is translated. 0 is at once. */
  readonly threshold?: number;
}

/** About a millisecond or two in the VM, which is what translating and warming up then cost. */
const DEFAULT_THRESHOLD = 100_000;

// V8 does not optimise very large functions, and one with many variables has a large stack frame.
const MOST_WORDS = 2000;
const MOST_VARIABLES = 200;
const MOST_CHARACTERS = 300_000;

/** Functions that are made from the same text share V8's type feedback, and so slow each other. */
let serial = 0;

export function createJit({ threshold = DEFAULT_THRESHOLD }: JitOptions = {}): Jit {
  if (typeof threshold !== 'number' || !(threshold >= 0))
    throw invalidOption(`threshold must be 0 or a positive number, but is ${describe(threshold)}`);
  return new JavaScriptTranslator(threshold);
}

class JavaScriptTranslator implements Translator {
  #isForbidden = false;

  constructor(readonly threshold: number) {}

  translate(main: Routine, settings: Settings, gate: Gate): Entry | undefined {
    const words = main.bytecode.routines.reduce((total, { code }) => total + code.length, 0);
    if (this.#isForbidden || words > MOST_WORDS) return undefined;
    const decoded = verify(main.bytecode);
    if (!decoded.every(isTranslatable)) return undefined;
    const routines = routinesOf(main, decoded);
    const functions = [
      entryFunction(main, decoded[0], settings, gate),
      ...routines.map((routine) => routineFunction(routine, decoded[routine.index], settings)),
    ];
    const compiled = this.#compile(render(js`/* ${serial++} */ return [${commas(functions)}];`));
    if (compiled === undefined) return undefined;
    const [entry, ...translations] = compiled;
    routines.forEach((routine, i) => {
      routine.translation = { run: translations[i], isWatched: isAlwaysWatched(settings) };
    });
    return entry;
  }

  #compile({ text, values }: Source): [Entry | undefined, ...Translation[]] | undefined {
    if (text.length > MOST_CHARACTERS) return undefined;
    let factory;
    try {
      // eslint-disable-next-line no-new-func
      factory = new Function('values', text);
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
      // A full stack passes, but a policy does not, and a browser reports each breach of one.
      this.#isForbidden = !(error instanceof RangeError);
      return undefined;
    }
    return factory(values);
  }
}

function isTranslatable(routine: DecodedRoutine): boolean {
  return routine.locals + routine.peak <= MOST_VARIABLES && isWellNested(routine);
}

/** The first routine, and all that it can make closures of. */
function routinesOf(main: Routine, decoded: readonly DecodedRoutine[]): Routine[] {
  const routines = new Set([main]);
  for (const routine of routines) {
    for (const instruction of decoded[routine.index].instructions)
      if (instruction.name === 'Closure') routines.add(bodyOf(routine, instruction));
  }
  return [...routines];
}
