// A pattern with its flags applied, and the facts about each part that all its readers need.
import { LINE_ENDS, type CharSet } from './char-sets.js';
import { ANYTHING, END_OF_TEXT, firstSetOf, NOTHING, type FirstSet } from './first-sets.js';

export type Edge = 'start' | 'end' | 'lineStart' | 'lineEnd' | 'boundary' | 'notBoundary';

/** The capturing groups inside a part, by number: from the first up to, but not, the second. */
export type Groups = readonly [from: number, to: number];

type Shape =
  | { readonly kind: 'set'; readonly set: CharSet }
  | { readonly kind: 'edge'; readonly edge: Edge }
  | { readonly kind: 'sequence'; readonly items: readonly Node[] }
  | { readonly kind: 'choice'; readonly branches: readonly Node[] }
  | { readonly kind: 'group'; readonly body: Node; readonly index: number }
  | ({ readonly kind: 'repeat'; readonly body: Node; readonly groups: Groups } & Quantity)
  | ({ readonly kind: 'look'; readonly body: Node; readonly groups: Groups } & Direction)
  | { readonly kind: 'reference'; readonly index: number; readonly ignoresCase: boolean };

interface Quantity {
  readonly min: number;
  readonly max: number;
  readonly isGreedy: boolean;
}

interface Direction {
  readonly isBehind: boolean;
  readonly isNegative: boolean;
}

interface Facts {
  readonly first: FirstSet;
  /** It may also match whatever comes next, by taking nothing. */
  readonly isTransparent: boolean;
  /** The lengths of its matches. */
  readonly shortest: number;
  readonly longest: number;
  /** The nodes in it. */
  readonly size: number;
}

export type Node = Shape & Facts;
export type NodeOf<Kind extends Node['kind']> = Extract<Node, { kind: Kind }>;

export interface Pattern {
  readonly root: Node;
  /** With the whole match, which is group 0. */
  readonly groupCount: number;
  readonly hasReferences: boolean;
  /** Source for the native engine that means the node. Undefined if it must not be given one. */
  readonly sourceOf: (node: Node) => string | undefined;
  readonly flags: string;
}

/** No string is this long. Lengths stop here, and so are never Infinity, which 0 cannot multiply. */
export const UNBOUNDED = 2 ** 31 - 1;
const capped = (length: number): number => Math.min(length, UNBOUNDED);
const sizeOf = (parts: readonly Node[]): number => parts.reduce((sum, { size }) => sum + size, 1);

const END_OF_LINE = firstSetOf(LINE_ENDS) | END_OF_TEXT;

export function oneOf(set: CharSet): Node {
  const first = firstSetOf(set);
  return { kind: 'set', first, isTransparent: false, shortest: 1, longest: 1, size: 1, set };
}

export function edge(edge: Edge): Node {
  const first = edge === 'end' ? END_OF_TEXT : edge === 'lineEnd' ? END_OF_LINE : NOTHING;
  const isTransparent = first === NOTHING;
  return { kind: 'edge', first, isTransparent, shortest: 0, longest: 0, size: 1, edge };
}

export function sequence(items: readonly Node[]): Node {
  let [first, isTransparent, shortest, longest] = [NOTHING, true, 0, 0];
  for (const item of items) {
    if (isTransparent) first |= item.first;
    isTransparent &&= item.isTransparent;
    shortest = capped(shortest + item.shortest);
    longest = capped(longest + item.longest);
  }
  return { kind: 'sequence', first, isTransparent, shortest, longest, size: sizeOf(items), items };
}

export function choice(branches: readonly Node[]): Node {
  let [first, isTransparent, shortest, longest] = [NOTHING, false, UNBOUNDED, 0];
  for (const branch of branches) {
    first |= branch.first;
    isTransparent ||= branch.isTransparent;
    shortest = Math.min(shortest, branch.shortest);
    longest = Math.max(longest, branch.longest);
  }
  return {
    kind: 'choice',
    first,
    isTransparent,
    shortest,
    longest,
    size: sizeOf(branches),
    branches,
  };
}

export function group(body: Node, index: number): Node {
  const { first, isTransparent, shortest, longest } = body;
  return {
    kind: 'group',
    first,
    isTransparent,
    shortest,
    longest,
    size: body.size + 1,
    body,
    index,
  };
}

export function repeat(body: Node, groups: Groups, quantity: Quantity): NodeOf<'repeat'> {
  const [min, max] = [capped(quantity.min), capped(quantity.max)];
  return {
    kind: 'repeat',
    first: body.first,
    isTransparent: min === 0 || body.isTransparent,
    shortest: capped(min * body.shortest),
    longest: capped(max * body.longest),
    size: body.size + 1,
    body,
    groups,
    min,
    max,
    isGreedy: quantity.isGreedy,
  };
}

export function look(body: Node, groups: Groups, { isBehind, isNegative }: Direction): Node {
  const facts = { first: NOTHING, isTransparent: true, shortest: 0, longest: 0 };
  return { kind: 'look', ...facts, size: body.size + 1, body, groups, isBehind, isNegative };
}

export function reference(index: number, ignoresCase: boolean, longest: number): Node {
  const facts = { first: ANYTHING, isTransparent: true, shortest: 0, longest, size: 1 };
  return { kind: 'reference', ...facts, index, ignoresCase };
}

/** What can come next, if the node is to match and then something that starts with `follow`. */
export function firstOf(node: Node, follow: FirstSet): FirstSet {
  return node.isTransparent ? node.first | follow : node.first;
}

/** Whether it can match only at the start of the text. */
export function isAnchored(node: Node): boolean {
  if (node.kind === 'sequence') return node.items.length > 0 && isAnchored(node.items[0]);
  if (node.kind === 'choice') return node.branches.every(isAnchored);
  if (node.kind === 'group') return isAnchored(node.body);
  return node.kind === 'edge' && node.edge === 'start';
}
