import { EXACT_LITERAL } from '../../../library/exact-literals.js';
import type { FunctionRecord } from '../../../library/records.js';
import { ARRAY_FUNCTIONS } from './arrays.js';
import { NUMBER_FUNCTIONS } from './numbers.js';
import { OBJECT_FUNCTIONS } from './objects.js';
import { COMMUNITY_PRIMITIVES } from './primitives.js';
import { RESHAPING_FUNCTIONS } from './reshaping.js';
import { SEARCHING_FUNCTIONS, FINDING_FUNCTIONS } from './searching.js';
import { TEXT_FUNCTIONS } from './text.js';
import { TYPE_FUNCTIONS } from './types.js';

export const ORIGINAL_FUNCTIONS: readonly FunctionRecord[] = [
  ...ARRAY_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...OBJECT_FUNCTIONS,
  ...SEARCHING_FUNCTIONS,
  ...TYPE_FUNCTIONS,
  EXACT_LITERAL,
];

export const COMMUNITY_FUNCTIONS: readonly FunctionRecord[] = [
  ...ORIGINAL_FUNCTIONS,
  ...FINDING_FUNCTIONS,
  ...RESHAPING_FUNCTIONS,
  ...TEXT_FUNCTIONS,
  ...COMMUNITY_PRIMITIVES,
];
