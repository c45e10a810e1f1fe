// The index is a discrimination tree:
//
//   Bucket ─▶ Step ─▶ Step … ─▶ Probe ─▶ table ─▶ Bucket ─▶ …
//   rules     the names of a path  views    keys     the rules that need this test too
//
// Each part exists only while a rule is filed beneath it.
import {
  areSameViews,
  passesWhenMissing,
  type Pattern,
  type Range,
  type Subject,
  type Test,
} from '../analysis/necessary/conditions.js';
import { internalsOf, type Program } from '../engine/program.js';
import { detach } from '../values/strings.js';
import type { List } from '../values/types.js';
import type { Routine } from '../vm/routine.js';
import { intern } from '../vm/sites.js';
import { HashedTable } from './hashed.js';
import { RangeTree } from './ranges.js';

export class Rule<Id = unknown> {
  /** The first of its places in the index. */
  entry: Entry | undefined = undefined;
  /** How often it may yet be filed again. It is 0 if there is no other way to file it. */
  moves = 0;
  isDeleted = false;

  constructor(
    readonly id: Id,
    /** Its place in the order of the set. */
    readonly order: number,
    public program: Program<unknown>,
  ) {}
}

/** A rule in a bucket: a link in the bucket's list, and in the rule's. */
export class Entry {
  next: Entry | undefined;
  previous: Entry | undefined = undefined;
  readonly sibling: Entry | undefined;

  constructor(
    readonly rule: Rule,
    readonly bucket: Bucket,
  ) {
    this.sibling = rule.entry;
    this.next = bucket.first;
    if (this.next !== undefined) this.next.previous = this;
    rule.entry = this;
    bucket.begin(this);
    for (let holder: Bucket | undefined = bucket; holder; holder = holder.probe?.owner)
      holder.load++;
  }

  remove(): void {
    if (this.next !== undefined) this.next.previous = this.previous;
    if (this.previous !== undefined) this.previous.next = this.next;
    this.bucket.begin(this.previous === undefined ? this.next : this.bucket.first);
    for (let holder: Bucket | undefined = this.bucket; holder; holder = holder.probe?.owner)
      if (--holder.load === 0) holder.probe?.remove(holder);
  }
}

export type TableKind = Pattern['kind'] | 'types';
/** For `types`, a set of type bits. */
export type Key = string | number | Range;

interface Table {
  readonly size: number;
  get(key: Key): Bucket | undefined;
  set(key: Key, bucket: Bucket): void;
  delete(key: Key): void;
  values(): Iterable<Bucket>;
}

/** The rules that need one test, and all those above it, to pass. */
export class Bucket {
  first: Entry | undefined = undefined;
  /** Its rule, if it has just one. In a large set, each object on the way there is a cache miss. */
  sole: Rule | undefined = undefined;
  // What running that rule goes through, one from the other. See `fetchAhead`.
  private program: Program<unknown> | undefined = undefined;
  private main: Routine | undefined = undefined;
  private operands: List | undefined = undefined;
  /** Further tests, by which the rest of its rules are told apart. */
  below: Step | undefined = undefined;
  /** The entries in it and below it. */
  load = 0;
  /** The last search that came here. */
  search = 0;

  /** The root has no probe. */
  constructor(
    readonly probe?: Probe,
    readonly kind: TableKind = 'types',
    readonly key: Key = 0,
    readonly takesMissing = false,
  ) {}

  begin(first: Entry | undefined): void {
    this.first = first;
    this.sole = first?.next === undefined ? first?.rule : undefined;
    this.program = this.sole?.program;
    this.main = internalsOf(this.program)?.main;
    this.operands = this.main?.operands;
  }

  /**
   * Reads a little of each part of its sole rule, so that the processor waits for all of them at once
   * and not in turn. The result means nothing, but must be kept, or V8 would drop the reads.
   */
  fetchAhead(): number {
    const { sole, program, main, operands } = this;
    if (!sole || !program || !main || !operands) return 0;
    return sole.moves + main.cost + program.edition.length + Number(operands[0] === null);
  }

  findProbe(subject: Subject): Probe | undefined {
    let step = this.below;
    for (const name of subject.path) step = step?.child(name);
    return step?.probes.find((probe) => probe.looksAt(subject));
  }

  /** The bucket below this one for a key of the test. It must be given an entry if it is new. */
  bucketFor(test: Test, kind: TableKind, key: Key): Bucket {
    const probe = this.findProbe(test.subject) ?? this.addProbe(test.subject);
    return probe.table(kind)?.get(key) ?? probe.add(kind, key, passesWhenMissing(test));
  }

