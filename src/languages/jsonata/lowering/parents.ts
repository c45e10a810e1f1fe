// Works out which step each `%` refers back to, so that the step can keep its context in a tuple.
import { syntaxError } from '../../../values/errors.js';
import { asPath, childrenOf, type Expression, type Parent, type PathStep } from './syntax.js';

/** A `%` that has still to climb `levels` steps, from the context of the expression in hand. */
interface Climber {
  readonly parent: Parent;
  levels: number;
}

export function resolveParents(program: Expression): void {
  const [stranded] = climbersOf(program);
  if (stranded !== undefined) throw noParent(stranded);
}

function climbersOf(expression: Expression): Climber[] {
  if (expression.kind === 'parent') return [{ parent: expression, levels: 1 }];
  if (expression.kind === 'path') return expression.steps.flatMap(climbersOfStep);
  const inner = childrenOf(expression).map(climbersOf);
  // A `%` in a function's body, in a grouping or as a function to call stands for nothing.
  if (expression.kind === 'lambda' || expression.kind === 'transform') return [];
  if (expression.kind === 'object' && expression.base !== undefined) return inner[0];
  return inner.slice(expression.kind === 'call' ? 1 : 0).flat();
}

/** A step's expression has the step before for its context, and a predicate has its own step. */
function climbersOfStep(step: PathStep, index: number, steps: readonly PathStep[]): Climber[] {
  const own = climbersOf(step.expression).filter((one) => !climb(one, steps, index - 1));
  const ofStages = step.stages.flatMap((stage) =>
    typeof stage === 'string' ? [] : climbersOf(stage),
  );
  return [...own, ...ofStages.filter((one) => !climb(one, steps, index))];
}

/** Goes back from the results of `steps[from]`, and tells whether it found its step. */
function climb(climber: Climber, steps: readonly PathStep[], from: number): boolean {
  for (let i = from; i >= 0; i--) {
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
    else if (expression.kind === 'block' && climbInto(climber, expression.statements))
      return (step.exportsParents = true);
    else if (expression.kind !== 'block' && expression.kind !== 'sort') throw noParent(climber);
  }
  return false;
}

function climbInto(climber: Climber, statements: Expression[]): boolean {
  const last = statements.length - 1;
  if (last < 0) return false;
  const { steps } = (statements[last] = asPath(statements[last]));
  return climb(climber, steps, steps.length - 1);
}

function noParent({ parent }: Climber): Error {
  const message = 'This % has no parent: no earlier step of the path reads a field to get here';
  return syntaxError(message, parent.span, 'S0217');
}
