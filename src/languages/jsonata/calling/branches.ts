// The host may call a function of ours at any time, and many at once, while the evaluation that
// made it waits. So each such call gets a stack of its own.
import { Machine } from '../../../vm/machine.js';
import { evaluationOf, joinEvaluation, peekEvaluation, type Evaluation } from '../evaluation.js';

const BRANCH_WORK = 200;
/** Such a call uses JavaScript's stack too, and so counts for several. */
const BRANCH_DEPTH = 4;

/** A machine that spends its trunk's budget for as long as the trunk's evaluation lasts. */
class Branch extends Machine {
  constructor(readonly trunk: Machine) {
    super(trunk.settings);
  }

  private get sharesBudget(): boolean {
    return peekEvaluation(this.trunk) === peekEvaluation(this);
  }

  override get payer(): Machine {
    return this.sharesBudget ? this.trunk : this;
  }

  override charge(work: number): void {
    if (this.sharesBudget) this.trunk.charge(work);
    else super.charge(work);
  }

  override allocate(bytes: number): void {
    if (this.sharesBudget) this.trunk.allocate(bytes);
    else super.allocate(bytes);
  }
}

/** Gives a way to get a machine that carries on `origin`'s evaluation, even after it has ended. */
export function brancher(origin: Machine): () => Machine {
  const { root, globals, frames, reentries, bigIntegers } = origin;
  const evaluation = evaluationOf(origin);
  const depth = frames.length + reentries + BRANCH_DEPTH;
  return () => {
    const branch = new Branch(trunkOf(origin, evaluation));
    branch.begin(root, globals, undefined);
    joinEvaluation(branch, evaluation);
    branch.bigIntegers = bigIntegers;
    branch.amplifies = true;
    branch.reentries = depth;
    branch.charge(BRANCH_WORK);
    branch.checkCallDepth();
    return branch;
  };
}

/** After the evaluation has ended, a branch pays for itself and for those that it leads to. */
function trunkOf(origin: Machine, evaluation: Evaluation): Machine {
  return origin instanceof Branch && peekEvaluation(origin.trunk) === evaluation
    ? origin.trunk
    : origin;
}
