// Output amplification: a value can be small in memory and vast in print, as the result of
// `[@,@] | [@,@] | …` is. Only the evaluations that could give the host one pay for a walk over it.
import { ownField } from '../values/fields.js';
import { OBJECT, typeBit, type Fields } from '../values/types.js';
import { MOST_COPIES, MOST_INPUT_COPIES } from '../vm/amplification.js';
import type { AmplificationCheck } from '../vm/machine.js';
import type { Routine } from '../vm/routine.js';
import { add, remembered } from './domain.js';
import { orElse, type Effort } from './effort.js';
import { Flow } from './flow.js';
import { ANY_FIELD, SHORT_TEXT, TEXT, type Origin, type Place, type Value } from './places.js';

/** `[@] | [@] | …` is small in print, but too deep for JSON.stringify. */
const MOST_CONTAINERS = 256;
/** Steps and not the clock, so that a pause cannot change the answer that is kept. */
const STEPS_PER_MILLISECOND = 500;

/** A part of the input or of a global that may be repeated, which is harmless if it is small. */
interface Suspect {
  readonly global: string | undefined;
  readonly path: Place['path'];
}

/**
 * The program is analysed when the check is first made, which for many is never. That is within an
 * evaluation, and so it gives up in good time for the `timeout`.
 */
export function amplificationCheck(main: Routine, timeout = Infinity): AmplificationCheck {
  let suspects: readonly Suspect[] | 'any' | undefined;
  return (root, globals) => {
    suspects ??= orElse('any', () => suspectsOf(main, STEPS_PER_MILLISECOND * timeout));
    if (suspects === 'any') return true;
    for (let i = 0; i < suspects.length; i++) if (isLarge(suspects[i], root, globals)) return true;
    return false;
  };
}

function suspectsOf(main: Routine, mostSteps: number): Suspect[] | 'any' {
  const { outputs, domain } = new Flow(main, mostSteps);
  const repeated = new Set<Place>();
  for (const output of outputs) {
    const counts = new Map<Place, number>();
    countParts(output, counts, domain.effort);
    const tally = new Tally(counts, domain.effort);
    const kinds = tally.origins.map(({ origin }) => origin.kind);
    if (kinds.includes('unknown')) return 'any';
    if (kinds.filter((kind) => kind === 'built').length > MOST_CONTAINERS) return 'any';
    for (const origin of tally.origins) tally.findRepeated(origin, 0, repeated);
  }
  const suspects = [];
  for (const { origin, path } of repeated) {
    if (!isHosts(origin) || path.includes(ANY_FIELD)) return 'any';
    suspects.push({ global: origin.kind === 'global' ? origin.name : undefined, path });
  }
  return suspects;
}

function countParts(output: Value, counts: Map<Place, number>, effort: Effort): void {
  const pending: [Value, number][] = [[output, 1]];
  for (const [{ parts, fields }, times] of pending) {
    effort.spend(1 + parts.size + fields.size);
    for (const field of fields.values()) pending.push([field, times]);
    for (const [place, count] of parts) {
      if (place.standsFor === undefined) add(counts, place, times * count);
      else pending.push([place.standsFor, times * count]);
    }
  }
}

/** The places that one value holds, as trees: to hold a place is to hold all that is below it. */
class Tally {
  readonly origins: Place[] = [];
  private readonly below = new Map<Place, Place[]>();

  constructor(
    private readonly counts: ReadonlyMap<Place, number>,
    private readonly effort: Effort,
  ) {
    for (const place of counts.keys()) this.include(place);
  }

  /** `above` is how often the place is held as a part of others. */
  findRepeated(place: Place, above: number, repeated: Set<Place>): void {
    const count = above + (this.counts.get(place) ?? 0);
    if (count > (isHosts(place.origin) ? MOST_INPUT_COPIES : MOST_COPIES))
      return void repeated.add(place);
    const asAnyField = this.most(place.children.get(ANY_FIELD));
    for (const child of this.include(place))
      this.findRepeated(child, count + (isNamed(child) ? asAnyField : 0), repeated);
  }

  /** The most times that anything at the place is held, as itself or as a part of the place. */
  private most(place: Place | undefined): number {
    const children = place && this.below.get(place);
    if (place === undefined || children === undefined) return 0;
    this.effort.spend(1);
    let [named, others] = [0, 0];
    for (const child of children) {
      if (isNamed(child)) named = Math.max(named, this.most(child));
      else others += this.most(child);
    }
    return (this.counts.get(place) ?? 0) + named + others;
  }

  private include(place: Place): Place[] {
    return remembered(this.below, place, () => {
      this.effort.spend(1);
      (place.parent === undefined ? this.origins : this.include(place.parent)).push(place);
      return [];
    });
  }
}

function isHosts({ kind }: Origin): boolean {
  return kind === 'input' || kind === 'global';
}

function isNamed({ path }: Place): boolean {
  return typeof path.at(-1) === 'string';
}

function isLarge({ global, path }: Suspect, root: unknown, globals: Fields | undefined): boolean {
  if (global === undefined) return isLargeAt(root, path);
  // Some languages let the host write a global's name with or without its $.
  const other = global.startsWith('$') ? global.slice(1) : `$${global}`;
  return isLargeAt(ownField(globals, global), path) || isLargeAt(ownField(globals, other), path);
}

function isLargeAt(start: unknown, path: Place['path']): boolean {
  let node = start;
  for (const key of path) {
    if (typeof node !== 'object' || node === null) break;
    if (typeBit(node) !== OBJECT) return true;
    if (key === TEXT) return false;
    node = ownField(node, key as string);
  }
  if (typeof node === 'string') return node.length > SHORT_TEXT;
  return typeof node === 'object' ? node !== null : typeof node === 'bigint';
}
