import { call, constant, CURRENT, type Node } from '../../../compiler/tree.js';
import { arrayOf, enter, valuesFor } from './nodes.js';
import type { Syntax } from './syntax.js';
import type { PerItem } from './translator.js';

/** `^(…)`: a loop for each term finds its keys, so no comparison runs any code. */
export function sort(items: Node, { terms, span }: Syntax<'sort'>, perItem: PerItem): Node {
  const keys = arrayOf(terms.map(({ key }) => valuesFor(CURRENT, perItem(key), span)));
  const directions = constant(terms.map((term) => term.direction).join(''));
  return enter(items, call('%orderBy', [CURRENT, keys, directions], span));
}
