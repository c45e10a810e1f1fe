// Variables are resolved while compiling, and live in the VM's locals.
import { call, type Local, type Node } from '../../../compiler/tree.js';
import type { Meter } from '../configuration.js';
import { load } from './nodes.js';
import { childrenOf, type Expression, type Parent } from './syntax.js';

/** Of one node, in a walk over the syntax. */
export const VISIT_WORK = 30;

export class Scope {
  /** How to read each variable, and what each `%` stands for. */
  readonly readers = new Map<string | Parent, () => Node>();
  /** Those that `:=` can set. The scope of a path's tuples has none. */
  readonly variables = new Map<string, Variable>();

  constructor(readonly outer: Scope | undefined) {}

  find(key: string | Parent): (() => Node) | undefined {
    return this.readers.get(key) ?? this.outer?.find(key);
  }

  assignable(name: string): Variable {
    return this.variables.get(name) ?? (this.outer as Scope).assignable(name);
  }

  /** The readers here and in all outer scopes. */
  get size(): number {
    return this.readers.size + (this.outer?.size ?? 0);
  }

  names(): string[] {
    const names = new Set<string>();
    this.addNames(names);
    return [...names];
  }

  private addNames(names: Set<string>): void {
    for (const key of this.readers.keys()) if (typeof key === 'string') names.add(key);
    this.outer?.addNames(names);
  }
}

export class Variable implements Local {
  /** An assignment that always runs comes before the code in hand. */
  isSet = false;
  /** It may be read before any assignment, and so needs a first value. */
  isReadEarly = false;

  /** A closure copies locals, so a variable that changes after one is made is kept in a cell. */
  constructor(
    readonly name: string,
    readonly isInCell: boolean,
  ) {}

  read(): Node {
    this.isReadEarly ||= !this.isSet;
    const local = load(this);
    return this.isInCell ? call('%read', [local]) : local;
  }

  /** Gives the value too. */
  write(value: Node): Node {
    if (this.isInCell) return call('%write', [load(this), value]);
    return { kind: 'block', locals: [], statements: [{ target: this, value }], result: load(this) };
  }
}

/** The variables that a scope with these statements assigns, and whether each needs a cell. */
export function findAssigned(
  statements: readonly Expression[],
  meter: Meter,
): Map<string, boolean> {
  const lastAssigned = new Map<string, number>();
  walk(statements, meter, (node) => {
    if (node.kind === 'assignment')
      lastAssigned.set(node.name, Math.max(node.span.end, lastAssigned.get(node.name) ?? 0));
    return node.kind !== 'block' && !isFunction(node);
  });
  if (lastAssigned.size === 0) return new Map();
  const firstCaptured = new Map<string, number>();
  walk(statements, meter, (node) => {
    if (!isFunction(node)) return true;
    const capture = (name: string): unknown =>
      firstCaptured.set(name, Math.min(node.span.start, firstCaptured.get(name) ?? Infinity));
    walk([node], meter, (inner) => {
      if (inner.kind === 'variable' || inner.kind === 'assignment') capture(inner.name);
      return true;
    });
    return false;
  });
  // `$eval` can read any variable.
  const byEval = firstCaptured.get('eval') ?? Infinity;
  return new Map(
    Array.from(lastAssigned, ([name, end]) => [
      name,
      Math.min(firstCaptured.get(name) ?? Infinity, byEval) < end,
    ]),
  );
}

function isFunction({ kind }: Expression): boolean {
  return kind === 'lambda' || kind === 'transform';
}

/** `visit` says whether to go inside. */
function walk(
  roots: readonly Expression[],
  meter: Meter,
  visit: (node: Expression) => boolean,
): void {
  const pending = [...roots];
  for (let node; (node = pending.pop()) !== undefined;) {
    meter(VISIT_WORK);
    if (visit(node)) for (const child of childrenOf(node)) pending.push(child);
  }
}
