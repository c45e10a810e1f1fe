// A loop's body is followed once, for an element that stands for each of the array's in turn.
import type { Domain } from './domain.js';
import { valueAt, type Place, type Value } from './places.js';

export class Loop {
  readonly element: Value;
  private readonly place: Place;
  private readonly collected: Value[] = [];

  constructor(
    private readonly domain: Domain,
    array: Value,
  ) {
    this.place = domain.create({ kind: 'element' });
    this.place.standsFor = array;
    this.element = valueAt(this.place);
  }

  collect(value: Value): void {
    this.collected.push(value);
  }

  /** What all the turns together collect. */
  results(): Value {
    const { domain } = this;
    const { birth } = this.place;
    const ofAllTurns = domain.replace(domain.all(this.collected), (place) => {
      if (place.birth === birth) return place.standsFor as Value;
      if (place.birth < birth) return [place, Infinity];
      if (place.origin.kind !== 'function') return [place, 1];
      // What it captured is of one turn, and means nothing outside the loop.
      domain.readWhole(valueAt(place));
      return domain.unknown;
    });
    return domain.array([ofAllTurns]);
  }
}

/**
 * A local that a loop sets, as another turn or the code after the loop sees it. Most are never read
 * there, so what they held counts as read only once they are.
 */
export class CarriedLocal {
  readonly value: Value;
  private readonly place: Place;
  private readonly unread: Value[] = [];

  constructor(
    private readonly domain: Domain,
    first: Value,
  ) {
    this.place = domain.create({ kind: 'unknown', unread: this.unread });
    this.value = valueAt(this.place);
    this.mayHold(first);
  }

  mayHold(value: Value): void {
    if (this.place.isReadWhole) this.domain.readWhole(value);
    else this.unread.push(value);
  }

  /** For any value that is loaded from a local. */
  static noteLoad(domain: Domain, { parts }: Value): void {
    domain.effort.spend(parts.size);
    for (const place of parts.keys())
      if (place.origin.kind === 'unknown') domain.readWhole(valueAt(place));
  }
}
