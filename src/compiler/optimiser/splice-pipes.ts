// Before: a | b.c | length(@)    After: length(a.b.c), with no change of the current node
import { extend, type Node, type Step } from '../tree.js';

export function splicePipes(node: Node): Node {
  if (node.kind !== 'chain') return node;
  const { head } = node;
  const steps: Step[] = [];
  for (const step of node.steps) {
    const spliced = step.kind === 'apply' ? stepsOf(step.body) : undefined;
    if (spliced === undefined) steps.push(step);
    else for (const inner of spliced) steps.push(inner);
  }
  const [first] = steps;
  if (head.kind === 'current' && first?.kind === 'apply') {
    // The steps after it may read the current node, which this does not change.
    return extend(first.body, steps.slice(1));
  }
  return extend(head, steps);
}

/** `body` as steps on a value, if it reads the current node only once, at its start. */
function stepsOf(body: Node): Step[] | undefined {
  if (body.kind === 'current') return [];
  if (body.kind === 'call' && body.args.length > 0) {
    const [subject, ...args] = body.args;
    const before = args.every(isConstant) ? stepsOf(subject) : undefined;
    return before && [...before, { ...body, args }];
  }
  if (body.kind !== 'chain' || !body.steps.every(ignoresCurrent)) return undefined;
  const before = stepsOf(body.head);
  return before && [...before, ...body.steps];
}

function ignoresCurrent(step: Step): boolean {
  if ('right' in step) return isConstant(step.right);
  return step.kind !== 'call' || step.args.every(isConstant);
}

function isConstant(node: Node): boolean {
  return node.kind === 'constant';
}
