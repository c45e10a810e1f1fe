// JSONata's own lowering, with the steps that the package's habits need. These programs are never
// stored, and so the other entry points know nothing of their primitives.
import { constant, extend, mapChildren, type Node, type Step } from '../../compiler/tree.js';
import { possibleTypes } from '../../languages/jsonata/lowering/inference.js';
import { lowerJsonata, type Decorator } from '../../languages/jsonata/lowering/lower.js';
import { pass } from '../../languages/jsonata/lowering/nodes.js';
import { asPath, type Expression } from '../../languages/jsonata/lowering/syntax.js';
import type { Span } from '../../values/excerpt.js';
import { OBJECT } from '../../values/types.js';
import { betweenHooks } from './hooks.js';

/** What few hosts use, and so only their programs pay for. */
export interface Extras {
  readonly inherited: boolean;
  readonly hooks: boolean;
}

const READS_ITEMS = new Set(['%children', '%candidates']);

export function packageLowering({ inherited, hooks }: Extras): typeof lowerJsonata {
  const decorate: Decorator = (t, expression, use, code) => {
    const { kind, span } = expression;
    const mayBePromise =
      kind === 'variable' ||
      kind === 'parent' ||
      (kind === 'call' && use !== 'tail' && (possibleTypes(t, expression) & OBJECT) !== 0);
    const settled = mayBePromise ? extend(code, [waiting('%await', span)]) : code;
    const hooked = hooks ? betweenHooks(t, expression, use, settled) : settled;
    return use === 'callee' && isField(expression) ? pass(hooked, '%method', span) : hooked;
  };
  const adapt = (node: Node): Node => {
    mapChildren(node, adapt);
    if (node.kind === 'chain') node.steps = node.steps.flatMap((step) => read(step, inherited));
    return node;
  };
  return (compilation, surroundings, meter) =>
    adapt(lowerJsonata(compilation, surroundings, meter, decorate));
}

function isField(expression: Expression): boolean {
  return asPath(expression).steps.every((step) => step.expression.kind === 'name');
}

function waiting(name: string, span: Span | undefined): Step {
  return { kind: 'call', name, args: [], mode: 'invoke', span };
}

/** A step that reads from the data, with those that must go before and after it. */
function read(step: Step, inherited: boolean): Step[] {
  const { span } = step;
  const inherit = (name: Node): Step[] =>
    inherited ? [{ kind: 'call', name: '%inherit', args: [{ ...name }], mode: 'plain', span }] : [];
  if (step.kind === 'index') return [step, waiting('%await', span)];
  if (step.kind === 'member')
    return [...inherit(constant(step.path[0])), step, waiting('%await', span)];
  if (step.kind === 'call' && READS_ITEMS.has(step.name))
    return [...inherit(step.args[0]), step, waiting('%awaitEach', span)];
  return [step];
}
