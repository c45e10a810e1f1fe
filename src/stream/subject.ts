import { fieldsUnder } from '../analysis/fields.js';
import type { EvaluateOptions } from '../engine/options.js';
import { internalsOf, type Program } from '../engine/program.js';
import { WHOLE_RECORD, type Subject } from './record.js';

/** What of a record the program reads. A caller's own wrapper of a program may read anything. */
export function subjectOf(program: Program<unknown>, globals: EvaluateOptions['globals']): Subject {
  const main = internalsOf(program)?.main;
  return main === undefined ? WHOLE_RECORD : { fields: fieldsUnder(main, program.fields, globals) };
}
