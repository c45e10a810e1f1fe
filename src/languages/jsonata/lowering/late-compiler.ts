// Compiles while a program runs: for `$eval`, and for globals that replace built-ins.
import { Compilation } from '../../../compiler/compilation.js';
import { compileBytecode } from '../../../compiler/compile.js';
import type { Node } from '../../../compiler/tree.js';
import { ProgramCache } from '../../../engine/program-cache.js';
import type { Library } from '../../../library/library.js';
import { detach } from '../../../values/strings.js';
import { link } from '../../../vm/linker.js';
import type { Routine } from '../../../vm/routine.js';
import type { LateCompiler } from '../configuration.js';
import { lowerJsonata } from './lower.js';

/** The scanner and the lowering pay for the rest, token by token and node by node. */
const COMPILE_WORK = 10_000;
const CHARACTER_WORK = 20;
const CHARACTER_BYTES = 200;

export function lateCompiler(library: Library, lowering = lowerJsonata): LateCompiler {
  const cache = new ProgramCache<{ routine?: Routine }>(() => ({}));
  return (source, surroundings, machine) => {
    const { variables, replaced } = surroundings;
    // No name holds a space or a comma.
    const key = machine.built(`${variables.join()} ${replaced.join()} ${source}`);
    machine.charge(60 + key.length);
    const entry = cache.get(key);
    if (entry.routine !== undefined) return entry.routine;
    const length = Math.min(key.length, machine.limits.sourceLength);
    machine.charge(COMPILE_WORK + CHARACTER_WORK * length);
    machine.allocate(CHARACTER_BYTES * length);
    const compilation = new Compilation(detach(source), library, machine.settings);
    const lower = (): Node => lowering(compilation, surroundings, (work) => machine.charge(work));
    const { bytecode } = compileBytecode('jsonata', lower, compilation, true);
    return (entry.routine = link(bytecode, library));
  };
}
