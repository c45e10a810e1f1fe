// Before: Each, Field b, Collect, Next                       After: Pluck b
// Before: Each, JumpField a > 30, Field b, Collect, Next     After: Filter a > 30 b
// Before: Each, JumpField a > 30, …, Next                    After: Each, Seek a > 30, …, Next
// All three pass over elements in a loop of their own, with no dispatch.
import type { Node, Step } from '../tree.js';
import { pathOf } from './fuse-paths.js';

export function fuseLoops(node: Node): Node {
  if (node.kind === 'chain') node.steps = node.steps.map(fuseLoop);
  return node;
}

function fuseLoop(step: Step): Step {
  if (step.kind !== 'project') return step;
  const { filter, body, dropsMissing, span } = step;
  const path = pathOf(body);
  if (filter === undefined) return path ? { kind: 'pluck', path, dropsMissing, span } : step;
  const [test, ...rest] =
    filter.kind === 'logical' && filter.operator === '&&' ? filter.operands : [filter];
  if (test.kind !== 'fieldTest' || test.right.kind !== 'constant') return step;
  if (path && rest.length === 0) return { kind: 'pluck', test, path, dropsMissing, span };
  return {
    kind: 'project',
    body,
    dropsMissing,
    span,
    seek: test,
    filter: rest.length > 1 ? { kind: 'logical', operator: '&&', operands: rest } : rest[0],
  };
}
