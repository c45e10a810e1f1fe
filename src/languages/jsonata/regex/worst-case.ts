// Proves how long plain backtracking can take on a pattern, whatever the text. The walk goes from
// the pattern's end to its start, and describes at each point all that remains to be matched.
import type { Budget } from '../../../values/budget.js';
import {
  constantOf,
  fromEveryPlace,
  larger,
  NO_BOUND,
  plus,
  sum,
  times,
  type Bound,
} from './bounds.js';
import { WORD_CHARACTERS } from './char-sets.js';
import { ANYTHING, areDisjoint, firstSetOf, NOTHING, type FirstSet } from './first-sets.js';
import { isSpeltOut } from './spelling.js';
import {
  CHOICE_STEPS,
  EDGE_STEPS,
  GROUP_STEPS,
  lookSteps,
  onePassSteps,
  REFERENCE_STEPS,
  setSteps,
  turnSteps,
} from './steps.js';
import { isAnchored, UNBOUNDED, type Node, type NodeOf } from './tree.js';

/** The rest of a pattern, tried at one place in the text. */
interface Rest {
  /** The most steps that it takes, apart from `perMatched`. */
  readonly steps: Bound;
  /** Before any other character it fails, within `refusal` steps. */
  readonly first: FirstSet;
  readonly refusal: number;
  /** It never fails, so reaching it ends the search. */
  readonly isCertain: boolean;
  /** Steps for each character of the match, in loops that run only once the match is certain. */
  readonly perMatched: number;
}

const DONE: Rest = { steps: [1], first: ANYTHING, refusal: 0, isCertain: true, perMatched: 0 };
const UNKNOWN: Rest = { ...DONE, steps: NO_BOUND, isCertain: false };

const WORD = firstSetOf(WORD_CHARACTERS);

/** A count up to this is multiplied out. A larger one is treated as if it had no end. */
const SMALL_COUNT = 16;
/** Counts within counts multiply, so the walk gives up after this many nodes. */
const MOST_VISITS = 4000;
const VISIT_WORK = 20;

export interface WorstCase {
  /** For a whole search. */
  readonly steps: Bound;
  /** For each place from where the search starts to where its match ends. May be Infinity. */
  readonly stepsPerPlace: number;
  /** For passing over a place where no match could start. */
  readonly refusal: number;
}

/** Undefined where no bound can be proved. */
export function worstCase(root: Node, budget: Budget): WorstCase | undefined {
  const whole = new Walk(budget).before(root, DONE);
  const { perMatched, refusal } = whole;
  const steps = plus(whole.steps, -unsharedSteps(root));
  const attempts = isAnchored(root) ? sum(steps, [0, EDGE_STEPS]) : fromEveryPlace(steps);
  const total = sum(attempts, [0, perMatched]);
  if (!total.every(Number.isFinite)) return undefined;
  return { steps: total, stepsPerPlace: constantOf(steps) + perMatched, refusal };
}

/**
 * Attempts from different places cannot all get far into a word such as "needle". Two are at the
 * same character only if the later one began where the earlier one allows it. So on average, an
 * attempt skips those of the word's letters that cannot be its first.
 */
function unsharedSteps(root: Node): number {
  let steps = 0;
  for (const [i, item] of root.kind === 'sequence' ? root.items.entries() : []) {
    if (item.kind !== 'set' || setSteps(item) > 1) break;
    if (i > 0 && areDisjoint(item.first, root.first)) steps++;
  }
  return steps;
}

/** Whether these are `\w+` and `\b`, which holds wherever the first stops of its own accord. */
function endsWord(word: Node, edge: Node): boolean {
  if (word.kind === 'group') return endsWord(word.body, edge);
  if (edge.kind !== 'edge' || edge.edge !== 'boundary' || word.kind !== 'repeat') return false;
  const { body, min, max, isGreedy } = word;
  return isGreedy && min > 0 && max === UNBOUNDED && body.kind === 'set' && body.first === WORD;
}

/** A test that may fail, and takes `steps` before `next`. */
function guarded(next: Rest, steps: number, first = next.first, refusal = next.refusal): Rest {
  const { perMatched } = next;
  return {
    steps: plus(next.steps, steps),
    first,
    refusal: refusal + steps,
    isCertain: false,
    perMatched,
  };
}

function delayed(next: Rest, steps: number): Rest {
  return { ...next, steps: plus(next.steps, steps), refusal: next.refusal + steps };
}

/** Options that can start with the same character add up. Of the others, only one gets far. */
function either(options: readonly Rest[]): Rest {
  let rivals: { first: FirstSet; steps: Bound }[] = [];
  let [refusal, perMatched, all] = [0, 0, NOTHING];
  for (const option of options) {
    let { first, steps } = option;
    if (!areDisjoint(first, all)) {
      for (const rival of rivals.filter((other) => !areDisjoint(other.first, option.first)))
        [first, steps] = [first | rival.first, sum(steps, rival.steps)];
      rivals = rivals.filter((other) => areDisjoint(other.first, first));
    }
    rivals.push({ first, steps });
    all |= first;
    refusal += 1 + option.refusal;
    perMatched = Math.max(perMatched, option.perMatched);
  }
  const steps = plus(rivals.map((rival) => rival.steps).reduce(larger), refusal);
  const isCertain = options.some((option) => option.isCertain);
  return { steps, first: all, refusal, isCertain, perMatched };
}

