import type { Settings } from '../vm/machine.js';
import type { Routine } from '../vm/routine.js';

/** The whole record, which is always safe. */
export function fieldsRead(_main: Routine, _settings: Settings): string[][] {
  return [[]];
}
