// Before: Field a, Constant 30, Compare >, JumpIf     After: JumpField a > 30
import { extend, type Node } from '../tree.js';
import { pathOf } from './fuse-paths.js';

export function fuseComparison(node: Node): Node {
  if (node.kind !== 'chain') return node;
  const [path, step] = [pathOf(node.head), node.steps[0]];
  if (path === undefined || step.kind !== 'compare') return node;
  if (step.right.kind !== 'constant' && step.right.kind !== 'field') return node;
  return extend({ ...step, kind: 'fieldTest', path }, node.steps.slice(1));
}
