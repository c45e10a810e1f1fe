// Before: Current, Member a, Member b     After: Field a.b
import { extend, type Node, type Step } from '../tree.js';

export function fusePaths(node: Node): Node {
  if (node.kind !== 'chain') return node;
  const steps: Step[] = [];
  for (const step of node.steps) {
    const previous = steps.at(-1);
    if (step.kind !== 'member' || previous?.kind !== 'member') {
      steps.push(step);
      continue;
    }
    previous.path.push(...step.path);
    previous.span = previous.span &&
      step.span && { start: previous.span.start, end: step.span.end };
  }
  const [first] = steps;
  if (node.head.kind !== 'current' || first.kind !== 'member')
    return { kind: 'chain', head: node.head, steps, span: node.span };
  return extend({ kind: 'field', path: first.path, span: first.span }, steps.slice(1));
}

/** The path from the current node that `node` reads, if that is all it does. */
export function pathOf(node: Node): string[] | undefined {
  if (node.kind === 'current') return [];
  return node.kind === 'field' ? node.path : undefined;
}
