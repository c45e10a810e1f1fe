// Built-ins that control evaluation become jumps and loops, unless the host has replaced them.
import type { Compilation } from '../../../compiler/compilation.js';
import { inlineKeyedCall, suitsBuiltin } from '../../../compiler/inline-calls.js';
import { call, extend, type Node } from '../../../compiler/tree.js';
import type { Span } from '../../../values/excerpt.js';
import { lowerReduce } from './reduce.js';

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
]);

export function lowerCall(name: string, args: Node[], span: Span, compilation: Compilation): Node {
  if (name === 'reduce' && suitsBuiltin(name, args, compilation))
    return lowerReduce(args, span, compilation);
  const inliner = INLINERS.get(name);
  if (inliner !== undefined && suitsBuiltin(name, args, compilation)) {
    compilation.inlined.add(name);
    return inliner(args, span);
  }
  // A function that is not known yet may be registered by the time that it is called.
  const mode = compilation.library.find(name) === undefined ? 'invoke' : 'plain';
  return inlineKeyedCall(name, args, span, compilation) ?? call(name, args, span, mode);
}
