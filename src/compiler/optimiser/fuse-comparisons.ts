// Before: Field a, Constant 30, Compare >, JumpIf     After: JumpField a > 30
import { extend, type Node } from '../tree.js';

export function fuseComparison(node: Node): Node {
  if (node.kind !== 'chain') return node;
  const [left, step] = [node.head, node.steps[0]];
  if (left.kind !== 'field' || step.kind !== 'compare') return node;
  if (step.right.kind !== 'constant' && step.right.kind !== 'field') return node;
  return extend({ ...step, kind: 'fieldTest', path: left.path }, node.steps.slice(1));
}
