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

/** V8 optimises no function of over 60 kB of its own bytecode, and that is far slower than our VM. */
const MOST_CHARACTERS = 70_000;
/** Bounds the time that translating can take. */
const MOST_WORDS_AND_NAMES = 2000;
/** Each is a slot in a frame of JavaScript's stack. */
const MOST_VARIABLES = 200;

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
    if (this.#isForbidden) return undefined;
    const decoded = verify(main.bytecode);
    if (sizeOf(decoded) > MOST_WORDS_AND_NAMES || !decoded.every(isTranslatable)) return undefined;
    const routines = routinesOf(main, decoded);
    const functions = [
      entryFunction(main, decoded[0], settings, gate),
      ...routines.map((routine) => routineFunction(routine, decoded[routine.index], settings)),
    ];
    if (functions.some(({ length }) => length > MOST_CHARACTERS)) return undefined;
    const compiled = this.#compile(render(js`/* ${serial++} */ return [${commas(functions)}];`));
    if (compiled === undefined) return undefined;
    const [entry, ...translations] = compiled;
    routines.forEach((routine, i) => {
      routine.translation = { run: translations[i], isWatched: isAlwaysWatched(settings) };
    });
    return entry;
  }

  #compile({
    parameters,
    text,
    values,
  }: Source): [Entry | undefined, ...Translation[]] | undefined {
    let factory;
    try {
      // eslint-disable-next-line no-new-func
      factory = new Function(parameters, text);
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
      // A full stack passes, but a policy does not, and a browser reports each breach of one.
      this.#isForbidden = !(error instanceof RangeError);
      return undefined;
    }
    return factory(...values);
  }
}

function sizeOf(routines: readonly DecodedRoutine[]): number {
  let size = 0;
  for (const instruction of routines.flatMap(({ instructions }) => instructions)) {
    size += 1 + instruction.operands.length;
    if (instruction.name === 'Pick') size += Object.values(instruction.operands[0]).flat().length;
  }
  return size;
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
