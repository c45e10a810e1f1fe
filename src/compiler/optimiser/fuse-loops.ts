// Before: Each, JumpField a > 30, …, Next      After: Each, Seek a > 30, …, Next
// Before: Each, Field a, Collect, Next         After: Pluck a
// Both pass over elements in a loop of their own, with no dispatch.
import type { Node, Step } from '../tree.js';

export function fuseLoops(node: Node): Node {
  return node.kind === 'chain' ? { ...node, steps: node.steps.map(fuseLoop) } : node;
}

function fuseLoop(step: Step): Step {
  if (step.kind !== 'project') return step;
  const { filter, body, dropsMissing, span } = step;
  if (filter === undefined)
    return body.kind === 'field' ? { kind: 'pluck', path: body.path, dropsMissing, span } : step;
  const [first, ...rest] =
    filter.kind === 'logical' && filter.operator === '&&' ? filter.operands : [filter];
  if (first.kind !== 'fieldTest' || first.right.kind !== 'constant') return step;
  return {
    ...step,
    seek: first,
    filter: rest.length > 1 ? { kind: 'logical', operator: '&&', operands: rest } : rest[0],
  };
}
