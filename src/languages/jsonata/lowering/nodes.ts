// Shorthands for the shared compiler's tree.
import { constant, CURRENT, extend, type Local, type Node } from '../../../compiler/tree.js';
import type { Span } from '../../../values/excerpt.js';

export function arrayOf(items: Node[]): Node {
  return { kind: 'array', items };
}

/** A constant that no result can hold, and that so needs no copy. */
export function shared(value: (string | number | boolean | null)[]): Node {
  return { kind: 'constant', value, isShared: true };
}

export function elementOf(node: Node, index: number): Node {
  return extend(node, [{ kind: 'index', index }]);
}

/** Passes `node` to a primitive, with constants after it. */
export function pass(
  node: Node,
  name: string,
  span?: Span,
  ...args: (string | number | boolean)[]
): Node {
  return extend(node, [
    { kind: 'call', name, args: args.map((arg) => constant(arg)), mode: 'plain', span },
  ]);
}

/** `body` with the value of `node` as its current node. */
export function enter(node: Node, body: Node): Node {
  return extend(node, [{ kind: 'apply', body }]);
}

/** The values of `body` that are defined. */
export function mapItems(items: Node, body: Node, span?: Span): Node {
  return extend(items, [{ kind: 'project', body, dropsMissing: true, span }]);
}

/** The value of `body` for every item, in the item's place. */
export function valuesFor(items: Node, body: Node, span?: Span): Node {
  return extend(items, [{ kind: 'project', body, dropsMissing: false, span }]);
}

export function keepItems(items: Node, filter: Node, span?: Span): Node {
  return extend(items, [{ kind: 'project', filter, body: CURRENT, dropsMissing: true, span }]);
}

export function choose(condition: Node, then: Node, otherwise: Node): Node {
  return { kind: 'conditional', condition, then, otherwise };
}

export function load(local: Local): Node {
  return { kind: 'local', local };
}

/** Evaluates `value` once, for code that reads it more often or under another context. */
export function withLocal(value: Node, use: (read: () => Node) => Node): Node {
  const target = { name: '' };
  const result = use(() => load(target));
  return { kind: 'block', locals: [target], statements: [{ target, value }], result };
}
