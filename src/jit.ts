// Translates hot programs to JavaScript. This is the only library entry point that generates code.
export type { Jit } from './jit/contract.js';
export { createJit, type JitOptions } from './jit/translator.js';