  private addProbe(subject: Subject): Probe {
    let step = (this.below ??= new Step('', undefined));
    for (const name of subject.path) step = step.child(name) ?? step.addChild(name);
    const probe = new Probe(this, step, subject.views, subject.isPart);
    step.probes = [...step.probes, probe];
    return probe;
  }
}

/** Beyond this many names, it is faster to look for an object's keys among them than the reverse. */
const MANY_NAMES = 12;
const NO_PROBES: readonly Probe[] = [];

/** A path, as a node in a trie of names. */
export class Step {
  probes = NO_PROBES;
  readonly children: Step[] = [];
  /** The same, where there are many. */
  byName: Map<string, Step> | undefined = undefined;
  /** The children that have a test which a missing field passes. */
  absentees: Set<Step> | undefined = undefined;
  /** The buckets here and further on that take a missing field. */
  missingTakers = 0;
  /** The last search that took everything from here on. */
  search = 0;
  private position = 0;

  constructor(
    readonly name: string,
    readonly parent: Step | undefined,
  ) {}

  child(name: string): Step | undefined {
    return this.byName ? this.byName.get(name) : this.children.find((step) => step.name === name);
  }

  addChild(name: string): Step {
    const child = new Step(intern(name), this);
    child.position = this.children.push(child) - 1;
    this.byName?.set(child.name, child);
    if (this.byName === undefined && this.children.length > MANY_NAMES)
      this.byName = new Map(this.children.map((step) => [step.name, step]));
    return child;
  }

  countMissingTaker(change: 1 | -1): void {
    const { parent } = this;
    this.missingTakers += change;
    if (parent === undefined) return;
    if (this.missingTakers === 0) parent.absentees?.delete(this);
    else (parent.absentees ??= new Set()).add(this);
    parent.countMissingTaker(change);
  }

  /** Removes it, and so on up, if nothing needs it. True if the whole trie has gone. */
  prune(): boolean {
    const { parent } = this;
    if (this.probes.length > 0 || this.children.length > 0) return false;
    if (parent === undefined) return true;
    const last = parent.children.pop() as Step;
    if (last !== this) parent.children[(last.position = this.position)] = last;
    parent.byName?.delete(this.name);
    if (parent.children.length <= MANY_NAMES / 2) parent.byName = undefined;
    return parent.prune();
  }
}

/** One way of looking at the value at a path, with a table for each kind of test of it. */
export class Probe {
  types: Map<Key, Bucket> | undefined = undefined;
  equal: HashedTable<Bucket> | undefined = undefined;
  range: RangeTree<Bucket> | undefined = undefined;
  prefix: HashedTable<Bucket> | undefined = undefined;
  suffix: HashedTable<Bucket> | undefined = undefined;
  substring: HashedTable<Bucket> | undefined = undefined;

  constructor(
    readonly owner: Bucket,
    private readonly step: Step,
    readonly views: Subject['views'],
    readonly isPart: boolean,
  ) {}

  looksAt({ views, isPart }: Subject): boolean {
    return isPart === this.isPart && areSameViews(views, this.views);
  }

  table(kind: TableKind): Table | undefined {
    return this[kind];
  }

  tables(): Table[] {
    const { types, equal, range, prefix, suffix, substring } = this;
    return [types, equal, range, prefix, suffix, substring].filter((table) => table !== undefined);
  }

  add(kind: TableKind, key: Key, takesMissing: boolean): Bucket {
    const bucket = new Bucket(
      this,
      kind,
      typeof key === 'string' ? detach(key) : key,
      takesMissing,
    );
    (this.table(kind) ?? this.addTable(kind)).set(bucket.key, bucket);
    if (takesMissing) this.step.countMissingTaker(1);
    return bucket;
  }

  remove({ kind, key, takesMissing }: Bucket): void {
    const { step } = this;
    const table = this.table(kind) as Table;
    table.delete(key);
    if (takesMissing) step.countMissingTaker(-1);
    if (table.size > 0) return;
    this[kind] = undefined;
    if (this.tables().length > 0) return;
    step.probes = step.probes.filter((probe) => probe !== this);
    if (step.prune()) this.owner.below = undefined;
  }

  private addTable(kind: TableKind): Table {
    if (kind === 'types') return (this.types = new Map());
    return kind === 'range' ? (this.range = new RangeTree()) : (this[kind] = new HashedTable(kind));
  }
}
