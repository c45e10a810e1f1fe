// Built-ins that control evaluation become jumps and loops, unless the host has replaced them.
import type { Compilation } from '../../../compiler/compilation.js';
import { inlineKeyedCall, suitsBuiltin } from '../../../compiler/inline-calls.js';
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

type Inliner = (args: Node[], span: Span) => Node;

const INLINERS = new Map<string, Inliner>([
  [
    'if',
    ([condition, then, otherwise], span) => ({
      kind: 'conditional',
      condition,
      then,
      otherwise,
      span,
    }),
  ],
  ['not', ([condition], span) => extend(condition, [{ kind: 'not', span }])],
  ['reduce', inlineReduce],
]);

const COPYING_FUNCTIONS = new Set(['merge', 'replace']);

export function lowerCall(name: string, args: Node[], span: Span, compilation: Compilation): Node {
  if (name === 'reduce' && args[1]?.kind === 'closure' && copiesMuch(args[1].body))
    return call(name, args, span);
  const inliner = INLINERS.get(name);
  if (inliner !== undefined && suitsBuiltin(name, args, compilation)) {
    compilation.inlined.add(name);
    return inliner(args, span);
  }
  // A function that is not known yet may be registered by the time that it is called.
  const mode = compilation.library.find(name) === undefined ? 'invoke' : 'plain';
  return inlineKeyedCall(name, args, span, compilation) ?? call(name, args, span, mode);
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

function inlineReduce([elements, step, initial = constant(null)]: Node[], span: Span): Node {
  const array: Local = { name: 'array' };
  const accumulated: Local = { name: 'accumulated' };
  const read = (local: Local): Node => ({ kind: 'local', local, span });
  const record: Node = {
    kind: 'object',
    keys: ['accumulated', 'current', 'index', 'array'],
    values: [read(accumulated), CURRENT, { kind: 'position' }, read(array)],
    span,
  };
  const next = extend(record, [{ kind: 'apply', body: (step as NodeOf<'closure'>).body, span }]);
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
