// Compiles while a program runs: for `$eval`, and for globals that replace built-ins.
import { Compilation } from '../../../compiler/compilation.js';
import { compileBytecode } from '../../../compiler/compile.js';
import { ProgramCache } from '../../../engine/program-cache.js';
import type { Library } from '../../../library/library.js';
import { link, type Routine } from '../../../vm/linker.js';
import type { LateCompiler } from '../configuration.js';
import { lowerJsonata } from './lower.js';

const COMPILE_WORK = 50_000;
const CHARACTER_WORK = 1500;
const CHARACTER_BYTES = 200;

export function lateCompiler(library: Library): LateCompiler {
  const cache = new ProgramCache<{ routine?: Routine }>(() => ({}));
  return (source, surroundings, machine) => {
    const { variables, replaced } = surroundings;
    // No name holds a space or a comma.
    const key = machine.built(`${variables.join()} ${replaced.join()} ${source}`);
    machine.charge(60 + key.length);
    const entry = cache.get(key);
    if (entry.routine !== undefined) return entry.routine;
    machine.charge(
      COMPILE_WORK + CHARACTER_WORK * Math.min(key.length, machine.limits.sourceLength),
    );
    machine.allocate(CHARACTER_BYTES * Math.min(key.length, machine.limits.sourceLength));
    const compilation = new Compilation(source, library, machine.settings);
    const lower = (): ReturnType<typeof lowerJsonata> => lowerJsonata(compilation, surroundings);
    const { bytecode } = compileBytecode('jsonata', lower, compilation, true);
    return (entry.routine = link(bytecode, library));
  };
}
