// Before: Field a, Constant 30, Compare >, JumpIf     After: JumpField a > 30
import { extend, type Node } from '../tree.js';
import { pathOf } from './fuse-paths.js';

export function fuseComparison(node: Node): Node {
  if (node.kind !== 'chain') return node;
  const path = pathOf(node.head);
  const step = node.steps[0];
  if (path === undefined || step.kind !== 'compare') return node;
  if (step.right.kind !== 'constant' && step.right.kind !== 'field') return node;
  const { relation, right, isBoolean, span } = step;
  return extend({ kind: 'fieldTest', path, relation, right, isBoolean, span }, node.steps.slice(1));
}
