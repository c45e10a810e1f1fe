// Finds the keys that some text starts with, ends with or has in it: a radix tree.
import type { TextPlace } from '../analysis/necessary/conditions.js';

/** Below this many keys, the platform's own search for each is faster than a walk from every place. */
const FEW_SUBSTRINGS = 24;

class Node<Value> {
  value: Value | undefined = undefined;
  /** By the unit that follows the node's own. */
  children: Map<number, Node<Value>> | undefined = undefined;

  /** It stands for the first `length` units of `key`, in the order of reading. */
  constructor(
    readonly key: string,
    readonly length: number,
  ) {}
}

export class TextTree<Value> {
  size = 0;
  private readonly root = new Node<Value>('', 0);
  /** For a few substrings: the nodes that have values. */
  private listed: Node<Value>[] | undefined = undefined;

  constructor(private readonly place: TextPlace) {}

  get(key: string): Value | undefined {
    const node = this.lineOf(key).pop() as Node<Value>;
    return node.length === key.length ? node.value : undefined;
  }

  /** The key is not empty, and not in the tree. */
  set(key: string, value: Value): void {
    let node = this.lineOf(key).pop() as Node<Value>;
    const rival = node.length < key.length && node.children?.get(this.unit(key, node.length));
    if (rival) {
      const fork = new Node<Value>(key, this.agreement(rival, key, 0, node.length));
      this.adopt(fork, rival);
      node = this.adopt(node, fork);
    }
    if (node.length < key.length) node = this.adopt(node, new Node(key, key.length));
    node.value = value;
    this.size++;
    this.listed = undefined;
  }

  /** The key is in the tree. */
  delete(key: string): void {
    const line = this.lineOf(key);
    line[line.length - 1].value = undefined;
    for (let i = line.length - 1; i > 0 && line[i].value === undefined; i--) {
      const { children } = line[i];
      if (children === undefined) line[i - 1].children?.delete(this.unit(key, line[i - 1].length));
      else if (children.size === 1) this.adopt(line[i - 1], [...children.values()][0]);
      if (line[i - 1].children?.size === 0) line[i - 1].children = undefined;
      if (children !== undefined) break;
    }
    this.size--;
    this.listed = undefined;
  }

  values(): Value[] {
    return this.nodes().map(({ value }) => value as Value);
  }

  /** Gives the finder the value of each key that is in its place in the text, perhaps many times. */
  find(text: string, finder: { found(value: Value): void }): void {
    if (this.place !== 'substring') return this.findFrom(text, 0, finder);
    if (this.size >= FEW_SUBSTRINGS) {
      for (let start = 0; start < text.length; start++) this.findFrom(text, start, finder);
      return;
    }
    for (const { key, length, value } of (this.listed ??= this.nodes()))
      if (text.includes(key.slice(0, length))) finder.found(value as Value);
  }

  private findFrom(text: string, start: number, finder: { found(value: Value): void }): void {
    for (let node = this.next(this.root, text, start); node; node = this.next(node, text, start))
      if (node.value !== undefined) finder.found(node.value);
  }

  /** The nodes, from the root down, whose text the key starts with. */
  private lineOf(key: string): Node<Value>[] {
    const line = [];
    for (let node: Node<Value> | undefined = this.root; node; node = this.next(node, key, 0))
      line.push(node);
    return line;
  }

  private next(
    { children, length }: Node<Value>,
    text: string,
    start: number,
  ): Node<Value> | undefined {
    if (children === undefined || start + length >= text.length) return undefined;
    const child = children.get(this.unit(text, start + length));
    return child && this.agreement(child, text, start, length + 1) === child.length
      ? child
      : undefined;
  }

  /** For how many units the node agrees with the text from `start`. The first `known` do. */
  private agreement(
    { key, length }: Node<Value>,
    text: string,
    start: number,
    known: number,
  ): number {
    const most = Math.min(length, text.length - start);
    let count = known;
    while (count < most && this.unit(key, count) === this.unit(text, start + count)) count++;
    return count;
  }

  private adopt(parent: Node<Value>, child: Node<Value>): Node<Value> {
    (parent.children ??= new Map()).set(this.unit(child.key, parent.length), child);
    return child;
  }

  private unit(text: string, index: number): number {
    return text.charCodeAt(this.place === 'suffix' ? text.length - 1 - index : index);
  }

  private nodes(): Node<Value>[] {
    const nodes = [this.root];
    for (const { children } of nodes) children?.forEach((child) => nodes.push(child));
    return nodes.filter(({ value }) => value !== undefined);
  }
}
