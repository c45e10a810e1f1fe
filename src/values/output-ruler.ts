// Measuring what the host is about to get is the engine's precaution, and no part of the job. So it
// must not fail a job whose output is within `size`, or that only passes on cyclic data.
import { Budget, RATION } from './budget.js';
import { DEFAULT_LIMITS } from './limits.js';
import { Ruler } from './ruler.js';

/** A part that took this many steps to measure is not measured again. */
const WORTH_REMEMBERING = 256;
/** Twice what the largest output of usual data needs. */
const STEPS_PER_BYTE = 2;
const CONTAINER_WORK = 8;

/** Steps on top of a low `work` limit. Once they are used up, the evaluation pays. */
class Allowance extends Budget {
  spent = 0;
  private readonly free: number;
  private nextClockReading = RATION;

  constructor(private readonly evaluation: Budget) {
    super(evaluation.limits);
    const { size, work } = evaluation.limits;
    this.free = Math.min(STEPS_PER_BYTE * size, DEFAULT_LIMITS.work - work);
  }

  override charge(work: number): void {
    if ((this.spent += work) > this.free) return this.evaluation.charge(work);
    if (this.spent < this.nextClockReading) return;
    this.nextClockReading = this.spent + RATION;
    this.evaluation.checkClock();
  }

  override allocate(bytes: number): void {
    this.evaluation.allocate(bytes);
  }
}

interface Measurement {
  readonly length: number;
  readonly levels: number;
  readonly countsEscapes: boolean;
}

/** A cycle is the host's own, since no expression can make one, and cannot be printed anyway. */
const CYCLIC: Measurement = { length: 0, levels: 1, countsEscapes: true };

/** Lasts for one evaluation, and walks a shared part once however often it is held or handed out. */
export class OutputRuler extends Ruler {
  declare protected readonly budget: Allowance;
  private known: WeakMap<object, Measurement> | undefined = undefined;
  private readonly ancestors: object[] = [];
  /** The index of each of those. */
  private readonly depths = new Map<object, number>();
  private deepest = 0;
  /** The steps spent on parts that are remembered. */
  private saved = 0;

  constructor(evaluation: Budget) {
    super(new Allowance(evaluation), undefined);
  }

  /** For when a value that may have been measured has changed. */
  forget(): void {
    this.known = undefined;
  }

  protected override contentLength(value: object, depth: number): number {
    const known = this.known?.get(value);
    if (known !== undefined && (known.countsEscapes || !this.countsEscapes)) {
      this.deepest = Math.max(this.deepest, this.budget.descend(depth + known.levels - 1));
      return known.length;
    }
    if (this.closesCycle(value, depth)) return 0;
    const { budget, countsEscapes, deepest } = this;
    const before = budget.spent - this.saved;
    this.ancestors[depth] = value;
    this.depths.set(value, depth);
    this.deepest = depth + 1;
    budget.charge(CONTAINER_WORK);
    const length = super.contentLength(value, depth);
    this.depths.delete(value);
    const steps = budget.spent - this.saved - before;
    if (steps > WORTH_REMEMBERING && this.known?.get(value) !== CYCLIC) {
      this.remember(value, { length, levels: this.deepest - depth, countsEscapes });
      this.saved += steps;
    }
    this.deepest = Math.max(this.deepest, deepest);
    return length;
  }

  private closesCycle(value: object, depth: number): boolean {
    const start = this.depths.get(value) ?? depth;
    if (start >= depth || this.ancestors[start] !== value) return false;
    for (let i = start; i < depth; i++) this.remember(this.ancestors[i], CYCLIC);
    return true;
  }

  private remember(value: object, measurement: Measurement): void {
    (this.known ??= new WeakMap()).set(value, measurement);
  }
}
