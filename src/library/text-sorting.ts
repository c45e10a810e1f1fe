// A radix sort: it deals the strings into piles by their first unit, then each pile by the next,
// and so on. So it reads each string only as far as it differs from the others.
import type { Budget } from '../values/budget.js';
import { compareText } from '../values/code-points.js';

/** A pile this small is sorted by insertion. */
const FEW_TEXTS = 12;
/** From here on, the order of UTF-16 units is not that of code points. */
const FIRST_SURROGATE = 0xd800;
/** Stands for the unit after the last. */
const END = -1;

/** The positions of the strings in their order. Equal strings keep theirs. */
export function orderOfTexts(texts: readonly string[], budget: Budget): number[] {
  const order = new Array<number>(texts.length);
  for (let i = 0; i < texts.length; i++) {
    budget.scan(texts[i]);
    order[i] = i;
  }
  if (texts.length > FEW_TEXTS) new Dealer(texts, order, budget).sort();
  else insertEach(texts, order, 0, texts.length, 0, budget);
  return order;
}

class Dealer {
  /** Three numbers for each pile that is left: its start, its end, and the units that all of it shares. */
  private readonly piles: number[];
  private readonly units: number[];
  private readonly spare: number[];
  private readonly starts: number[] = [];

  constructor(
    private readonly texts: readonly string[],
    private readonly order: number[],
    private readonly budget: Budget,
  ) {
    this.piles = [0, texts.length, 0];
    this.units = new Array<number>(texts.length);
    this.spare = new Array<number>(texts.length);
  }

  sort(): void {
    const { piles } = this;
    while (piles.length > 0) {
      const depth = piles.pop() as number;
      const high = piles.pop() as number;
      this.split(piles.pop() as number, high, depth);
    }
  }

  private split(low: number, high: number, depth: number): void {
    const { texts, order, units, budget } = this;
    let least = FIRST_SURROGATE;
    let most = END;
    budget.charge(3 * (high - low));
    for (let i = low; i < high; i++) {
      const text = texts[order[i]];
      const unit = depth < text.length ? text.charCodeAt(depth) : END;
      units[i] = unit;
      if (unit < least) least = unit;
      if (unit > most) most = unit;
    }
    if (most === END) return;
    if (most >= FIRST_SURROGATE || most - least > 128 + 4 * (high - low)) this.compare(low, high);
    else if (least === most) this.piles.push(low, high, this.sharedLength(low, high, depth));
    else this.deal(low, high, depth, least, most);
  }

  private deal(low: number, high: number, depth: number, least: number, most: number): void {
    const { texts, order, units, spare, starts, budget } = this;
    const range = most - least + 1;
    budget.charge(range >> 1);
    for (let i = 0; i <= range; i++) starts[i] = 0;
    for (let i = low; i < high; i++) starts[units[i] - least + 1]++;
    starts[0] = low;
    for (let i = 1; i <= range; i++) starts[i] += starts[i - 1];
    for (let i = low; i < high; i++) spare[starts[units[i] - least]++] = order[i];
    for (let i = low; i < high; i++) order[i] = spare[i];
    for (let i = 0, from = low; i < range; from = starts[i++]) {
      const count = starts[i] - from;
      if (count < 2 || least + i === END) continue;
      if (count > FEW_TEXTS) this.piles.push(from, starts[i], depth + 1);
      else insertEach(texts, order, from, starts[i], depth + 1, budget);
    }
  }

  /** A long prefix, as URLs have, is passed over in one go. It stops short of any surrogate. */
  private sharedLength(low: number, high: number, depth: number): number {
    const { texts, order, budget } = this;
    const first = texts[order[low]];
    // Doubling keeps the units that are read in vain no more than those that are passed.
    let shared = Math.min(first.length, 2 * depth + 16);
    for (let i = low + 1; i < high; i++) {
      const text = texts[order[i]];
      shared = firstDifference(first, text, depth, Math.min(shared, text.length));
      budget.charge(1 + ((shared - depth) >> 2));
    }
    return shared;
  }

  /** For units that are too far apart to count. */
  private compare(low: number, high: number): void {
    const { texts, order, budget } = this;
    const pile = order.slice(low, high).sort((i, j) => compareText(texts[i], texts[j], budget));
    for (let i = low; i < high; i++) order[i] = pile[i - low];
  }
}

function insertEach(
  texts: readonly string[],
  order: number[],
  low: number,
  high: number,
  depth: number,
  budget: Budget,
): void {
  for (let i = low + 1; i < high; i++) {
    const position = order[i];
    let at = i;
    for (; at > low && comesBefore(texts[position], texts[order[at - 1]], depth, budget); at--)
      order[at] = order[at - 1];
    order[at] = position;
  }
}

function comesBefore(left: string, right: string, depth: number, budget: Budget): boolean {
  const shared = Math.min(left.length, right.length);
  const at = firstDifference(left, right, depth, shared);
  budget.charge(2 + ((at - depth) >> 2));
  if (at === shared) return left.length < right.length;
  const unit = left.charCodeAt(at);
  const other = right.charCodeAt(at);
  return unit < FIRST_SURROGATE ? unit < other : compareText(left, right, budget) < 0;
}

/** Or the first place from which units no longer tell the order. */
function firstDifference(left: string, right: string, from: number, to: number): number {
  let at = from;
  for (; at < to; at++) {
    const unit = left.charCodeAt(at);
    if (unit !== right.charCodeAt(at) || unit >= FIRST_SURROGATE) break;
  }
  return at;
}
