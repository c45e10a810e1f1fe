// The paths that any rule reads, kept up as rules come and go.
import type { Program } from '../engine/program.js';

type Paths = Program['fields'];

/** A path, as a node in a trie of names. */
interface Node {
  /** The rules that read all that is here. */
  readers: number;
  readonly children: Map<string, Node>;
}

export class FieldUnion {
  private readonly root: Node = { readers: 0, children: new Map() };
  private listed: Paths = Object.freeze([]);
  private isStale = false;

  /** No path starts with another. It is the same array for as long as it has the same paths. */
  get paths(): Paths {
    if (!this.isStale) return this.listed;
    this.isStale = false;
    const paths = this.list();
    if (!areSame(paths, this.listed)) this.listed = Object.freeze(paths);
    return this.listed;
  }

  add(paths: Paths): void {
    for (const path of paths) {
      const line = this.lineOf(path);
      if (line[path.length].readers++ === 0) this.noteChange(line);
    }
  }

  remove(paths: Paths): void {
    for (const path of paths) {
      const line = this.lineOf(path);
      if (--line[path.length].readers === 0) this.noteChange(line);
      for (let i = path.length; i > 0 && line[i].readers + line[i].children.size === 0; i--)
        line[i - 1].children.delete(path[i - 1]);
    }
  }

  /** A change beneath a path that is read whole makes no difference. */
  private noteChange(line: readonly Node[]): void {
    this.isStale ||= line.slice(0, -1).every(({ readers }) => readers === 0);
  }

  /** The nodes from the root to the path, which are made if need be. */
  private lineOf(path: readonly string[]): Node[] {
    const line = [this.root];
    for (const name of path) {
      const { children } = line[line.length - 1];
      if (!children.has(name)) children.set(name, { readers: 0, children: new Map() });
      line.push(children.get(name) as Node);
    }
    return line;
  }

  private list(): Paths {
    const paths = [];
    const path: string[] = [];
    const pending: [name: string, node: Node, depth: number][] = [['', this.root, 0]];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const [name, { readers, children }, depth] = next;
      if (depth > 0) path.splice(depth - 1, Infinity, name);
      if (readers > 0) paths.push(Object.freeze([...path]));
      else
        for (const [key, child] of [...children].reverse()) pending.push([key, child, depth + 1]);
    }
    return paths;
  }
}

function areSame(paths: Paths, others: Paths): boolean {
  return (
    paths.length === others.length &&
    paths.every(
      (path, i) =>
        path.length === others[i].length && path.every((name, j) => name === others[i][j]),
    )
  );
}
