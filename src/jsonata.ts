import { createApi } from './engine/engine.js';
import type { Options, Result } from './jsonata-runtime.js';
import { createLanguage } from './languages/jsonata/language.js';
import { lateCompiler } from './languages/jsonata/lowering/late-compiler.js';
import { lowerJsonata } from './languages/jsonata/lowering/lower.js';

export { jsonata as default } from './adapters/jsonata/expression.js';
export type {
  Environment,
  Expression,
  ExprNode,
  Focus,
  JsonataError,
  JsonataOptions,
} from './adapters/jsonata/types.js';
export type { Engine } from './engine/engine.js';
export * from './engine/exports.js';
export type { RegexEngine, RegexMatcher } from './jsonata-runtime.js';
export type { Options, Result };

export const { compile, evaluate, load, createEngine } = createApi<Options, Result>(
  createLanguage({ compilerFor: lateCompiler }),
  lowerJsonata,
);
