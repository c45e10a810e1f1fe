// Finds the ranges that hold a number, in time that follows how many do: a B-tree in the order of
// the ranges' low ends, in which each place also knows the highest end so far.
import type { Range } from '../analysis/necessary/conditions.js';
import type { Finder } from './hashed.js';

const MOST_CHILDREN = 32;

interface Leaf<Value> extends Range {
  readonly value: Value;
}

class Node<Value> {
  /** For each child: its lowest end, its highest, and the highest of it and all before it. */
  readonly bounds: number[] = [];
  /** The first range beneath it, by which it is ordered. */
  low = 0;
  high = 0;

  constructor(readonly children: (Node<Value> | Leaf<Value>)[]) {
    this.refresh(0);
  }

  /** The last child that starts no later than the range, or -1. */
  placeOf({ low, high }: Range): number {
    let at = this.lastFrom(low);
    while (at >= 0 && this.children[at].low === low && this.children[at].high > high) at--;
    return at;
  }

  lastFrom(number: number): number {
    const { bounds } = this;
    let from = 0;
    let to = this.children.length;
    while (from < to) {
      const middle = (from + to) >> 1;
      if (bounds[3 * middle] <= number) from = middle + 1;
      else to = middle;
    }
    return from - 1;
  }

  /** Works out the bounds again, for the children from `start`. */
  refresh(start: number): void {
    const { bounds, children } = this;
    let reach = start === 0 ? -Infinity : bounds[3 * start - 1];
    for (let i = start; i < children.length; i++) {
      const child = children[i];
      const high = child instanceof Node ? child.bounds[child.bounds.length - 1] : child.high;
      bounds[3 * i] = child.low;
      bounds[3 * i + 1] = high;
      bounds[3 * i + 2] = reach = Math.max(reach, high);
    }
    if (bounds.length > 3 * children.length) bounds.length = 3 * children.length;
    if (children.length > 0) ({ low: this.low, high: this.high } = children[0]);
  }
}

export class RangeTree<Value> {
  size = 0;
  private root = new Node<Value>([]);

  get(range: Range): Value | undefined {
    let child: Node<Value> | Leaf<Value> | undefined = this.root;
    while (child instanceof Node) child = child.children[child.placeOf(range)];
    return child?.low === range.low && child.high === range.high ? child.value : undefined;
  }

  /** The range is not in the tree. */
  set({ low, high }: Range, value: Value): void {
    const half = insert(this.root, { low, high, value });
    if (half !== undefined) this.root = new Node([this.root, half]);
    this.size++;
  }

  /** The range is in the tree. */
  delete(range: Range): void {
    remove(this.root, range);
    while (this.root.children.length === 1 && this.root.children[0] instanceof Node)
      this.root = this.root.children[0];
    this.size--;
  }

  values(): Value[] {
    const values: Value[] = [];
    const gather = (child: Node<Value> | Leaf<Value>): unknown =>
      child instanceof Node ? child.children.forEach(gather) : values.push(child.value);
    gather(this.root);
    return values;
  }

  /** Gives the finder the value of each range that holds the number. */
  find(number: number, finder: Finder<Value>, node = this.root): void {
    const { bounds, children } = node;
    for (let i = node.lastFrom(number); i >= 0 && bounds[3 * i + 2] >= number; i--) {
      if (bounds[3 * i + 1] < number) continue;
      const child = children[i];
      if (child instanceof Node) this.find(number, finder, child);
      else finder.found(child.value);
    }
  }
}

/** Gives the node's second half if it has had to split. */
function insert<Value>(node: Node<Value>, leaf: Leaf<Value>): Node<Value> | undefined {
  const { children } = node;
  const at = node.placeOf(leaf);
  const start = Math.max(at, 0);
  const child = children[start];
  if (child instanceof Node) {
    const half = insert(child, leaf);
    if (half !== undefined) children.splice(start + 1, 0, half);
  } else {
    children.splice(at + 1, 0, leaf);
  }
  const half = children.length > MOST_CHILDREN ? children.splice(MOST_CHILDREN / 2) : undefined;
  node.refresh(Math.min(start, children.length));
  return half && new Node(half);
}

/** Nodes are not merged. One goes when it is empty, so there are never more on a level than ranges. */
function remove<Value>(node: Node<Value>, range: Range): void {
  const at = node.placeOf(range);
  const child = node.children[at];
  if (child instanceof Node) remove(child, range);
  if (!(child instanceof Node) || child.children.length === 0) node.children.splice(at, 1);
  node.refresh(at);
}
