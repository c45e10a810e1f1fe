import { isAwkwardKey } from '../values/fields.js';
import type { Fields } from '../values/types.js';
import { readAny, type Reader } from './access.js';
import type { Semantics } from './contracts.js';
import { TRACK, type Machine, type Tracked } from './machine.js';
import { intern, READERS } from './sites.js';

/** A prime, so that data which repeats does not hide shapes. */
const SAMPLE_EVERY = 17;
/** Records often come in runs of one shape, so a short sample would miss the others. */
export const SAMPLED_READS = 1024;
/** V8 gives up on a site that has seen more than four shapes. */
const MOST_SHAPES = 4;
/** Larger objects are hash tables, which have no shape. */
const MOST_KEYS = 127;

/** Listing their keys is slow and unpaid, so it is done once for each. */
const largeObjects = new WeakSet<object>();

/** Fields to read, one inside the other. */
export class Path {
  /** Counts reads at first. It then becomes a site, or undefined if a site would not help. */
  site: Reader | undefined = this.readWhileCold;
  /** How many shapes the objects have that the first name is read from. */
  shapes: 'unknown' | 'few' | 'many' = 'unknown';
  private reads = 0;
  private seen: number[] | undefined = undefined;

  constructor(
    public name: string,
    readonly next: Path | undefined,
    /** The names from here on. It is 0 for the path to the node itself. */
    readonly length: number,
    readonly semantics: Semantics,
  ) {}

  /** Reads the first name alone, as a Reader does. */
  read(object: Fields): unknown {
    return this.site === undefined ? readAny(object, this.name) : this.site(object, this.name);
  }

  /** Takes note of an object that is about to be read. */
  meetsManyShapes(object: Fields): boolean {
    if (this.shapes === 'unknown' && ++this.reads % SAMPLE_EVERY === 0) this.sample(object);
    return this.shapes === 'many';
  }

  private readWhileCold(object: Fields, name: string): unknown {
    this.meetsManyShapes(object);
    if (this.shapes !== 'unknown') this.claimSite();
    return readAny(object, name);
  }

  private sample(object: Fields): void {
    const shape = fingerprint(object);
    const seen = (this.seen ??= []);
    if (!seen.includes(shape)) seen.push(shape);
    if (seen.length > MOST_SHAPES || shape === Infinity) this.shapes = 'many';
    else if (this.reads >= SAMPLED_READS) this.shapes = 'few';
  }

  /** A site is slower than none for objects of many shapes. */
  private claimSite(): void {
    const isWorthIt = this.shapes === 'few' && !isAwkwardKey(this.name);
    this.name = intern(this.name);
    this.site = isWorthIt
      ? READERS.claim(this.name, Math.floor(Math.max(...this.seen!)))
      : undefined;
    this.seen = undefined;
  }
}

/** The number of keys, and a fraction that depends on their order. Infinity for a hash table. */
function fingerprint(object: Fields): number {
  if (Array.isArray(object)) return 0;
  if (ArrayBuffer.isView(object) || largeObjects.has(object)) return Infinity;
  const keys = Object.keys(object);
  if (keys.length > MOST_KEYS) {
    largeObjects.add(object);
    return Infinity;
  }
  return keys.length + keys.reduce((hash, key) => (31 * hash + key.length) % 1021, 0) / 1021;
}

export function linkPath(names: readonly string[], semantics: Semantics): Path {
  let path: Path | undefined;
  for (let i = names.length - 1; i >= 0; i--)
    path = new Path(names[i], path, names.length - i, semantics);
  return path ?? new Path('', undefined, 0, semantics);
}

export function readPath(start: unknown, path: Path, machine: Machine): unknown {
  if (path.length === 0) return start === undefined ? path.semantics.missing : start;
  if (machine.watched) return readWatched(start, path, machine);
  let node = start;
  let step: Path | undefined = path;
  do {
    let value: unknown;
    if (
      typeof node !== 'object' ||
      node === null ||
      typeof (value = step.read(node as Fields)) === 'symbol'
    ) {
      value = step.semantics.member(node, step.name, machine);
    } else if (value === undefined) {
      return step.semantics.missing;
    }
    node = value;
    step = step.next;
  } while (step !== undefined);
  return node;
}

/** The language sees every read that a hook or a hint could be about. */
function readWatched(start: unknown, path: Path, machine: Machine): unknown {
  let node = start;
  for (let step: Path | undefined = path; step !== undefined; step = step.next) {
    const isReadable = typeof node === 'object' && node !== null && !machine.tracking;
    const value = isReadable ? step.read(node as Fields) : undefined;
    node = isQuiet(value) ? value : step.semantics.member(node, step.name, machine);
  }
  return node;
}

/** Whether a value that was read needs neither a hint nor a look at its tracking hook. */
export function isQuiet(value: unknown): boolean {
  if (typeof value === 'object') return value === null || (value as Tracked)[TRACK] === undefined;
  return value !== undefined && typeof value !== 'symbol';
}
