// Before: Constant 2, Operate *, Field b, Operate +     After: OperateWith * 2, OperateField + b
import type { Node } from '../tree.js';

export function fuseOperands(node: Node): Node {
  if (node.kind !== 'chain') return node;
  for (const step of node.steps) {
    if (step.kind !== 'operator') continue;
    const { right } = step;
    // An array or object constant must be copied first, as its parts may end up in the result.
    step.isFused =
      right.kind === 'field' || (right.kind === 'constant' && typeof right.value !== 'object');
  }
  return node;
}
