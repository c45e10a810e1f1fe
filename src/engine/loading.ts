import { bytecodeError, type Bytecode } from '../bytecode/bytecode.js';
import { decode } from '../bytecode/decoder.js';
import { quote } from '../values/describe.js';
import type { Environment, Language } from './environment.js';
import { LinkedProgram, type Program } from './program.js';

/** Compiles a stored program's source afresh. Only an entry point with a parser has one. */
type Recompile<Result> = (source: string, edition: string) => Program<Result>;

export function loadProgram<Result>(
  bytes: Uint8Array,
  environment: Environment,
  recompile?: Recompile<Result>,
): Program<Result> {
  const bytecode = decode(bytes);
  checkLanguage(bytecode, environment.language);
  const replaced = bytecode.inlined.find((name) => environment.library.hostFunctions.has(name));
  if (replaced === undefined) return new LinkedProgram(bytecode, environment);
  if (recompile !== undefined && bytecode.source !== undefined)
    return recompile(bytecode.source, bytecode.edition);
  const message = `The stored program has the built-in ${replaced}() compiled in, but the host replaces it. Compile it with the same functions`;
  throw bytecodeError('link', message);
}

function checkLanguage({ language, edition }: Bytecode, expected: Language): void {
  if (language !== expected.name) {
    throw bytecodeError(
      'language',
      `Expected a ${expected.name} program, but this one's language is ${quote(language)}`,
    );
  }
  if (!expected.editions.includes(edition)) {
    throw bytecodeError(
      'language',
      `The stored program needs edition ${quote(edition)}, which this release lacks`,
    );
  }
}
