import { Budget } from '../../src/values/budget.js';
import { invalidValue } from '../../src/values/errors.js';
import { asLimitError, DEFAULT_LIMITS } from '../../src/values/limits.js';
import { checkWritable, Ruler } from '../../src/values/ruler.js';

/** JSON.stringify, but it refuses what it would silently change, or run out of room for. */
export function toJson(value: unknown, indent = 0): string | undefined {
  const budget = new Budget(DEFAULT_LIMITS);
  budget.refill();
  try {
    new Ruler(budget, indent).lengthOf(value, DEFAULT_LIMITS.size);
    return JSON.stringify(value, checked, indent);
  } catch (error) {
    throw asLimitError(error);
  }
}

function checked(_key: string, value: unknown): unknown {
  if (typeof value === 'function')
    throw invalidValue('The result has a function, which JSON cannot hold');
  checkWritable(value);
  return value;
}
