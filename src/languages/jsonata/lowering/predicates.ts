// A predicate is a test, an index or an array of indexes. Most show which in the source.
import { parseIndex } from '../../../compiler/projections.js';
import { call, CURRENT, type Node } from '../../../compiler/tree.js';
import { lowerTest } from './conditions.js';
import { isTest } from './inference.js';
import { arrayOf, choose, elementOf, enter, keepItems, pass, valuesFor } from './nodes.js';
import type { Expression, Stage } from './syntax.js';
import { usesContext, type Translator } from './translator.js';

/** A value on its way along a path. */
export interface Stream {
  readonly node: Node;
  /**
   * `items` is an array of exactly the sequence's items, or undefined. A `value` is a finished
   * sequence. `results` has the value of a step for each item, and is not yet flattened.
   */
  readonly form: 'items' | 'value' | 'results';
}

export function literalIndex(stage: Stage | undefined): number | undefined {
  const isNumber =
    typeof stage === 'object' && stage.kind === 'literal' && typeof stage.value === 'number';
  return isNumber ? parseIndex(String(Math.floor(stage.value as number))) : undefined;
}

export function applyPredicates(t: Translator, start: Stream, stages: readonly Stage[]): Stream {
  let stream = start;
  for (const predicate of stages as readonly Expression[]) {
    const { node, form } = stream;
    const index = literalIndex(predicate);
    stream =
      index === undefined
        ? {
            node: filter(t, form === 'items' ? node : pass(node, '%items'), predicate),
            form: 'items',
          }
        : { node: elementOf(node, index), form: 'value' };
  }
  return stream;
}

function filter(t: Translator, items: Node, predicate: Expression): Node {
  const { span } = predicate;
  if (isTest(t, predicate))
    return keepItems(items, t.inNewContext(() => lowerTest(t, predicate))[0], span);
  const { effects } = t;
  const [verdict, contextUse] = t.inNewContext(() => t.lower(predicate));
  if (usesContext(contextUse) || t.effects > effects) return selectItems(items, verdict, predicate);
  // `list[$i]` needs no loop.
  const picked = call('%pick', [CURRENT, verdict], span);
  return enter(items, choose(call('%isEmpty', [CURRENT]), arrayOf([]), picked));
}

export function selectItems(items: Node, verdict: Node, { span }: Expression): Node {
  return enter(items, call('%select', [CURRENT, valuesFor(CURRENT, verdict, span)], span));
}