class Walk {
  private visits = 0;

  constructor(private readonly budget: Budget) {}

  before(node: Node, next: Rest): Rest {
    if (++this.visits > MOST_VISITS) return UNKNOWN;
    this.budget.charge(VISIT_WORK);
    switch (node.kind) {
      case 'set':
        return guarded(next, setSteps(node), node.first, 0);
      case 'edge':
        return guarded(next, EDGE_STEPS, node.isTransparent ? next.first : node.first);
      case 'sequence':
        return node.items.reduceRight((rest, item, i) => {
          const cannotFail = rest.isCertain && i > 0 && endsWord(node.items[i - 1], item);
          return cannotFail ? delayed(rest, EDGE_STEPS) : this.before(item, rest);
        }, next);
      case 'choice':
        return either(node.branches.map((branch) => this.before(branch, next)));
      case 'group':
        return delayed(this.before(node.body, delayed(next, GROUP_STEPS / 2)), GROUP_STEPS / 2);
      case 'look':
        return this.look(node, next);
      case 'reference': {
        const each = node.ignoresCase ? REFERENCE_STEPS.anyCase : REFERENCE_STEPS.exact;
        const own = node.longest <= SMALL_COUNT ? [each * (node.longest + 1)] : [each, each];
        return { ...UNKNOWN, steps: sum(own, next.steps), perMatched: next.perMatched };
      }
      case 'repeat':
        return this.required(node, this.optional(node, next));
    }
  }

  private look(node: NodeOf<'look'>, next: Rest): Rest {
    if (node.isBehind) return guarded(next, this.paidFor(node, lookSteps(node)));
    const { steps, perMatched } = this.before(node.body, DONE);
    const own = plus(perMatched === 0 ? steps : sum(steps, [0, perMatched]), CHOICE_STEPS);
    if (own.length === 1) return guarded(next, own[0]);
    return { ...UNKNOWN, steps: sum(own, next.steps), perMatched: next.perMatched };
  }

  /** The turns of a loop up to its minimum. */
  private required(node: NodeOf<'repeat'>, next: Rest): Rest {
    const { body, min } = node;
    if (min === 0) return next;
    if (body.kind === 'set') {
      const each = setSteps(body) + (isSpeltOut(node) ? 0 : turnSteps(node));
      return { ...guarded(next, min * each), first: body.first, refusal: each };
    }
    for (let turn = 0; turn < min; turn++) {
      if (this.visits > MOST_VISITS) return UNKNOWN;
      next = delayed(this.before(body, next), turnSteps(node));
    }
    return next;
  }

  /** The turns of a loop beyond its minimum. */
  private optional(node: NodeOf<'repeat'>, next: Rest): Rest {
    const { body } = node;
    const count = node.max === UNBOUNDED ? Infinity : node.max - node.min;
    if (count === 0) return next;
    if (body.kind !== 'set' && count <= SMALL_COUNT) return this.unrolled(node, count, next);
    if (body.shortest === 0) return UNKNOWN;

    const turn = delayed(this.before(body, DONE), turnSteps(node));
    const loop = { ...next, first: body.first | next.first, refusal: turn.refusal + next.refusal };
    if (next.isCertain) {
      // No turn is ever undone, and each takes a character of the match.
      const isSteady = turn.steps.length === 1;
      const steps = sum(isSteady ? turn.steps : fromEveryPlace(turn.steps), next.steps);
      const each = turn.perMatched + (isSteady ? constantOf(turn.steps) : 0);
      return { ...loop, steps, perMatched: Math.max(each, next.perMatched) };
    }

    const atEachPlace = (steps: Bound): Bound =>
      count <= SMALL_COUNT ? times(steps, count + 1) : fromEveryPlace(steps);
    const onePass = (follow: FirstSet): number =>
      this.paidFor(node, turnSteps(node) + onePassSteps(body, follow));
    // Where the loop could go on, the rest is refused at once, so it gets far from only one place.
    const settled = areDisjoint(body.first, next.first) ? onePass(loop.first) : Infinity;
    if (settled < Infinity)
      return { ...loop, steps: sum(atEachPlace([settled + next.refusal]), next.steps) };
    // Else, if the body alone leaves no choice, the rest is tried at most once from each place.
    return { ...loop, steps: atEachPlace(plus(next.steps, onePass(body.first))) };
  }

  private unrolled(node: NodeOf<'repeat'>, count: number, next: Rest): Rest {
    let rest = next;
    for (let turn = 0; turn < count; turn++) {
      // A turn that takes nothing fails, however certain what follows it.
      const after = node.body.shortest === 0 ? guarded(rest, 1) : rest;
      rest = either([delayed(this.before(node.body, after), turnSteps(node)), next]);
    }
    return rest;
  }

  /** Counts a walk over the node that `steps.ts` has made. */
  private paidFor(node: Node, steps: number): number {
    this.visits += node.size;
    this.budget.charge(4 * node.size);
    return steps;
  }
}
