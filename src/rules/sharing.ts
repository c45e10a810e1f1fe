// The rules of a large set mostly differ only in their constants. So a program that joins one swaps
// its code and its paths for equal ones that the set has seen. Nothing that it does can tell, but it
// is smaller, and when it has not run for a while most of it is still in the processor's cache.
import type { RoutineCode } from '../bytecode/bytecode.js';
import { Path } from '../vm/paths.js';
import type { Routine } from '../vm/routine.js';

/** Parts are not counted out again as rules go. Instead all are forgotten when there are this many. */
const MOST_PARTS = 4096;
const LONGEST_CODE = 256;
const LONGEST_NAME = 256;
const LONGEST_PATH = 16;

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A path, as a node in a trie of names. */
interface Node {
  shared: { readonly path: Path; readonly names: readonly string[] } | undefined;
  next: Map<unknown, Node> | undefined;
}

export class SharedParts {
  /** Its first level is by the languages' semantics. */
  private paths = newNode();
  private readonly codes = new Map<number, Int32Array>();
  private readonly spans = new Map<number, readonly number[]>();
  private size = 0;

  shareWith(main: Mutable<Routine>): void {
    if (main.code.length > LONGEST_CODE || main.spans.length > LONGEST_CODE) return;
    if (this.size > MOST_PARTS) this.clear();
    const stored: Mutable<RoutineCode> = main.bytecode.routines[0];
    stored.code = main.code = this.twinOf(main.code, this.codes);
    stored.spans = main.spans = this.twinOf(main.spans, this.spans);
    for (let at = 0; at < main.code.length; at++) {
      const operand = main.operands[at];
      if (operand instanceof Path) this.sharePath(main, at, operand);
    }
  }

  private sharePath({ operands, code, bytecode }: Routine, at: number, path: Path): void {
    const names = bytecode.nameLists[code[at]];
    if (names.length > LONGEST_PATH || names.some(isLong)) return;
    let node = this.child(this.paths, path.semantics);
    for (const name of names) node = this.child(node, name);
    node.shared ??= { path, names };
    (operands as unknown[])[at] = node.shared.path;
    (bytecode.nameLists as unknown[])[code[at]] = node.shared.names;
  }

  private child(node: Node, key: unknown): Node {
    let child = node.next?.get(key);
    if (child === undefined) {
      (node.next ??= new Map()).set(key, (child = newNode()));
      this.size++;
    }
    return child;
  }

  private twinOf<Numbers extends ArrayLike<number>>(
    numbers: Numbers,
    seen: Map<number, Numbers>,
  ): Numbers {
    let hash = 0;
    for (let i = 0; i < numbers.length; i++) hash = (Math.imul(hash, 31) + numbers[i]) & 0x3fffffff;
    const twin = seen.get(hash);
    if (twin !== undefined && areSame(twin, numbers)) return twin;
    seen.set(hash, numbers);
    this.size++;
    return numbers;
  }

  private clear(): void {
    this.paths = newNode();
    this.codes.clear();
    this.spans.clear();
    this.size = 0;
  }
}

function newNode(): Node {
  return { shared: undefined, next: undefined };
}

function isLong(name: string): boolean {
  return name.length > LONGEST_NAME;
}

function areSame(numbers: ArrayLike<number>, others: ArrayLike<number>): boolean {
  if (numbers.length !== others.length) return false;
  for (let i = 0; i < numbers.length; i++) if (numbers[i] !== others[i]) return false;
  return true;
}
