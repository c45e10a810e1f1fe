import { Buffer } from 'node:buffer';
import { isAwkwardKey, setField } from '../../values/fields.js';
import { writeAny, type Writer } from '../../vm/access.js';
import { HOT_USES, intern, WRITERS } from '../../vm/sites.js';
import type { Subject } from '../record.js';
import { ALL_CHILDREN, FIELD_SIZE, MOST_DEPTH, MOST_FIELDS, NO_FIELD } from './layout.js';
import { isWellFormed } from './well-formed.js';

type Paths = Subject['fields'];

interface Branch {
  readonly name: string;
  readonly bytes: Buffer;
  readonly children: Map<string, Branch>;
  isWhole: boolean;
  number: number;
  readonly parent: Branch | undefined;
}

/** The first place stands for no field, and the second for the record. */
const FIRST_NAMED = 2;
/** Sites are few, so only a small tree takes any. */
const MOST_SITES = 8;
/** Keeps these sites apart from those for a program's own objects. */
const SITE_VARIANT = -1;

const trees = new WeakMap<Paths, FieldTree>();

/** Wanted paths, merged by their common starts and laid out for the scanner. */
export class FieldTree {
  readonly isWhole: boolean;
  readonly bytes: Buffer;
  /** By a field's number, which is its offset in units of `FIELD_SIZE`. */
  readonly names: string[];
  readonly writers: Writer[];
  private readonly root: Branch;
  private uses = 0;

  static of(paths: Paths): FieldTree {
    let tree = trees.get(paths);
    if (tree === undefined) trees.set(paths, (tree = new FieldTree(paths)));
    return tree;
  }

  private constructor(paths: Paths) {
    const isTooMany = paths.reduce((sum, { length }) => sum + length, FIRST_NAMED) > MOST_FIELDS;
    const root = merge(isTooMany ? [[]] : paths);
    // Breadth first keeps siblings together.
    const fields = [branchNamed(''), root];
    for (const { children, isWhole } of fields)
      if (!isWhole) for (const child of [...children.values()].sort(byName)) fields.push(child);
    fields.forEach((field, number) => (field.number = number));
    this.root = root;
    this.isWhole = root.isWhole;
    this.bytes = layOut(fields);
    this.names = fields.map(({ name }) => name);
    this.writers = this.names.map((name) => (isAwkwardKey(name) ? setField : writeAny));
  }

  /** The offset of the field at a path. It has none if it is within one that is wanted whole. */
  fieldAt(path: readonly string[]): number {
    let branch: Branch | undefined = this.root;
    for (const name of path) branch = branch?.children.get(name);
    return (branch?.number ?? NO_FIELD) * FIELD_SIZE;
  }

  /** Hears of each record that is built, and gives its names sites once they are hot. */
  noteUse(): void {
    if (this.uses <= HOT_USES && this.uses++ === HOT_USES) this.claimSites();
  }

  private claimSites(): void {
    const { names, writers } = this;
    if (names.length > FIRST_NAMED + MOST_SITES) return;
    for (let field = FIRST_NAMED; field < names.length; field++) {
      names[field] = intern(names[field]);
      if (writers[field] === writeAny)
        writers[field] = WRITERS.claim(names[field], SITE_VARIANT) ?? writeAny;
    }
  }
}

function branchNamed(name: string, parent?: Branch): Branch {
  const bytes = Buffer.from(name);
  return { name, bytes, children: new Map(), isWhole: false, number: NO_FIELD, parent };
}

function byName({ bytes: a }: Branch, { bytes: b }: Branch): number {
  return a.length - b.length || Buffer.compare(a, b);
}

function merge(paths: Paths): Branch {
  const root = branchNamed('');
  for (const path of paths) {
    let branch = root;
    for (const name of path.slice(0, MOST_DEPTH)) {
      // UTF-8 cannot spell such a name, so all of its object is wanted.
      if (!isWellFormed(name)) break;
      if (!branch.children.has(name)) branch.children.set(name, branchNamed(name, branch));
      branch = branch.children.get(name)!;
    }
    branch.isWhole = true;
  }
  return root;
}

function layOut(fields: readonly Branch[]): Buffer {
  const words = new Int32Array((fields.length * FIELD_SIZE) / 4);
  let nameAt = fields.length * FIELD_SIZE;
  let childrenAt = FIRST_NAMED * FIELD_SIZE;
  for (const { bytes, children, isWhole, number, parent } of fields) {
    let lengths = 0;
    for (const child of children.values()) lengths |= 1 << child.bytes.length;
    const count = isWhole ? ALL_CHILDREN : children.size;
    const parentAt = (parent?.number ?? NO_FIELD) * FIELD_SIZE;
    words.set(
      [nameAt, bytes.length, childrenAt, count, lengths, parentAt],
      (number * FIELD_SIZE) / 4,
    );
    nameAt += bytes.length;
    if (!isWhole) childrenAt += children.size * FIELD_SIZE;
  }
  const table = new Uint8Array(words.buffer);
  return Buffer.concat([table, ...fields.map(({ bytes }) => bytes)]);
}
