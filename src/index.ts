import { createApi } from './engine/engine.js';
import { JSON_FORMULA } from './languages/json-formula/language.js';
import { jsonFormulaLowering } from './languages/json-formula/lowering/lower.js';
import type { Options } from './runtime.js';

export type { Engine } from './engine/engine.js';
export * from './engine/exports.js';
export type { Options };

export const { compile, evaluate, load, createEngine } = createApi<Options>(
  JSON_FORMULA,
  jsonFormulaLowering('spec'),
);
