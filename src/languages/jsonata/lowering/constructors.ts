import { call, constant, CURRENT, MISSING, type Node } from '../../../compiler/tree.js';
import type { Span } from '../../../values/excerpt.js';
import { isReservedKey } from '../primitives/constructors.js';
import { arrayOf, choose, enter, pass, valuesFor, withLocal } from './nodes.js';
import { lowerItems } from './paths.js';
import { childrenOf, isBare, type Expression, type Pair, type Syntax } from './syntax.js';
import { usesContext, type Translator, type Use } from './translator.js';
import { TupleStream } from './tuples.js';

/** An item that is an array is merged in, unless it is written as a constructor. */
export function lowerArray(t: Translator, { items, span }: Syntax<'array'>, use: Use): Node {
  if (items.length === 1 && items[0].kind === 'range') return t.lower(items[0]);
  const values = items.map((item) => {
    const value = t.lower(item, use === 'result' ? use : 'value');
    if (item.kind === 'array') return arrayOf([value]);
    return isFilteredArray(item) ? pass(value, '%enclose') : value;
  });
  return values.length === 0 ? arrayOf([]) : pass(arrayOf(values), '%array', span);
}

function isFilteredArray(item: Expression): boolean {
  return item.kind === 'path' && isBare(item) && item.steps[0].expression.kind === 'array';
}

export function lowerObject(
  t: Translator,
  { base, pairs, span }: Syntax<'object'>,
  use: Use,
): Node {
  const valueUse = use === 'result' ? use : 'value';
  if (base !== undefined) return lowerGrouping(t, lowerItems(t, base), pairs, valueUse, span);
  const keys = fixedKeys(pairs);
  if (keys === undefined) return lowerComputed(t, pairs, valueUse, span);
  const [values, contextUse] = t.inNewContext(() =>
    pairs.map(([, value]) => t.lower(value, valueUse)),
  );
  const object: Node = { kind: 'object', keys, values, span };
  if (!usesContext(contextUse)) return object;
  if (t.contextUse.isTop) return enter(t.context(), object);
  if (contextUse.readsWhole) return enter(pass(t.current(), '%oneGroup'), object);
  // A name reads the same from an array as from the group of its items.
  t.fields();
  return object;
}

function fixedKeys(pairs: readonly Pair[]): string[] | undefined {
  const keys = new Set<string>();
  for (const [key] of pairs) {
    if (key.kind !== 'literal' || typeof key.value !== 'string' || isReservedKey(key.value))
      return undefined;
    keys.add(key.value);
  }
  return keys.size === pairs.length ? [...keys] : undefined;
}

/** Most contexts are one item, for which a second, simpler copy of the code is worth having. */
function lowerComputed(t: Translator, pairs: readonly Pair[], use: Use, span: Span): Node {
  const grouped = lowerGrouping(t, pass(t.current(), '%contexts'), pairs, use, span);
  // Copies inside copies would double the code at each level.
  if (t.contextUse.isTop || pairs.flat().some(hasComputedKeys)) return grouped;
  const entries = pairs.map(([key, value]) =>
    withLocal(t.lower(key), (name) =>
      arrayOf([name(), choose(pass(name(), '%exists'), t.lower(value, use), MISSING)]),
    ),
  );
  return choose(pass(CURRENT, '%isArray'), grouped, pass(arrayOf(entries), '%entries', span));
}

function hasComputedKeys(expression: Expression): boolean {
  const isComputed = expression.kind === 'object' && fixedKeys(expression.pairs) === undefined;
  return isComputed || childrenOf(expression).some(hasComputedKeys);
}

/** For each pair, one loop finds the key of each item, and another the value of each group. */
function lowerGrouping(
  t: Translator,
  input: Node | TupleStream,
  pairs: readonly Pair[],
  use: Use,
  span: Span,
): Node {
  const [items, perItem, groups] =
    input instanceof TupleStream
      ? [input.node, input.perItem, '%tupleGroups']
      : [pass(input, '%groupItems'), t.perItem, '%groups'];
  const keys = pairs.map(([key]) => valuesFor(CURRENT, perItem(key), span));
  const values = pairs.map(([, value], i) =>
    valuesFor(call(groups, [CURRENT, constant(i)], span), perItem(value, use), span),
  );
  const grouping = enter(items, call('%group', [CURRENT, arrayOf(keys)], span));
  return enter(grouping, call('%object', [CURRENT, arrayOf(values)], span));
}
