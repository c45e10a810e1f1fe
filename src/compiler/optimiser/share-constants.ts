// Before: contains(<a fresh copy of ["a", "b"]>, x)     After: contains(<the pool's own array>, x)
// What only inspects a constant needs no copy of it.
import type { Compilation } from '../compilation.js';
import { extend, type Node } from '../tree.js';
import { literalValue } from './fold-constants.js';

export function shareConstants(node: Node, { library, inlined }: Compilation): Node {
  if (node.kind === 'chain') {
    for (const step of node.steps) if (step.kind === 'compare') step.right = shared(step.right);
  }
  if (node.kind !== 'call' || !library.find(node.name)?.borrows) return node;
  const args = node.args.map(shared);
  if (args.every((arg, i) => arg === node.args[i])) return node;
  if (!node.name.startsWith('%')) inlined.add(node.name);
  // The result may be a part of the constant.
  return extend({ ...node, args, mode: node.mode === 'tail' ? 'invoke' : node.mode }, [
    { kind: 'copy', span: node.span },
  ]);
}

function shared(node: Node): Node {
  const value = literalValue(node);
  return typeof value === 'object' && value !== null
    ? { kind: 'constant', value, isShared: true, span: node.span }
    : node;
}
