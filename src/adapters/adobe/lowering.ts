import type { Lowering } from '../../compiler/compile.js';
import {
  CURRENT,
  extend,
  mapChildren,
  type Node,
  type NodeOf,
  type Step,
} from '../../compiler/tree.js';
import { jsonFormulaLowering } from '../../languages/json-formula/lowering/lower.js';

const lowerDeFacto = jsonFormulaLowering('de-facto');

/** With `globalNames`, every other `$name` is a field. */
export function adobeLowering(globalNames?: readonly string[]): Lowering {
  return (compilation) => {
    const adapt = (node: Node): Node => {
      mapChildren(node, adapt);
      if (node.kind === 'global' && globalNames?.includes(node.name) === false)
        return extend(CURRENT, [{ kind: 'member', path: [node.name], span: node.span }]);
      // A custom function is given the current node, as a hidden first argument.
      if (node.kind === 'call' && compilation.library.hostFunctions.has(node.name))
        return { ...node, args: [CURRENT, ...node.args] };
      if (node.kind !== 'chain') return node;
      return { ...node, head: keepRecord(node), steps: node.steps.flatMap(filterFirst) };
    };
    return adapt(lowerDeFacto(compilation));
  };
}

/**
 * Reading `current` in reduce() calls the element's hook, so the object that holds it must be
 * built. A block hides that object from the optimiser.
 */
function keepRecord({ head, steps }: NodeOf<'chain'>): Node {
  if (head.kind !== 'object' || steps[0].kind !== 'apply') return head;
  return { kind: 'block', locals: [], statements: [], result: head, span: head.span };
}

/** Hooks and custom functions see a filter test every element before any is projected. */
function filterFirst(step: Step): Step[] {
  if (step.kind !== 'project' || step.filter === undefined || step.body === CURRENT) return [step];
  return [
    { ...step, body: CURRENT },
    { ...step, filter: undefined },
  ];
}
