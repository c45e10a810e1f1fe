// JavaScript's own engine is the fastest, but nothing can interrupt it. So it gets a search only
// when the worst that the pattern could do, on any text of that length, is affordable.
import type { Budget } from '../../../values/budget.js';
import { stepsFor } from './bounds.js';
import type { Found } from './searches.js';
import { isSpeltOut } from './spelling.js';
import { UNBOUNDED, type Node } from './tree.js';
import { worstCase, type WorstCase } from './worst-case.js';

const STEPS_PER_WORK = 32;
const STEPS_PER_MILLISECOND = 1_500_000;
/** For each character, what the price of reading the text has already covered. */
const PREPAID_STEPS = STEPS_PER_WORK / 4;
/** And what the price of starting a search has. */
const PREPAID_SEARCH_STEPS = 12 * STEPS_PER_WORK;

/** A worst case beyond these would overcharge most searches, so it is fairer to meter them. */
const FAIR_STEPS = 3000;
const FAIR_STEPS_PER_CHARACTER = 64;
/** A search may be this many times as long as the time that is left, at the very worst. */
const OVERRUN = 4;

/** V8's compiler cannot be interrupted either, and takes more than linear time. */
const LARGEST_TREE = 2000;
const LONGEST_SOURCE = 4000;
const COMPILE_WORK = 1000;
const CHARACTER_WORK = 40;

/** V8 keeps its backtracking stack outside the heap, and fails at twice this. */
const LARGEST_STACK = 32 * 2 ** 20;
const NODE_STACK_BYTES = 12;

/** Beyond this, even a search that is covered must ask how much time is left. */
const LONGEST_COVERED = 2 ** 16;

export class NativeSearch {
  /** Up to this length, reading a text has paid for the worst search of it. */
  private readonly coveredLength: number;

  private constructor(
    private readonly regex: RegExp,
    private readonly worst: WorstCase,
    private readonly stackPerCharacter: number,
    /** The length of every match, if they all have one. */
    private readonly length: number | undefined,
  ) {
    let covered = stackPerCharacter === 0 ? LONGEST_COVERED : 2 ** 8;
    const isCovered = (left: number): boolean =>
      stepsFor(worst.steps, left) <= PREPAID_SEARCH_STEPS + PREPAID_STEPS * left;
    while (covered > 0 && !isCovered(covered)) covered >>= 1;
    this.coveredLength = isCovered(0) ? covered : -1;
  }

  /** `source` means the same as `root`. Undefined where no bound can be proved. */
  static of(
    root: Node,
    source: string | undefined,
    flags: string,
    budget: Budget,
  ): NativeSearch | undefined {
    if (source === undefined || source.length > LONGEST_SOURCE || root.size > LARGEST_TREE)
      return undefined;
    const worst = worstCase(root, budget);
    if (worst === undefined) return undefined;
    budget.charge(COMPILE_WORK + CHARACTER_WORK * source.length);
    const length = root.shortest === root.longest ? root.longest : undefined;
    return new NativeSearch(new RegExp(source, flags), worst, stackPerCharacter(root), length);
  }

  /** Whether this much text can be searched, for at most this share of the work limit. */
  isAffordable(budget: Budget, left: number, share = 1): boolean {
    if (left <= this.coveredLength) return true;
    const steps = stepsFor(this.worst.steps, left);
    if (steps <= FAIR_STEPS) return true;
    // Trying many alternatives at each place would cost the metered matcher more still.
    const fairSteps = FAIR_STEPS_PER_CHARACTER + 4 * this.worst.refusal;
    return (
      steps <= FAIR_STEPS + fairSteps * left &&
      steps - PREPAID_STEPS * left <= STEPS_PER_WORK * share * budget.limits.work &&
      this.stackPerCharacter * left <= Math.min(LARGEST_STACK, budget.bytesLeft) &&
      (steps < STEPS_PER_MILLISECOND ||
        steps <= OVERRUN * STEPS_PER_MILLISECOND * budget.millisecondsLeft)
    );
  }

  test(budget: Budget, text: string, from: number): boolean {
    const { regex } = this;
    regex.lastIndex = from;
    const isFound = regex.test(text);
    this.pay(budget, text, from, isFound);
    return isFound;
  }

  find(budget: Budget, text: string, from: number): Found | null {
    const { regex } = this;
    regex.lastIndex = from;
    const found = regex.exec(text);
    this.pay(budget, text, from, found !== null);
    return found;
  }

  /** Where the first match starts, or -1. */
  indexIn(budget: Budget, text: string, from: number): number {
    if (this.length === undefined) return this.find(budget, text, from)?.index ?? -1;
    return this.test(budget, text, from) ? this.regex.lastIndex - this.length : -1;
  }

  /** Pays for the worst that the last search could have done, given how far it had to go. */
  private pay(budget: Budget, text: string, from: number, isFound: boolean): void {
    const { length } = text;
    if (from === 0 && length <= this.coveredLength) return;
    const { steps, stepsPerPlace } = this.worst;
    const distance = (isFound ? this.regex.lastIndex : length) - from;
    const worst = Math.min(stepsFor(steps, length - from), stepsPerPlace * (distance + 1));
    const owed = worst - PREPAID_SEARCH_STEPS - PREPAID_STEPS * (from === 0 ? length : distance);
    if (owed > 0) budget.charge(Math.ceil(owed / STEPS_PER_WORK));
  }
}

/** A loop saves its state at each turn, unless it repeats one character without a counter. */
function stackPerCharacter(node: Node): number {
  switch (node.kind) {
    case 'sequence':
      return Math.max(0, ...node.items.map(stackPerCharacter));
    case 'choice':
      return Math.max(...node.branches.map(stackPerCharacter));
    case 'group':
    case 'look':
      return stackPerCharacter(node.body);
    case 'repeat': {
      if (node.longest < 1000 || node.max === 1) return stackPerCharacter(node.body);
      const isPlain = isSpeltOut(node) && node.max === UNBOUNDED;
      return isPlain ? 0 : NODE_STACK_BYTES * node.size;
    }
    default:
      return 0;
  }
}
