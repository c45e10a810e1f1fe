// Built-ins that control evaluation become jumps and loops, unless the host has replaced them.
import type { Compilation } from '../../../compiler/compilation.js';
import { inlineKeyedCall, suitsBuiltin } from '../../../compiler/inline-calls.js';
import {
  call,
  constant,
  CURRENT,
  extend,
  MISSING,
  type Local,
  type Node,
  type NodeOf,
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

export function lowerCall(name: string, args: Node[], span: Span, compilation: Compilation): Node {
  const inliner = INLINERS.get(name);
  if (inliner !== undefined && suitsBuiltin(name, args, compilation)) {
    compilation.inlined.add(name);
    return inliner(args, span);
  }
  // A function that is not known yet may be registered by the time that it is called.
  const mode = compilation.library.find(name) === undefined ? 'invoke' : 'plain';
  return inlineKeyedCall(name, args, span, compilation) ?? call(name, args, span, mode);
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
