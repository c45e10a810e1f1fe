import { ARRAY_FUNCTIONS } from './arrays.js';
import type { Builtin } from './builtin.js';
import { DATE_FUNCTIONS } from './dates.js';
import { ENCODING_FUNCTIONS } from './encodings.js';
import { EVAL } from './eval.js';
import { HIGHER_ORDER_FUNCTIONS } from './higher-order.js';
import { LOGIC_FUNCTIONS } from './logic.js';
import { NUMBER_FUNCTIONS } from './numbers.js';
import { OBJECT_FUNCTIONS } from './objects.js';
import { PATTERN_FUNCTIONS } from './patterns.js';
import { STRING_FUNCTIONS } from './strings.js';

export const FUNCTIONS_BY_TOPIC: Readonly<Record<string, readonly Builtin[]>> = {
  Strings: STRING_FUNCTIONS,
  Patterns: PATTERN_FUNCTIONS,
  Encodings: ENCODING_FUNCTIONS,
  Numbers: NUMBER_FUNCTIONS,
  Arrays: ARRAY_FUNCTIONS,
  Objects: OBJECT_FUNCTIONS,
  'Higher-order functions': HIGHER_ORDER_FUNCTIONS,
  'Dates and times': DATE_FUNCTIONS,
  'Logic and control': [...LOGIC_FUNCTIONS, EVAL],
};

/** By name without the $. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.values(FUNCTIONS_BY_TOPIC)
    .flat()
    .map((record) => [record.name.slice(1), record]),
);
