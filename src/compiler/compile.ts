import type { Bytecode } from '../bytecode/bytecode.js';
import { locate, type Warning } from '../values/errors.js';
import { asLimitError, limitError } from '../values/limits.js';
import type { Compilation } from './compilation.js';
import { generate } from './generator.js';
import { optimise } from './optimiser/optimise.js';
import type { Node } from './tree.js';

/** A language's front end: parses the compilation's source, and lowers the parse tree. */
export type Lowering = (compilation: Compilation) => Node;

export interface Compiled {
  readonly bytecode: Bytecode;
  readonly warnings: readonly Warning[];
}

export function compileBytecode(
  language: string,
  lower: Lowering,
  compilation: Compilation,
  optimize: boolean,
): Compiled {
  const { source, settings, warnings } = compilation;
  const { limits } = settings;
  if (source.length > limits.sourceLength) {
    compilation.fail(limitError('sourceLength', limits), {
      start: limits.sourceLength,
      end: source.length,
    });
  }
  try {
    const tree = lower(compilation);
    const bytecode = generate(optimize ? optimise(tree, compilation) : tree, language, compilation);
    return { bytecode, warnings: warnings.sort((a, b) => a.span.start - b.span.start) };
  } catch (error) {
    throw locate(asLimitError(error), source, undefined);
  }
}
