// reduce() becomes a loop, unless it would then keep paying for copies that it has left behind.
import type { Compilation } from '../../../compiler/compilation.js';
import {
  call,
  constant,
  CURRENT,
  extend,
  mapChildren,
  MISSING,
  type Local,
  type Node,
  type NodeOf,
  type Step,
} from '../../../compiler/tree.js';
import type { Span } from '../../../values/excerpt.js';
import { accumulateInPlace } from './accumulation.js';

const COPYING_FUNCTIONS = new Set(['merge', 'replace']);

export function lowerReduce(args: Node[], span: Span, compilation: Compilation): Node {
  const [elements, closure, initial = constant(null)] = args;
  const step = (closure as NodeOf<'closure'>).body;
  const local: Local = { name: 'accumulator' };
  const adding = accumulateInPlace(step, { kind: 'local', local, span }, compilation);
  if (adding === undefined && copiesMuch(step)) return call('reduce', args, span);
  compilation.inlined.add('reduce');
  const result = inlineReduce(elements, adding ?? step, initial, span);
  if (adding === undefined) return result;
  const statements = [{ target: local, value: call('%reduce.accumulator', [], span) }];
  return { kind: 'block', locals: [local], statements, result, span };
}

/**
 * Whether a step may copy what it has accumulated. Only reduce()'s own body can give the memory of
 * old copies back. It runs the step on JavaScript's stack, and so is not for one that may recurse.
 */
function copiesMuch(step: Node): boolean {
  const last = step.kind === 'chain' ? step.steps.at(-1) : undefined;
  // A total is the commonest fold, whatever its terms are made from.
  if (last?.kind === 'operator' && last.operator !== '~') return false;
  let copies = false;
  let invokes = false;
  const visit = (node: Node): Node => {
    if (node.kind === 'call') {
      copies ||= COPYING_FUNCTIONS.has(node.name);
      invokes ||= node.mode !== 'plain';
    }
    if (node.kind === 'chain') copies ||= node.steps.some(joinsArrays);
    return mapChildren(node, visit);
  };
  visit(step);
  return copies && !invokes;
}

function joinsArrays(step: Step): boolean {
  return step.kind === 'flatten' || (step.kind === 'operator' && step.operator === '~');
}

function inlineReduce(elements: Node, step: Node, initial: Node, span: Span): Node {
  const array: Local = { name: 'array' };
  const accumulated: Local = { name: 'accumulated' };
  const read = (local: Local): Node => ({ kind: 'local', local, span });
  const record: Node = {
    kind: 'object',
    keys: ['accumulated', 'current', 'index', 'array'],
    values: [read(accumulated), CURRENT, { kind: 'position' }, read(array)],
    span,
  };
  const next = extend(record, [{ kind: 'apply', body: step, span }]);
  const body: Node = {
    kind: 'block',
    locals: [],
    statements: [{ target: accumulated, value: next }],
    result: MISSING,
  };
  const statements = [
    { target: array, value: elements },
    { target: accumulated, value: initial },
    { target: array, value: call('%reduce.list', [read(array)], span) },
    { value: extend(read(array), [{ kind: 'project', body, dropsMissing: true, span }]) },
  ];
  return {
    kind: 'block',
    locals: [array, accumulated],
    statements,
    result: read(accumulated),
    span,
  };
}
