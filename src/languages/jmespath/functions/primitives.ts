// In the community edition a slice projects over an array, but what follows a slice of a string
// applies to the whole of it. So that one piece of code serves both, a sliced string passes through
// the projection as an array's only element: %slice wraps it, and %slice.result takes it out again.
import { SCAN } from '../../../library/costs.js';
import { builtin } from '../../../library/records.js';
import { join } from '../../../library/text-search.js';
import type { Budget } from '../../../values/budget.js';
import { hasSurrogates, toCodePoints } from '../../../values/code-points.js';
import { slice, type SliceBounds } from '../../../values/lists.js';
import { isList, unwrap } from '../../../values/types.js';
import { PASSES_ON, REARRANGES } from '../../../vm/effects.js';

export const COMMUNITY_PRIMITIVES = [
  builtin({
    name: '%slice',
    parameters: ['subject: any', 'start: integer|null', 'stop: integer|null', 'step: integer|null'],
    effects: REARRANGES,
    cost: { perCharacter: SCAN },
    body(machine, subject, ...bounds) {
      const value = unwrap(subject);
      if (typeof value === 'string') return [sliceText(value, bounds, machine)];
      return isList(value) ? slice(value, bounds, machine) : null;
    },
  }),
  builtin({
    name: '%slice.result',
    parameters: ['subject: any', 'results: array|null'],
    effects: { ...PASSES_ON, keeps: ['nothing', 'elements'] },
    body: (_, subject, results) =>
      typeof unwrap(subject) === 'string' ? (results?.[0] ?? null) : results,
  }),
];

function sliceText(text: string, bounds: SliceBounds, budget: Budget): string {
  const [start, stop, step] = bounds;
  if ((step ?? 1) === 1 && !hasSurrogates(text))
    return budget.sliced(text, start ?? 0, stop ?? text.length);
  return join(slice(toCodePoints(text, budget), bounds, budget) as string[], '', budget);
}
