// Works out which step each `%` refers back to, so that the step can keep its context in a tuple.
import type { Compilation } from '../../../compiler/compilation.js';
import { syntaxError } from '../../../values/errors.js';
import { limitError } from '../../../values/limits.js';
import type { Meter } from '../configuration.js';
import { asPath, childrenOf, type Expression, type Parent, type PathStep } from './syntax.js';

/** A `%` that has still to climb `levels` steps, from the context of the expression in hand. */
interface Climber {
  readonly parent: Parent;
  levels: number;
}

/** Called for each level that a `%` is carried past. */
type Count = (levels: number) => void;

/** Thousands of `%` that each climb thousands of steps must not make compiling quadratic. */
const MOST_LEVELS = 5_000_000;

export function resolveParents(program: Expression, compilation: Compilation, meter: Meter): void {
  if (!compilation.source.includes('%')) return;
  let total = 0;
  const [stranded] = climbersOf(program, (levels) => {
    meter(2 * levels);
    if ((total += levels) > MOST_LEVELS)
      compilation.fail(limitError('sourceLength', compilation.settings.limits), program.span);
  });
  if (stranded !== undefined) throw noParent(stranded);
}

function climbersOf(expression: Expression, count: Count): Climber[] {
  if (expression.kind === 'parent') return [{ parent: expression, levels: 1 }];
  if (expression.kind === 'path')
    return expression.steps.flatMap((_, i, steps) => climbersOfStep(steps, i, count));
  const inner = childrenOf(expression).map((child) => climbersOf(child, count));
  // A `%` in a function's body, in a grouping or as a function to call stands for nothing.
  if (expression.kind === 'lambda' || expression.kind === 'transform') return [];
  if (expression.kind === 'object' && expression.base !== undefined) return inner[0];
  const climbers = inner.slice(expression.kind === 'call' ? 1 : 0).flat();
  count(climbers.length);
  return climbers;
}

/** A step's expression has the step before for its context, and a predicate has its own step. */
function climbersOfStep(steps: readonly PathStep[], index: number, count: Count): Climber[] {
  const step = steps[index];
  const own = climbersOf(step.expression, count).filter(
    (one) => !climb(one, steps, index - 1, count),
  );
  const ofStages = step.stages.flatMap((stage) =>
    typeof stage === 'string' ? [] : climbersOf(stage, count),
  );
  return [...own, ...ofStages.filter((one) => !climb(one, steps, index, count))];
}

/** Goes back from the results of `steps[from]`, and tells whether it found its step. */
function climb(climber: Climber, steps: readonly PathStep[], from: number, count: Count): boolean {
  for (let i = from; i >= 0; i--) {
    count(1);
    const step = steps[i];
    const { expression } = step;
    // Steps that each have an @ share one context, and so are one level.
    if (step.focus !== undefined && steps[i - 1]?.focus !== undefined) continue;
    if (expression.kind === 'name' || expression.kind === 'wildcard') {
      if (--climber.levels > 0) continue;
      step.parents.push(climber.parent);
      return true;
    }
    if (expression.kind === 'parent') climber.levels++;
    else if (expression.kind === 'block' && climbInto(climber, expression.statements, count))
      return (step.exportsParents = true);
    else if (expression.kind !== 'block' && expression.kind !== 'sort') throw noParent(climber);
  }
  return false;
}

function climbInto(climber: Climber, statements: Expression[], count: Count): boolean {
  const last = statements.length - 1;
  if (last < 0) return false;
  const { steps } = (statements[last] = asPath(statements[last]));
  return climb(climber, steps, steps.length - 1, count);
}

function noParent({ parent }: Climber): Error {
  const message = 'This % has no parent: no earlier step of the path reads a field to get here';
  return syntaxError(message, parent.span, 'S0217');
}
