import { compareText } from '../values/code-points.js';
import { setField } from '../values/fields.js';
import { limitError, type Limits } from '../values/limits.js';
import { isList, isObject } from '../values/types.js';

/** A copy whose objects list their keys in the order of their code points. */
export function withSortedKeys(value: unknown, limits: Limits, depth = 0): unknown {
  if (!isList(value) && !isObject(value)) return value;
  if (depth >= limits.dataDepth) throw limitError('dataDepth', limits);
  if (isList(value)) return value.map((item) => withSortedKeys(item, limits, depth + 1));
  const keys = Object.keys(value).sort(compareText);
  const copy = {};
  for (const key of keys) setField(copy, key, withSortedKeys(value[key], limits, depth + 1));
  // A plain object lists keys such as "7" first, whatever order they were added in.
  return keys.some((key) => /^\d/.test(key)) ? new Proxy(copy, { ownKeys: () => keys }) : copy;
}
